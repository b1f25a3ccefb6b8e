import { TextQuote } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Quotes, in "Turn into". */
export const blockquoteToolbar: FeatureMenus = ({ labels }) => ({
  blockTypes: [{ node: 'blockquote', label: labels.blockquote, icon: TextQuote, keys: 'Mod-Shift-b' }],
})
