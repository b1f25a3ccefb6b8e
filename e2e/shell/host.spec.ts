import { expect, test } from '../support/index.ts'
import { button, switchTo } from './controls.ts'

test.use({ keepPage: true })

const editorId = (editor) => editor.withRef((ref) => ref.editor.instanceId)

test('props written inline do not remount the editor', async ({ editor }) => {
  const inline = () => ({
    syntaxes: [{ name: 'plain' }],
    extensions: [tiptap.Extension.create({ name: 'mine' })],
    variables: [{ name: 'plan' }],
    toolbar: () => h('button', null, 'Publish'),
  })
  await editor.mount(inline)
  await editor.setProps('One')
  await editor.caretAfter('One')
  const id = await editorId(editor)
  await editor.setProps(inline)
  await editor.type('!')
  await editor.expectMarkdown('One!')
  expect(await editorId(editor)).toBe(id)
})

for (const mode of ['rich', 'raw']) {
  test(`${mode}: a new dialect keeps the text, the caret and the focus`, async ({ editor }) => {
    await editor.mount({ defaultValue: '> 📘 Note\n\nOne two\n', mode })
    await editor.caretAfter('One')
    await editor.type('!')
    await editor.setProps({ dialect: 'gfm' })
    await editor.settle()
    await editor.type('?')
    expect(await editor.withRef((ref) => ref.editor.state.doc.firstChild.type.name)).toBe('blockquote')
    expect(await editor.changes()).toEqual(['> 📘 Note\n\nOne! two\n', '> 📘 Note\n\nOne!? two\n'])
  })
}

test("the host's extension adds a key, and one with a name of ours replaces ours", async ({ editor }) => {
  await editor.mount(() => ({
    value: '**One** two\n',
    extensions: [
      tiptap.Extension.create({
        name: 'signature',
        addKeyboardShortcuts: () => ({ F2: ({ editor }) => editor.commands.insertContent(' three') }),
      }),
      tiptap.Mark.create({ name: 'bold', renderHTML: () => ['b', { class: 'theirs' }, 0] }),
    ],
  }))
  await expect(editor.rich.locator('b.theirs')).toHaveText('One')
  await editor.caretAfter('two')
  await editor.press('F2')
  await editor.expectMarkdown('**One** two three\n')
})

test('the toolbar is extended with controls that follow the host, or hidden', async ({ editor, page }) => {
  await editor.mount({ value: 'One', toolbar: () => h('button', null, 'First') })
  await editor.setProps({
    toolbar: (editor) => h('button', { onClick: () => editor.commands.setHeading({ level: 2 }) }, 'Second'),
  })
  await button(page, 'Second').click()
  await editor.expectMarkdown('## One')
  await editor.setProps({ toolbar: false })
  await expect(page.getByRole('toolbar')).toHaveCount(0)
})

test('a reader sees the page alone and cannot change it', async ({ editor, page }) => {
  await editor.mount({ value: '# Hello {user.name}\n\nText\n', variables: [{ name: 'name', value: 'Ada' }] })
  await switchTo(editor, 'Raw')
  await editor.setProps({ readOnly: true })
  await expect(page.getByRole('article').getByRole('heading')).toHaveText('Hello Ada')
  await expect(page.locator('.rme').getByRole('button')).toHaveCount(0)
  await editor.rich.getByText('Text').click()
  await editor.press('x', 'Mod+s')
  await editor.setProps({ mode: 'raw' })
  await editor.raw.click()
  await editor.press('x', 'Enter', 'Mod+b', 'Mod+z')
  expect([await editor.changes(), await editor.calls('onSave')]).toEqual([[], []])
  await editor.setProps({ readOnly: false, mode: 'rich' })
  await editor.caretAfter('Text')
  await editor.type('!')
  await editor.expectMarkdown('# Hello {user.name}\n\nText!\n')
})

test('the theme is light, dark or that of the system', async ({ editor, page }) => {
  const root = page.locator('.rme')
  await page.emulateMedia({ colorScheme: 'dark' })
  await editor.mount('One')
  await expect(root).toHaveAttribute('data-theme', 'light')
  await editor.setProps({ theme: 'auto' })
  await expect(root).toHaveAttribute('data-theme', 'dark')
  await page.emulateMedia({ colorScheme: 'light' })
  await expect(root).toHaveAttribute('data-theme', 'light')
})

