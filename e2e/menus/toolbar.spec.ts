import { expect, test } from './support.ts'

test.use({ keepPage: true })

test('each mark goes on and off, shows as pressed, and undoes in one step', async ({ editor, ui }) => {
  await ui.open('Keep this safe\n')
  for (const [name, saved] of Object.entries({
    Bold: '**this**',
    Italic: '*this*',
    Strikethrough: '~~this~~',
    'Inline code': '`this`',
  })) {
    await editor.select('this')
    await ui.tool(name).click()
    await editor.expectMarkdown(`Keep ${saved} safe\n`)
    await expect(ui.tool(name)).toHaveAttribute('aria-pressed', 'true')
    await ui.tool('Undo').click()
    await editor.expectMarkdown('Keep this safe\n')
    await expect(ui.tool(name)).toHaveAttribute('aria-pressed', 'false')
  }
})

test('a mark chosen at the caret applies to what is typed next', async ({ editor, ui }) => {
  await ui.open('Say\n')
  await editor.caretAfter('Say')
  await editor.type(' ')
  await ui.tool('Bold').click()
  await editor.type('no')
  await editor.expectMarkdown('Say **no**\n')
})

test('lists and block types', async ({ editor, ui }) => {
  await ui.open('Line\n')
  for (const [name, marker] of Object.entries({ 'Bulleted list': '-', 'Numbered list': '1.', 'Task list': '- [ ]' })) {
    await ui.tool(name).click()
    await editor.expectMarkdown(`${marker} Line\n`)
    await expect(ui.tool(name)).toHaveAttribute('aria-pressed', 'true')
    await ui.tool(name).click()
    await editor.expectMarkdown('Line\n')
  }
  const types = { 'Heading 2': '## Line\n', Quote: '> ## Line\n', Text: 'Line\n', 'Code block': '```\nLine\n```\n' }
  for (const [name, saved] of Object.entries(types)) {
    await ui.tool(/^Turn into/).click()
    await ui.item(name).click()
    await editor.expectMarkdown(saved)
  }
  await expect(ui.tool(/^Turn into/)).toHaveText('Code block')
  await expect(ui.tool('Bold')).toBeDisabled()
})

test('More puts on and takes off one element, and clears formatting but not a link', async ({ editor, ui }) => {
  await ui.open('Press [**Esc**](/keys)\n')
  const choose = async (text, name) => {
    await editor.select(text)
    await ui.tool('More').click()
    await ui.item(name).click()
  }
  await choose('Press', 'Keyboard key')
  await choose('Press', 'Superscript')
  await choose('Press', 'Keyboard key')
  await editor.expectMarkdown('<sup>Press</sup> [**Esc**](/keys)\n')
  await choose('Press Esc', 'Clear formatting')
  await editor.expectMarkdown('Press [Esc](/keys)\n')
})

test('is one stop for Tab, moves with the arrows, and shows a tooltip with the key', async ({ editor, page, ui }) => {
  await ui.open('Word\n')
  await expect(ui.toolbar.locator('[tabindex="0"]')).toHaveCount(1)
  await editor.press('Alt+F10')
  await expect(ui.tool('Undo')).toBeFocused()
  await editor.press('ArrowLeft')
  await expect(ui.toolbar.getByRole('button').last()).toBeFocused()
  await editor.press('Home', 'ArrowRight', 'ArrowRight', 'ArrowRight')
  await expect(page.locator('.rme-tooltip')).toHaveText(/^Bold(Ctrl\+B|⌘B)$/)
  await editor.press('ArrowLeft', 'ArrowDown', 'Escape')
  await expect(ui.tool(/^Turn into/)).toBeFocused()
  await editor.press('Enter', 'ArrowDown', 'Enter')
  await editor.expectMarkdown('# Word\n')
  await expect(editor.rich).toBeFocused()
  await editor.press('Alt+F10', 'Escape')
  await expect(editor.rich).toBeFocused()
})

test('Insert searches every block', async ({ editor, ui }) => {
  await ui.open('Intro\n')
  await editor.caretAfter('Intro')
  await ui.tool('Insert').click()
  await editor.type('warn\nCareful')
  await editor.expectMarkdown('Intro\n\n> 🚧 Careful\n')
})

test('no width makes it overflow, and at 360 px More has what was hidden', async ({ editor, page, ui }) => {
  await ui.open('Keep this\n')
  const formatting = page.locator('.rme-toolbar-row')
  for (let width = 1280; width >= 360; width -= 40) {
    await page.setViewportSize({ width, height: 700 })
    await editor.settle()
    expect(await formatting.evaluate((row) => row.scrollWidth - row.clientWidth), `at ${width} px`).toBe(0)
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  await editor.select('this')
  await ui.tool('More').click()
  await expect(ui.item('Bold')).toHaveCount(0)
  await ui.item('Strikethrough').click()
  await ui.tool('More').click()
  await ui.item('Numbered list').click()
  await editor.expectMarkdown('1. Keep ~~this~~\n')
  expect((await ui.toolbar.boundingBox()).height).toBeLessThan(50)
  await ui.tool('More').click()
  await expect(ui.item('Numbered list')).toBeChecked()
  await ui.item('Raw').click()
  await expect(editor.raw).toBeFocused()
})

test.describe('the bubble menu', () => {
  test('waits for the mouse to finish, then formats', async ({ editor, page, ui }) => {
    await ui.open('First\n\nSecond\n\nWord\n')
    const box = await editor.rich.getByText('Word').boundingBox()
    await page.mouse.move(box.x + 1, box.y + 10)
    await page.mouse.down()
    await page.mouse.move(box.x + 200, box.y + 10, { steps: 4 })
    await editor.settle()
    await expect(ui.bubble).toBeHidden()
    await page.mouse.up()
    await ui.bubble.getByRole('button', { name: 'Italic' }).click()
    await ui.bubble.getByRole('button', { name: 'Turn into' }).click()
    await ui.item('Heading 3').click()
    await editor.expectMarkdown('First\n\nSecond\n\n### *Word*\n')
    await page.locator('#outside').click()
    await expect(ui.bubble).toBeHidden()
  })

  test('by keyboard', async ({ editor, ui }) => {
    await ui.open('Word\n')
    await editor.press('Shift+End')
    await expect(ui.bubble).toBeVisible()
    await editor.press('Alt+F10', 'ArrowRight', 'Enter')
    await editor.expectMarkdown('**Word**\n')
    await expect(editor.rich).toBeFocused()
    await editor.press('Escape')
    await expect(ui.bubble).toBeHidden()
  })

  test('is not shown in code', async ({ editor, ui }) => {
    await ui.open('Word\n\n```\ncode\n```\n')
    await editor.select('Word')
    await expect(ui.bubble).toBeVisible()
    await editor.select('code')
    await expect(ui.bubble).toBeHidden()
  })
})
