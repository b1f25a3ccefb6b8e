import { button, longPage, switchTo } from '../shell/controls.ts'
import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const raw = (value, props) => ({ value, mode: 'raw', ...props })
const RAW_CHUNK = /raw-pane/

test('CodeMirror is fetched on first use', { tag: '@fresh' }, async ({ editor, page }) => {
  const fetched = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    )
  await editor.mount('One')
  expect(await fetched()).not.toMatch(RAW_CHUNK)
  await switchTo(editor, 'Raw')
  expect(await fetched()).toMatch(RAW_CHUNK)
})

test(
  'when it cannot be fetched, the writer is told and goes on in rich mode',
  { tag: '@fresh' },
  async ({ editor, page }) => {
    await page.route(RAW_CHUNK, (route) => route.abort())
    await editor.mount('One')
    await editor.caretAfter('One')
    await button(page, 'Raw').click()
    await expect(page.getByRole('alert')).toContainText('could not be loaded')
    await editor.type('!')
    await editor.expectMarkdown('One!')
    expect(await editor.calls('onError')).toHaveLength(1)
  },
)

test('lines are numbered and wrapped', async ({ editor, page }) => {
  await editor.mount(raw(`${'word '.repeat(200)}\n\nLast`))
  await expect(page.locator('.cm-lineNumbers .cm-gutterElement:visible')).toHaveText(['1', '2', '3'])
  expect(await page.locator('.cm-scroller').evaluate((pane) => pane.scrollWidth - pane.clientWidth)).toBe(0)
})

test('search replaces every match, as one undo step', async ({ editor, page }) => {
  await editor.mount(raw('cat\r\n\r\n<Pet name="cat" />\r\n'))
  await editor.raw.click()
  await editor.press('Mod+f')
  await editor.type('cat')
  await expect(page.locator('.cm-searchMatch')).toHaveCount(2)
  await page.getByRole('textbox', { name: 'Replace with' }).pressSequentially('dog')
  await button(page, 'Replace all').click()
  await editor.expectMarkdown('dog\r\n\r\n<Pet name="dog" />\r\n')
  await editor.press('Escape', 'Mod+z')
  await editor.expectMarkdown('cat\r\n\r\n<Pet name="cat" />\r\n')
})

for (const [name, text, expected] of [
  ['CRLF', 'One\r\nTwo\r\n', 'One\r\nTwo\r\nnew\r\np\r\nq\r\n'],
  ['CR', 'One\rTwo\r', 'One\rTwo\rnew\rp\rq\r'],
  ['a BOM', '\uFEFFOne\nTwo', '\uFEFFOne\nTwo\nnew\np\nq'],
  ['mixed endings', 'Zero\rOne\nTwo\r\nEnd\n', 'Zero\rOne\nTwo\r\nnew\r\np\r\nq\r\nEnd\n'],
]) {
  test(`a file with ${name} keeps its form, and new lines follow it`, async ({ editor }) => {
    await editor.mount(raw(text))
    await editor.caretAfter('Two')
    await editor.type('\nnew')
    await editor.paste('\np\r\nq')
    await editor.expectMarkdown(expected)
    await editor.press('Mod+z', 'Mod+z', 'Mod+z', 'Mod+z', 'Mod+z')
    await editor.expectMarkdown(text)
  })
}

test('text typed at the very start goes after the BOM', async ({ editor }) => {
  await editor.mount(raw('\uFEFFOne'))
  await editor.raw.click()
  await editor.press('Mod+Home')
  await editor.type('# ')
  await editor.expectMarkdown('\uFEFF# One')
})

test('Mod-B starts and ends bold text while typing', async ({ editor }) => {
  await editor.mount(raw(''))
  await editor.raw.click()
  await editor.press('Mod+i', 'Mod+i', 'Mod+b', 'a', 'Mod+b', '.')
  await editor.expectMarkdown('**a**.')
})

test('Mod-K makes a link and leaves the caret where the address goes', async ({ editor }) => {
  await editor.mount(raw('See limits now'))
  await editor.select('limits')
  await editor.press('Mod+k')
  await editor.type('doc:limit')
  await editor.caretAfter('lim')
  await editor.press('Mod+k')
  await editor.type('doc:rates')
  await editor.expectMarkdown('See [limits](doc:rates) now')
})

test('Tab indents, and leaves the editor after Escape', async ({ editor }) => {
  await editor.mount(raw('- a\n- b'))
  await editor.caretAfter('b')
  await editor.press('Tab', 'Escape', 'Shift+Tab')
  await editor.expectMarkdown('- a\n  - b')
  await expect(editor.raw).not.toBeFocused()
})

test('a composed word is one undo step', async ({ editor, page }) => {
  await page.clock.install()
  await editor.mount(raw('**a** '))
  await editor.caretAfter('** ')
  const browser = await page.context().newCDPSession(page)
  for (const text of ['に', 'にほ', 'にほん']) {
    await browser.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
    // Longer than the pause that ends an undo step.
    await page.clock.fastForward(600)
  }
  await browser.send('Input.insertText', { text: '日本' })
  await editor.expectMarkdown('**a** 日本')
  await editor.press('Mod+z')
  await editor.expectMarkdown('**a** ')
})

test('the toolbar formats, undoes and finds in the source', async ({ editor, page }) => {
  await editor.mount(raw('One two'))
  await editor.select('two')
  for (const name of ['Bold', 'Italic', 'Undo']) await button(page, name).click()
  await editor.expectMarkdown('One **two**')
  await button(page, 'Find and replace').click()
  await expect(page.getByRole('textbox', { name: 'Find' })).toBeFocused()
})

for (const mode of ['rich', 'raw']) {
  test(`${mode}: typing brings the caret out from under the toolbar that sticks`, async ({ editor, page }) => {
    await editor.mount({ value: longPage(), mode })
    await editor.caretAfter('Paragraph 10')
    const line = editor[mode].getByText(/^Paragraph 10\D/)
    await line.evaluate((element) => scrollBy(0, element.getBoundingClientRect().top - 5))
    await editor.press('!')
    const toolbar = await page.getByRole('toolbar').boundingBox()
    await expect.poll(async () => (await line.boundingBox()).y).toBeGreaterThan(toolbar.y + toolbar.height - 5)
  })
}
