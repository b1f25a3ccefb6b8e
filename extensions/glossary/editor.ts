import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { setAttribute } from '../../ui/dom.ts'
import { labelsOf } from '../labels.ts'
import { chipElement } from '../view-helpers/controls.ts'
import { glossaryOf } from './description.ts'

function create(view: ViewHandle): ViewParts {
  const { context } = view
  const dom = chipElement(view, 'rme-term')
  function draw(): void {
    const term: string = view.node.attrs.term
    const entry = glossaryOf(context.props).find((known) => known.term.toLowerCase() === term.toLowerCase())
    dom.textContent = term
    setAttribute(dom, 'data-tooltip', entry?.definition || (!context.readOnly && view.name))
    setAttribute(dom, 'aria-description', entry?.definition)
    setAttribute(dom, 'tabindex', context.readOnly && entry?.definition && '0')
  }
  return { dom, draw }
}

/** Draws a glossary term, with its definition as a tooltip. */
export const glossaryViews: SyntaxViews = {
  views: [
    {
      node: 'glossaryTerm',
      label: ({ context }) => labelsOf(context).chipTerm,
      create,
      form: () => import('./form.tsx'),
    },
  ],
  redrawOn: glossaryOf,
}
