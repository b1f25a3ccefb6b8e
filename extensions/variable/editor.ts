import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { labelsOf } from '../labels.ts'
import { chipElement } from '../view-helpers/controls.ts'
import { variablesOf } from './description.ts'
import { variablesInCode } from './in-code.ts'
import { valueOf } from './values.ts'

function create(view: ViewHandle): ViewParts {
  const { readOnly } = view.context
  const dom = chipElement(view, readOnly ? '' : 'rme-variable')
  function draw(): void {
    const { name } = view.node.attrs
    const value = valueOf(name, view.context)
    dom.textContent = readOnly ? (value ?? name.toUpperCase()) : name
    if (!readOnly) dom.dataset.tooltip = value ? `${view.name}: ${value}` : view.name
  }
  return { dom, draw }
}

/** Draws a variable: its name for a writer, and its value for a reader. */
export const variableViews: SyntaxViews = {
  views: [
    {
      node: 'variable',
      label: ({ context }) => labelsOf(context).chipVariable,
      create,
      form: () => import('./form.tsx'),
    },
  ],
  viewPlugins: (context) => [variablesInCode(context)],
  redrawOn: variablesOf,
}
