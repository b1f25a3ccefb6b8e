import { Type } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Text, in "Turn into". */
export const paragraphToolbar: FeatureMenus = ({ labels }) => ({
  blockTypes: [{ node: 'paragraph', label: labels.paragraph, icon: Type, keys: 'Mod-Alt-0' }],
})
