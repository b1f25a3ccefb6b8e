import { Link } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** The button that opens the link form. */
export const linkToolbar: FeatureMenus = ({ labels, openLinkForm }) => ({
  buttons: [
    { name: 'link', label: labels.link, icon: Link, keys: 'Mod-k', group: 'marks', mark: 'link', run: openLinkForm },
  ],
})
