// @vitest-environment happy-dom
import { Editor, Node } from '@tiptap/core'
import nodeConsole from 'node:console'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { write } from '../../../e2e/editing/typist.ts'
import { math } from '../../../syntaxes/index.ts'
import { ReadmeKit } from '../../readme-kit.ts'
import { CASES } from './html-cases.ts'

/** The text that comes with some HTML, as far as it matters here: a line for each block. */
const textOf = (html) => html.replace(/<\/(?:p|div)>/g, '\n').replace(/<[^>]*>/g, '')

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(cases)('%s', (html, markdown) => {
    // happy-dom logs each frame that it does not load.
    if (html.includes('<iframe'))
      onTestFinished(vi.spyOn(nodeConsole, 'error').mockImplementation(() => {}).mockRestore)
    expect(
      write('')
        .paste({ 'text/html': html, 'text/plain': textOf(html) })
        .markdown.trimEnd(),
    ).toBe(markdown)
  })
})

function pasted(html, options, ...extensions) {
  const editor = new Editor({ extensions: [ReadmeKit.configure(options), ...extensions] })
  onTestFinished(() => editor.destroy())
  editor.view.pasteHTML(html)
  return String(editor.state.doc)
}

test('a formula is math where that syntax is on', () => {
  const html = '<p>a <math alttext="x^2"></math></p><math display="block" alttext="y"></math>'
  expect(pasted(html, { syntaxes: [math()] })).toBe('doc(paragraph("a ", inlineMath("x^2")), math("y"))')
})

test("a host's own node is still read by its parse rule", () => {
  const Aside = Node.create({
    name: 'aside',
    group: 'block',
    content: 'inline*',
    parseHTML: () => [{ tag: 'aside' }],
    renderHTML: () => ['aside', 0],
  })
  expect(pasted('<p>a</p><aside>b</aside><p>c</p>', {}, Aside)).toBe('doc(paragraph("a"), aside("b"), paragraph("c"))')
})
