import type { Node } from '@tiptap/pm/model'
import { isComponentName } from '../../parser/tag-names.ts'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { createCustom } from './custom-view.tsx'
import { componentsOf, descriptionOf, isDrawnByHost } from './description.ts'
import { createDetails, createElement } from './element-views.ts'

/** What a writer calls a component: the host's label for it, or else its tag. */
export const tagLabel = ({ node, context }: ViewHandle): string =>
  descriptionOf(node.attrs.name, context)?.label ?? node.attrs.name

/** Makes a `create` from a function that chooses one for a tag. The view is made anew when the choice may differ. */
export function createFor(choose: (node: Node) => (view: ViewHandle) => ViewParts): (view: ViewHandle) => ViewParts {
  return (view) => ({
    ...(isDrawnByHost(view.node.attrs.name, view.context) ? createCustom : choose(view.node))(view),
    accepts: ({ attrs, childCount }) => attrs.name === view.node.attrs.name && !childCount === !view.node.childCount,
  })
}

const create = createFor(({ attrs: { name }, childCount, isBlock }) => {
  if (isComponentName(name)) return createCustom
  return name === 'details' && childCount && isBlock ? createDetails : createElement
})

const form = () => import('./form.tsx')

/** Draws components and HTML elements. None of a page's attributes reaches the DOM. */
export const componentViews: SyntaxViews = {
  views: ['component', 'inlineComponent'].map((node) => ({ node, label: tagLabel, create, form })),
  // React keeps up with a change of `view`, which may not be plain data.
  redrawOn: (props: object) => componentsOf(props).map(({ view, ...rest }) => [!!view, rest]),
}
