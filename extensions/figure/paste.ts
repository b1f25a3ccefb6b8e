import type { PastedHtmlRules } from '../../schema/editing-rules.ts'
import { all, asNode, wrapContent } from '../editing/pasted-html.ts'
import { isTemporaryAddress } from '../image/temporary.ts'

/** Marks a `figure` of one image and its caption as ours. */
function cleanFigure(figure: HTMLElement): void {
  const [image, more] = all(figure, 'img')
  const caption = figure.querySelector('figcaption')
  if (!image || more || !caption || image.closest('a') || isTemporaryAddress(image.getAttribute('src'))) return
  if (figure.textContent.trim() !== caption.textContent.trim()) return
  figure.replaceChildren(image)
  asNode(wrapContent(figure, 'div'), 'figureImage')
  figure.append(caption)
  figure.dataset.type = 'figure'
  caption.dataset.type = 'caption'
}

export const pastedFigures: PastedHtmlRules = {
  beforeParsing: (body, schema) => schema.nodes.figure && all(body, 'figure').forEach(cleanFigure),
}
