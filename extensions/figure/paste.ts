import type { PastedHtmlRules } from '../../schema/editing-rules.ts'
import { all, asNode, wrapContent } from '../editing/pasted-html.ts'
import { isTemporaryAddress } from '../image/temporary.ts'

/** Marks up a `<figure>` of one image and a caption so that the schema parses it as a `figure` node. */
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

/** Reads a pasted `<figure>` as an image with a caption. */
export const pastedFigures: PastedHtmlRules = {
  beforeParsing: (body, schema) => schema.nodes.figure && all(body, 'figure').forEach(cleanFigure),
}
