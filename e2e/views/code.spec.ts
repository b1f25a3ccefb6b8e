import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const button = (page, name) => page.getByRole('button', { name, exact: true })
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`

test('code is coloured as it is typed', async ({ editor, page }) => {
  await editor.mount(fence('js', 'const a = 1'))
  await expect(page.locator('.hljs-keyword')).toHaveText('const')
  await editor.caretAfter('1')
  await editor.type(' + "two"')
  await expect(page.locator('.hljs-string')).toHaveText('"two"')
  await editor.expectMarkdown(fence('js', 'const a = 1 + "two"'))
})

test('the picker sets a language, known or not, and takes it off', async ({ editor, page }) => {
  await editor.mount(fence('', 'def a(): pass'))
  const pick = async (from, typed) => {
    await button(page, `Language: ${from}`).click()
    await page.getByRole('combobox').fill(typed)
    await editor.press('Enter')
  }
  await pick('Text', 'py')
  await editor.expectMarkdown(fence('python', 'def a(): pass'))
  await expect(page.locator('.hljs-keyword').first()).toHaveText('def')
  await pick('Python', 'zig')
  await editor.expectMarkdown(fence('zig', 'def a(): pass'))
  await expect(page.locator('.hljs-keyword')).toHaveCount(0)
  await pick('zig', 'text')
  await editor.expectMarkdown(fence('', 'def a(): pass'))
})

test('the language is picked with the keyboard alone', async ({ editor, page }) => {
  await editor.mount(fence('js', 'a'))
  await editor.caretAfter('a')
  await editor.press('Alt+Enter')
  await expect(page.getByLabel('Title')).toBeFocused()
  await editor.press('Tab', 'Enter')
  await editor.type('ruby\nb')
  await editor.expectMarkdown(fence('ruby', 'ab'))
})

test('code is copied', async ({ editor, page }) => {
  await editor.mount(fence('sh', 'make\n  all'))
  await button(page, 'Copy code').click()
  await expect(button(page, 'Copied')).toBeVisible()
  expect((await editor.clipboard()).text).toBe('make\n  all')
})

test('tabs are added, renamed, reordered and removed', async ({ editor, page }) => {
  await editor.mount(fence('js', 'one'))
  await button(page, 'Add tab').click()
  await editor.type('two')
  await expect(page.getByText('one')).toBeHidden()
  await page.getByRole('tab', { selected: true }).click()
  await page.getByLabel('Title').fill('Second')
  await editor.expectMarkdown(fence('js', 'one') + fence('text Second', 'two'))
  await button(page, 'Move earlier').click()
  await editor.expectMarkdown(fence('text Second', 'two') + fence('js', 'one'))
  await expect(page.getByRole('tab')).toHaveText(['Second', 'JavaScript'])
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Second')
  await editor.press('Alt+Enter')
  await button(page, 'Remove tab').click()
  await editor.expectMarkdown(fence('js', 'one'))
})

test('a hidden tab shows itself for the caret', async ({ editor, page }) => {
  await editor.mount(fence('js', 'one') + fence('py', 'two'))
  await editor.caretAfter('one')
  await editor.press('ArrowRight')
  await editor.type('x')
  await expect(page.getByText('xtwo')).toBeVisible()
  await editor.expectMarkdown(fence('js', 'one') + fence('py', 'xtwo'))
})

test('a diagram is live, or shows its error', async ({ editor, page }) => {
  test.slow()
  await editor.mount('Above\n\n' + fence('mermaid', 'graph LR\n  Depot --> Van'))
  const picture = page.getByRole('img', { name: 'Diagram' })
  await expect(picture).toHaveAttribute('src', /Van/, { timeout: 30_000 })
  await expect(page.getByText('graph LR')).toBeHidden()
  await picture.click()
  await editor.caretAfter('Van')
  await editor.type(' -->')
  await expect(page.getByText('This diagram cannot be drawn')).toBeVisible()
  await editor.type(' Door')
  await expect(picture).toHaveAttribute('src', /Door/)
  await editor.expectMarkdown('Above\n\n' + fence('mermaid', 'graph LR\n  Depot --> Van --> Door'))

  const light = await picture.getAttribute('src')
  await editor.setProps({ theme: 'dark' })
  await expect(picture).not.toHaveAttribute('src', light)
  await editor.caretAfter('Above')
  await expect(page.getByText('graph LR')).toBeHidden()
  await editor.press('ArrowDown')
  await expect(page.getByText('graph LR')).toBeVisible()
})

test('code stays editable when its grammars do not load', { tag: '@fresh' }, async ({ editor, page }) => {
  await page.route(/grammars/, (route) => route.abort())
  await editor.mount(fence('js', 'const a'))
  await expect.poll(() => editor.calls('onError')).toHaveLength(1)
  await editor.caretAfter('const a')
  await editor.type('b')
  await editor.expectMarkdown(fence('js', 'const ab'))
})
