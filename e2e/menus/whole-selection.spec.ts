import { expect, project, test } from './support.ts'

test.use({ keepPage: true })

const PLANS = '| Plan | Seats |\n| - | - |\n| Solo | one |\n| Team | ten |\n'
const rowsOf = (markdown) =>
  markdown
    .replaceAll(' ', '')
    .replace(/^\|[-:|]+\n/m, '')
    .trim()
    .replaceAll('\n', '')

test('typing after a grip’s menu erases no cell', async ({ editor, page, ui }) => {
  for (const [grip, item, rows] of [
    ['Row', 'Insert row below', '|Plan|Seats||Solo|one||X|||Team|ten|'],
    ['Row', 'Insert row above', '|Plan|Seats||X|||Solo|one||Team|ten|'],
    ['Column', 'Insert column right', '|Plan|X|Seats||Solo||one||Team||ten|'],
    ['Column', 'Insert column left', '|X|Plan|Seats|||Solo|one|||Team|ten|'],
    ['Column', 'Align right', '|PlanX|Seats||Solo|one||Team|ten|'],
  ]) {
    await editor.mount(PLANS)
    await page.getByRole('cell', { name: 'Solo' }).hover()
    await ui.button(`${grip} settings`).click()
    await ui.item(item).click()
    await editor.type('X')
    expect.soft(rowsOf(await editor.markdown()), item).toBe(rows)
  }
})

test('the handle of a selected block acts on all that is selected, and leaves a caret', async ({ editor, ui }) => {
  const select = async () => {
    await ui.open('Alpha\n\nBravo\n\nCharlie\n\nDelta\n')
    await editor.select('BravoCharlie')
  }
  for (const [block, items, saved] of [
    ['Bravo', ['Delete'], 'Alpha\n\nXDelta\n'],
    ['Charlie', ['Move up'], 'Bravo\n\nCharlieX\n\nAlpha\n\nDelta\n'],
    ['Bravo', ['Turn into', 'Bulleted list'], 'Alpha\n\n- Bravo\n- CharlieX\n\nDelta\n'],
    ['Delta', ['Duplicate'], 'Alpha\n\nBravo\n\nCharlie\n\nDelta\n\nDeltaX\n'],
  ]) {
    await select()
    await ui.point(block)
    await ui.grip.click()
    for (const item of items) await ui.item(item).click()
    await editor.type('X')
    expect.soft(await editor.markdown(), items.join()).toBe(saved)
  }
  await select()
  await ui.drag('Charlie', 'below', 'Delta')
  await editor.type('X')
  await editor.expectMarkdown('Alpha\n\nDelta\n\nBravoX\n\nCharlie\n')
})

test('Shift-Down selects nothing of the next block', async ({ editor, ui }) => {
  await ui.open('Overview\n\nThe rest is prose.\n')
  await editor.press('Shift+ArrowDown', 'Mod+Alt+2')
  await editor.expectMarkdown('## Overview\n\nThe rest is prose.\n')
})

test('typing after a chip’s picker keeps the chip', async ({ editor, ui }) => {
  await ui.open({ value: 'Hi {user.email}\n', ...project })
  await editor.caretAfter('Hi ')
  await editor.press('ArrowRight', 'Alt+Enter')
  await ui.option(/api_key/).click()
  await editor.type('!')
  await editor.expectMarkdown('Hi {user.api_key}!\n')
})

test('Enter and Tab after a path pick nothing', ({ ui }) =>
  ui.expectTyping([
    ['GET /cards\nLists them.', 'GET /cards\n\nLists them.\n'],
    ['- a\nPUT /table\t', '- a\n  - PUT /table\n'],
    ['/table\n/cards\tb', /^\| \/cards +\| b /],
    ['Find by :id\nNext', 'Find by :id\n\nNext\n'],
  ]))

test('in raw mode, Enter after a bare brace or bracket is a new line', async ({ editor, ui }) => {
  await editor.mount({ value: '', mode: 'raw', ...project })
  await editor.raw.click()
  for (const line of ['body {', 'a <']) {
    await editor.type(line)
    await expect(ui.options.first()).toBeVisible()
    await expect(ui.options.and(editor.page.locator('[aria-selected=true]'))).toHaveCount(0)
    await editor.press('Enter')
  }
  await expect.poll(() => editor.markdown()).toMatch(/^body \{\n *a <\n *$/)
})