test('labels are replaced, also while the editor is open', async ({ editor, page }) => {
  await editor.mount({ value: 'One', mode: 'split' })
  await editor.raw.click()
  await editor.setProps({
    labels: { modeRaw: 'Quelle', richEditor: 'Inhalt', rawEditor: 'Quelltext', find: 'Suchen' },
  })
  await editor.press('Mod+f')
  await expect(button(page, 'Quelle')).toBeVisible()
  for (const name of ['Inhalt', 'Quelltext', 'Suchen']) await expect(page.getByRole('textbox', { name })).toBeVisible()
})

test('what a callback throws goes to onError, and the writer goes on', async ({ editor }) => {
  await editor.mount({
    defaultValue: 'One',
    onChange() {
      throw new Error('change')
    },
    onSave: () => Promise.reject(new Error('save')),
    onModeChange() {
      throw new Error('mode')
    },
    onDiagnostics() {
      throw new Error('diagnostics')
    },
  })
  await editor.caretAfter('One')
  await editor.press('!', 'Mod+s')
  await switchTo(editor, 'Raw')
  await editor.type('?')
  await editor.expectMarkdown('One!?')
  const messages = (await editor.calls('onError')).map(([{ message }]) => message)
  expect(new Set(messages)).toEqual(new Set(['change', 'save', 'mode', 'diagnostics']))
})

test('a control or an extension that throws leaves the editor usable', async ({ editor, page, pageErrors }) => {
  await editor.mount(() => ({
    value: 'One',
    toolbar: () => JSON.parse('{'),
    extensions: [tiptap.Node.create({ name: 'broken', content: 'nothingKnown+' })],
  }))
  await editor.caretAfter('One')
  await editor.type('!')
  await editor.expectMarkdown('One!')
  await expect(button(page, 'Raw')).toBeVisible()
  const messages = (await editor.calls('onError')).map(([{ message }]) => message).join('\n')
  expect(messages).toMatch(/nothingKnown[^]*JSON/)
  // React logs what a boundary catches.
  pageErrors.splice(0)
})

test('a page past the size limit stays whole in raw mode, and opens once it is shorter', async ({ editor, page }) => {
  await editor.mount(() => ({ value: '# Big\r\n' + 'A line of a very long page.\r\n'.repeat(200_000) }))
  await expect(page.getByRole('alert')).toContainText('5 MB')
  await expect(button(page, 'Rich')).toBeDisabled()
  await editor.caretAfter('Big')
  await editor.type('!')
  const isWhole = (ref, title) => ref.getMarkdown() === title + 'A line of a very long page.\r\n'.repeat(200_000)
  expect(await editor.withRef(isWhole, '# Big!\r\n')).toBe(true)
  await editor.press('Mod+z')
  expect(await editor.withRef(isWhole, '# Big\r\n')).toBe(true)

  await editor.press('Mod+Shift+End', 'Delete')
  await expect(page.getByRole('alert')).toHaveCount(0)
  await expect(editor.rich.getByRole('heading')).toHaveText('Big')
  expect(await editor.calls('onError')).toEqual([])
})

test('a key among hundreds of views redraws none of them and renders no React tree', async ({ editor, page }) => {
  const blocks = Array.from({ length: 300 }, (_, n) => `> 📘 Note ${n}\n>\n> ![Picture ${n}](/${n}.png)\n`)
  await editor.mount({
    defaultValue: `Top\n\n${blocks.join('\n')}`,
    toolbar: () => void (window.renders = (window.renders ?? 0) + 1),
  })
  await expect(page.getByRole('progressbar')).toHaveCount(0)
  await editor.caretAfter('Top')
  await editor.type('a')
  await editor.settle()
  await editor.rich.evaluate((content) => {
    window.renders = 0
    window.touched = 0
    const count = (records) =>
      (window.touched += records.filter(
        ({ target }) => !content.firstChild.contains(target) && target !== content,
      ).length)
    new MutationObserver(count).observe(content, { subtree: true, childList: true, characterData: true })
  })
  await editor.type('aaaaaaaaaa')
  await editor.settle()
  expect(await page.evaluate(() => [window.touched, window.renders])).toEqual([0, 0])
  expect((await editor.changes()).length).toBe(11)
})

test('unmounting destroys the editor', async ({ editor, page }) => {
  await editor.mount({ value: 'One', mode: 'split' })
  await editor.raw.waitFor()
  await editor.withRef((ref) => void (window.mounted = ref.editor))
  await editor.unmount()
  await expect.poll(() => page.evaluate(() => window.mounted.isDestroyed)).toBe(true)
})
