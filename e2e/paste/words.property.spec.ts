import fc from 'fast-check'
import { openMarkdown } from '../../kit/markdown.ts'
import { runs } from '../../kit/tests/pages.ts'
import { expect, test } from '../support/index.ts'
import { generatedHtml, STYLE_SHEET } from './generated-html.ts'

test.use({ keepPage: true })

/** The words of each line that has any. A cell counts as a line. */
const linesOf = (text) => text.split(/[\n\t]/).flatMap((line) => line.match(/\S+/g)?.join(' ') ?? [])

/** Runs in the browser. It shows the HTML, and pastes it on an empty page with the text that it showed. */
function showAndPaste(html) {
  const source = document.body.appendChild(document.createElement('div'))
  const shown = source.attachShadow({ mode: 'open' }).appendChild(document.createElement('div'))
  shown.innerHTML = html
  const { innerText } = shown
  source.remove()

  const { editor } = host.ref
  editor.chain().setMarkdown('').focus().run()
  const clipboardData = new DataTransfer()
  clipboardData.setData('text/html', html)
  clipboardData.setData('text/plain', innerText)
  editor.view.dom.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }))
  return { innerText, markdown: host.ref.getMarkdown(), errors: host.calls.onError.splice(0) }
}

for (const dialect of ['readme', 'gfm']) {
  test(`in ${dialect}, a paste saves the words and lines that the browser showed`, async ({ editor, page }) => {
    const settings = runs(100)
    test.setTimeout(60_000 + settings.numRuns * 500)
    await editor.mount({ defaultValue: '', dialect })
    const property = fc.asyncProperty(generatedHtml, async (html) => {
      // The paragraph keeps lines that look like Markdown from being taken for source.
      const { innerText, markdown, errors } = await page.evaluate(showAndPaste, `${STYLE_SHEET}<p>w0</p>${html}`)
      const { doc } = openMarkdown(markdown, { dialect })
      const saved = doc.textBetween(0, doc.content.size, '\n', '\n')
      expect({ lines: linesOf(saved), errors }, markdown).toEqual({ lines: linesOf(innerText), errors: [] })
    })
    await fc.assert(property, { ...settings, includeErrorInReport: true })
  })
}
