import type { Props } from '../../parser/props.ts'
import type { ChildProps } from '../component/edits.ts'
import { Component as AnyComponent } from '../component/node.ts'

/** Maps each layout component to the name of its child component. */
export const GROUPS = new Map([
  ['Tabs', 'Tab'],
  ['Cards', 'Card'],
  ['Columns', 'Column'],
])

/** A numbered title, for all of ReadMe's children that have one. */
export const numberedTitle: ChildProps = (tag, siblings): Props =>
  tag === 'Column' ? {} : { title: `${tag} ${siblings.length + 1}` }

/** Any tag that has no node of its own: `<Tabs>`, a project's component, reusable content, or an HTML container. */
export const Component = AnyComponent.extend({
  traits: { element: true, childKind: ({ attrs }) => GROUPS.get(attrs.name) },
}).configure({ childProps: numberedTitle, containers: ['Accordion', ...GROUPS.values()] })
