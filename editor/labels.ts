import { menuLabels } from './menus/labels.ts'
import { viewLabels } from './views/labels.ts'

const shellLabels = {
  richEditor: 'Page content',
  rawEditor: 'Markdown source',
}

const defaultLabels = { ...shellLabels, ...viewLabels, ...menuLabels }

/** Every string that the editor shows, by name. One that has a variable part is a function. */
export type Labels = typeof defaultLabels

/** The default labels, with the host's in their place. */
export function labelsWith(replacements: Partial<Labels> = {}): Labels {
  const given = Object.entries(replacements).filter(([, label]) => label !== undefined)
  return { ...defaultLabels, ...Object.fromEntries(given) }
}
