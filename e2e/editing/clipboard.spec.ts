import { expect, test } from '../support/index.ts'
import { codeEditor, GOOGLE_PAGE, GOOGLE_SENTENCE, SHEET, word, wordItem } from './foreign-html.ts'

test.use({ keepPage: true })

const COMMENT = '{/*\n\n[block:image]\n{ "images": [{ "image": ["a.png", null, "A"] }] }\n[/block]\n\n*/}'
const compact = (markdown) =>
  markdown
    .trim()
    .replace(/ *\| */g, '|')
    .replace(/(?<!<!)--+(?!>)/g, '-')

// The browser's clipboard rewrites HTML on its way. The rules themselves are in kit/clipboard/clipboard.test.ts.
const PASTES = {
  Markdown: ['Title\n=====\n\n+ __a__', 'Title\n=====\n\n+ __a__'],
  'a sentence from Google Docs': [{ html: GOOGLE_SENTENCE, text: 'Only this is bold' }, 'Only **this** is bold'],
  'a page from Google Docs': [
    { html: GOOGLE_PAGE, text: 'Steps' },
    '## Steps\n\n- Pack\n  - Run `make`\n\n[More](https://example.com/a)',
  ],
  'a list from Word': [
    { html: word(...['a', 'b', 'c'].map((text) => wordItem('·', text))), text: '· a\n· b\n· c' },
    '- a\n- b\n- c',
  ],
  'cells from a spreadsheet': [{ html: SHEET, text: 'Plan\tCost' }, '|Plan|Cost|\n|-|-:|\n|Free<br />for ever|0|'],
  'a web page': [
    {
      html: '<h1>A</h1><blockquote>b <code>c</code></blockquote><pre><code class="language-sh">d\n</code></pre>',
      text: 'A',
    },
    '# A\n\n> b `c`\n\n```sh\nd\n```',
  ],
  'text from a code editor': [{ html: codeEditor('# a', '*b*'), text: '# a\n*b*' }, '```\n# a\n*b*\n```'],
  'an image that has no lasting address': [{ html: '<p>a<img src="data:image/png;base64,AA">b</p>', text: 'ab' }, 'ab'],
}

for (const [name, [content, markdown]] of Object.entries(PASTES)) {
  test(`pastes ${name}`, async ({ editor }) => {
    await editor.mount('')
    await editor.rich.click()
    await editor.paste(content)
    await expect.poll(async () => compact(await editor.markdown())).toBe(markdown)
    await editor.press('Mod+z')
    await editor.expectMarkdown('')
  })
}

test('what is dropped is read as a paste is, where it lands', async ({ editor, page }) => {
  async function dropAtEnd(target, text) {
    const dataTransfer = await page.evaluateHandle((plain) => {
      const data = new DataTransfer()
      data.setData('text/plain', plain)
      return data
    }, text)
    const { x, y, width, height } = await target.boundingBox()
    await target.dispatchEvent('drop', { dataTransfer, clientX: x + width - 2, clientY: y + height / 2 })
  }
  await editor.mount('Keep this\n\nSee\n\n```\na\n```\n')
  await editor.select('this')
  await dropAtEnd(editor.rich.locator('p').nth(1), ' __the__ [rates](/r)')
  await expect(editor.rich.locator('p a')).toHaveText('rates')
  await dropAtEnd(editor.rich.locator('pre'), ' *b*')
  await editor.expectMarkdown('Keep this\n\nSee __the__ [rates](/r)\n\n```\na *b*\n```\n')
  await editor.press('Mod+z', 'Mod+z')
  await editor.expectMarkdown('Keep this\n\nSee\n\n```\na\n```\n')
})

test('what is pasted in code lands there as it is', async ({ editor }) => {
  await editor.mount('```\nab\n```\n')
  await editor.caretAfter('a', { within: editor.rich.locator('pre') })
  await editor.paste('https://www.youtube.com/watch?v=1')
  await editor.paste({ text: '\n    x\n\n    y\n', html: '<p>x</p><p>y</p>' })
  await editor.expectMarkdown('```\nahttps://www.youtube.com/watch?v=1\n    x\n\n    y\nb\n```\n')
})

test('Mod-Shift-V pastes plain text', async ({ editor }) => {
  await editor.mount('a\n')
  await editor.caretAfter('a')
  await editor.paste({ text: ' `b`\n\n# c', html: '<h1>b</h1>' }, 'Mod+Shift+v')
  await editor.expectMarkdown('a \\`b\\`\n\n\\# c\n')
})

test('copying gives Markdown, and cutting then pasting loses nothing', async ({ editor }) => {
  const markdown = `# A\n\n> 📘 B\n>\n> {user.c} [d](doc:e) {/* f */}\n\n${COMMENT}\n\n<Box n={1} />\n`
  await editor.mount(markdown)
  await editor.caretAfter('A')
  await editor.press('Mod+a', 'Mod+x')
  expect((await editor.clipboard()).text).toBe(markdown)
  await editor.expectMarkdown('')
  await editor.press('Mod+v')
  await editor.expectMarkdown(markdown)
})

test('a footnote that is cut and pasted keeps its calls', async ({ editor }) => {
  await editor.mount('One[^a] two[^a]\n\n[^a]: The note\n\nLast\n')
  await editor.withRef(({ editor }) =>
    editor.chain().focus().setNodeSelection(editor.state.doc.child(0).nodeSize).run(),
  )
  await expect(editor.rich).toBeFocused()
  await editor.press('Mod+x')
  await editor.expectMarkdown('One\\[^a] two\\[^a]\n\nLast\n')
  await editor.caretAfter('Last')
  await editor.press('Enter')
  await editor.press('Mod+v')
  await editor.expectMarkdown('One[^a] two[^a]\n\nLast\n\n[^a]: The note\n')
})

test('a cut from prose into code leaves them apart', async ({ editor }) => {
  await editor.mount('before\n\n```\nnote\n```\n')
  await editor.caretAfter('be')
  await editor.press(...Array(7).fill('Shift+ArrowRight'))
  await editor.press('Mod+x')
  await editor.expectMarkdown('be\n\n```\nte\n```\n')
})
