import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const saved = async (editor) => (await editor.markdown()).trimEnd()
const expectSaved = (editor, markdown) => expect.poll(() => saved(editor)).toBe(markdown)

async function startEmpty(editor, props = {}) {
  await editor.mount({ value: '', ...props })
  await editor.rich.click()
}

test('blocks typed as Markdown become rich', async ({ editor }) => {
  await startEmpty(editor)
  await editor.type('## Start\n- a\nb\n\n1. c\n\n> d\n\n[x] e\n\n> 📘 Note\nf\n\n---```js Set up\ng\n\n\nh')
  await expectSaved(
    editor,
    '## Start\n\n- a\n- b\n\n1. c\n\n> d\n\n- [x] e\n\n> 📘 Note\n>\n> f\n\n---\n\n```js Set up\ng\n```\n\nh',
  )
  await expect(editor.rich.locator('h2, ul, ol, blockquote, hr, pre')).toHaveCount(7)
})

test('marks, links, images, variables, emoji and comments become rich', async ({ editor }) => {
  const text =
    '**a** *b* ~~c~~ `d` [e](/f) ![g](h.png) {user.i} <<j k>> <<glossary:l>> :tada: {/* m */} snake_case_name'
  await startEmpty(editor)
  await editor.type(text)
  await expectSaved(editor, text)
  await expect(editor.rich.locator('strong, em, s, code, a')).toHaveText(['a', 'b', 'c', 'd', 'e'])
  expect(await editor.withRef((ref) => String(ref.editor.state.doc))).toMatch(
    /image.*variable.*variable.*glossaryTerm.*emoji.*inlineJsxComment/,
  )
})

test('a bare address is linked as it is typed and edited', async ({ editor }) => {
  await startEmpty(editor)
  await editor.type('See www.example.com/a.')
  await expect(editor.rich.locator('a')).toHaveAttribute('href', 'http://www.example.com/a')
  await editor.caretAfter('example')
  await editor.type('s')
  await expect(editor.rich.locator('a')).toHaveAttribute('href', 'http://www.examples.com/a')
  await expectSaved(editor, 'See www.examples.com/a.')
})

test('underscores that are text stay text through raw mode', async ({ editor }) => {
  await startEmpty(editor, { mode: 'rich' })
  await editor.type('_draft_')
  await editor.press('Backspace')
  await editor.setProps({ mode: 'raw' })
  await expect(editor.raw).toContainText('draft')
  await editor.setProps({ mode: 'rich' })
  await editor.mount(await editor.markdown())
  await expect(editor.rich).toHaveText('_draft_')
  await expect(editor.rich.locator('em')).toHaveCount(0)
})

test('bold can end at a break', async ({ editor }) => {
  await editor.mount('**Stop now**\n')
  await editor.caretBefore('now')
  await editor.press('Shift+Enter', 'Shift+End', 'Mod+b')
  await editor.expectMarkdown('**Stop**\nnow\n')
  await editor.mount(await editor.markdown())
  await expect(editor.rich.locator('strong')).toHaveText('Stop')
})

test('a letter typed and deleted leaves nothing, and an empty item has no placeholder', async ({ editor }) => {
  await startEmpty(editor)
  await editor.type('a')
  await editor.press('Backspace')
  await editor.expectMarkdown('')
  await editor.type('- a\n')
  await expectSaved(editor, '- a\n-')
  await editor.mount(await editor.markdown())
  await expect(editor.rich.locator('li')).toHaveCount(2)
})

test('composing sets off no rule, and Enter only confirms', async ({ editor, page }) => {
  await startEmpty(editor)
  const input = await page.context().newCDPSession(page)
  const compose = (text) =>
    input.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
  await editor.type('#')
  await compose(' ')
  await compose('に')
  await input.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 })
  await input.send('Input.insertText', { text: '日本' })
  await editor.type(' www.example.com/')
  await compose('に')
  await compose('にほ')
  await input.send('Input.insertText', { text: '日本' })
  await expect(editor.rich.locator('> *')).toHaveText(['#日本 www.example.com/日本'])
  await expectSaved(editor, '\\#日本 www.example.com/日本')
})
