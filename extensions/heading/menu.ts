import { setLineType, startLine } from '../editing/start-line.ts'
import type { FeatureMenus } from '../menu-context.ts'
import { HEADING_ICONS } from './toolbar.ts'

/** Headings, in the `/` menu. */
export const headingMenu: FeatureMenus = ({ labels }) => ({
  inserts: HEADING_ICONS.map((icon, index) => {
    const level = index + 1
    return {
      label: labels.heading(level),
      icon,
      group: labels.insertGroupText,
      hint: '#'.repeat(level),
      keywords: `title header h${level}`,
      // The small headings are rare, and would push every other block out of sight.
      searchOnly: level > 3,
      edit: (chain) => chain.command(startLine).command(setLineType('heading', level)),
    }
  }),
})
