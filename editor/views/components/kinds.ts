import type { Node } from '@tiptap/pm/model'
import type { ComponentDescription } from '../../../extensions/component/description.ts'
import { isComponentName } from '../../../parser/tag-names.ts'
import type { Host } from '../../host.ts'

/** The groups that ReadMe has built in, and the tag of each one's parts. */
export const PARTS = new Map([
  ['Tabs', 'Tab'],
  ['Cards', 'Card'],
  ['Columns', 'Column'],
])

/** How a component is drawn. */
export type Kind = 'tabs' | 'grid' | 'card' | 'accordion' | 'details' | 'recipe' | 'element' | 'other'

const KINDS = new Map<string, Kind>([
  ['Tabs', 'tabs'],
  ['Cards', 'grid'],
  ['Columns', 'grid'],
  ['Card', 'card'],
  ['Accordion', 'accordion'],
])

/** What the host says of a tag. As in ReadMe, `<Support_hours>` finds `SupportHours`. */
export function descriptionOf(name: string, host: Host): ComponentDescription | undefined {
  const { components = [] } = host.props
  if (!isComponentName(name)) return components.find((component) => component.name === name)
  const loose = (text: string) => text.replaceAll('_', '').toLowerCase()
  return (
    components.find((component) => component.name === name) ??
    components.find((component) => loose(component.name) === loose(name))
  )
}

/** How to draw a component. The host's own view of a tag wins over ours. */
export function kindOf(node: Node, host: Host): Kind {
  const { name } = node.attrs
  const description = descriptionOf(name, host)
  if (description?.view || description?.content !== undefined) return 'other'
  if (name === 'details' && node.childCount) return 'details'
  if (!isComponentName(name)) return 'element'
  if ((name === 'Recipe' || name === 'TutorialTile') && !node.childCount) return 'recipe'
  return KINDS.get(name) ?? 'other'
}

/** Whether one view can show both. A self-closed tag has no place for the caret, so it needs another. */
export function isSameKind(a: Node, b: Node): boolean {
  return a.attrs.name === b.attrs.name && !a.childCount === !b.childCount
}
