import type { Node } from '@tiptap/pm/model'
import type Katex from 'katex'
import type { NodeHtml, SyntaxCanvas } from '../index.ts'
import { element } from '../shared/drawing.ts'
import { drawn } from '../shared/static.ts'

let katex: typeof Katex | undefined

/** Draws a formula as MathML, which needs no style sheet or font. The source is shown until KaTeX has loaded. */
export async function drawFormula(node: Node, { dom, face, say }: SyntaxCanvas): Promise<void> {
  const tex = node.textContent
  const displayMode = node.isBlock || node.attrs.display
  dom.classList.add('rme-math')
  dom.dataset.state = 'source'
  dom.toggleAttribute('data-display', displayMode)
  if (!tex.trim()) return
  katex ??= (await import('katex')).default
  // The node was redrawn while KaTeX was loading.
  if (face.parentNode !== dom) return
  try {
    // `trust: false` makes KaTeX refuse the commands that create links, images and HTML attributes.
    katex.render(tex, face, { displayMode, output: 'mathml', trust: false, strict: 'ignore', maxSize: 50 })
    dom.dataset.state = 'drawn'
  } catch (error) {
    const reason = error instanceof katex.ParseError ? error.rawMessage : say('This formula cannot be drawn')
    face.replaceChildren(element('span', 'rme-syntax-problem', reason))
    dom.dataset.state = 'error'
  }
}

/** A formula's static HTML is its source, since KaTeX is loaded only in the browser. */
export const formulaHtml: NodeHtml = (node, content) =>
  drawn(node, { class: 'rme-math', 'data-state': 'source' }, [], content)
