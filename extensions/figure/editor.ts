import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, setHint } from '../../ui/dom.ts'
import { labelsOf } from '../labels.ts'

function create({ context }: ViewHandle): ViewParts {
  const dom = element('figcaption', 'rme-body')
  setHint(dom, labelsOf(context).imageCaptionHint)
  return { dom, contentDOM: dom }
}

/** Draws a figure's caption, which shows a hint while it is empty. */
export const figureViews: SyntaxViews = { views: [{ node: 'caption', create }] }
