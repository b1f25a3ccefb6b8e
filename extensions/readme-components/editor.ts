import type { Node } from '@tiptap/pm/model'
import type { SyntaxNodeView, SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { createCustom } from '../component/custom-view.tsx'
import { isDrawnByHost } from '../component/description.ts'
import { createFor, tagLabel } from '../component/editor.ts'
import { labelsOf } from '../labels.ts'
import { createAccordion, createCard, createGrid, createRecipe, createTabGroup } from './views.ts'

/** A tab and a column have the frame of any component, which the style sheet takes off. */
const CREATE: Record<string, (view: ViewHandle) => ViewParts> = {
  Accordion: createAccordion,
  Card: createCard,
  Cards: createGrid,
  Column: createCustom,
  Columns: createGrid,
  Recipe: createRecipe,
  Tab: createCustom,
  Tabs: createTabGroup,
  TutorialTile: createRecipe,
}

function choose({ attrs, isInline, childCount }: Node): (view: ViewHandle) => ViewParts {
  return isInline || (CREATE[attrs.name] === createRecipe && childCount) ? createCustom : CREATE[attrs.name]
}

/** Whether a view shows a recipe's tile. */
export const isRecipe = ({ node, context }: ViewHandle): boolean =>
  choose(node) === createRecipe && !isDrawnByHost(node.attrs.name, context)

const view: Omit<SyntaxNodeView, 'node'> = {
  when: ({ attrs }) => Object.hasOwn(CREATE, attrs.name),
  label: (handle) => (isRecipe(handle) ? labelsOf(handle.context).recipeName : tagLabel(handle)),
  create: createFor(choose),
  form: () => import('./form.tsx'),
}

/** Draws the components that ReadMe has built in. */
export const readmeComponentsViews: SyntaxViews = {
  views: ['component', 'inlineComponent'].map((node) => ({ node, ...view })),
}
