import { Heading1, Heading2, Heading3, Heading4, Heading5, Heading6 } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** The icon of each level, from 1. */
export const HEADING_ICONS = [Heading1, Heading2, Heading3, Heading4, Heading5, Heading6]

/** Headings, in "Turn into". */
export const headingToolbar: FeatureMenus = ({ labels }) => ({
  blockTypes: HEADING_ICONS.map((icon, index) => {
    const level = index + 1
    return { node: 'heading', attrs: { level }, label: labels.heading(level), icon, keys: `Mod-Alt-${level}` }
  }),
})
