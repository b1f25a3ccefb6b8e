import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const table = '| a | b |\n| - | - |\n| 1 | 2 |\n| 3 | 4 |\n'

/** The cells of the saved table, whatever their padding. */
async function expectRows(editor, rows) {
  const saved = async () => (await editor.markdown()).replaceAll(' ', '').replace(/-+/g, '-').trim().split('\n')
  await expect.poll(saved).toEqual(rows)
}

async function choose(page, cell, grip, item) {
  await page.getByRole('cell', { name: cell }).hover()
  await page.getByRole('button', { name: `${grip} settings` }).click()
  await page.getByRole('menu').getByText(item).click()
}

for (const [cell, grip, item, rows] of [
  ['1', 'Row', 'Insert row above', ['|a|b|', '|-|-|', '|||', '|1|2|', '|3|4|']],
  ['1', 'Row', 'Insert row below', ['|a|b|', '|-|-|', '|1|2|', '|||', '|3|4|']],
  ['1', 'Row', 'Move row down', ['|a|b|', '|-|-|', '|3|4|', '|1|2|']],
  ['1', 'Row', 'Duplicate row', ['|a|b|', '|-|-|', '|1|2|', '|1|2|', '|3|4|']],
  ['3', 'Row', 'Delete row', ['|a|b|', '|-|-|', '|1|2|']],
  ['2', 'Column', 'Insert column left', ['|a||b|', '|-|-|-|', '|1||2|', '|3||4|']],
  ['2', 'Column', 'Move column left', ['|b|a|', '|-|-|', '|2|1|', '|4|3|']],
  ['2', 'Column', 'Align right', ['|a|b|', '|-|-:|', '|1|2|', '|3|4|']],
  ['1', 'Column', 'Delete column', ['|b|', '|-|', '|2|', '|4|']],
]) {
  test(`a grip’s menu: ${item}`, async ({ editor, page }) => {
    await editor.mount(table)
    await choose(page, cell, grip, item)
    await expectRows(editor, rows)
    await editor.press('Mod+z')
    await editor.expectMarkdown(table)
  })
}

test('the strips at the edges add a row and a column, and take the caret there', async ({ editor, page }) => {
  await editor.mount(table)
  await page.getByRole('cell', { name: '1' }).hover()
  await page.getByRole('button', { name: 'Add row' }).click()
  await editor.type('5')
  await page.getByRole('button', { name: 'Add column' }).click()
  await editor.type('c')
  await expectRows(editor, ['|a|b|c|', '|-|-|-|', '|1|2||', '|3|4||', '|5|||'])
})

test('a column is aligned with the keyboard alone', async ({ editor, page }) => {
  await editor.mount(table)
  await editor.caretAfter('2')
  await editor.press('Alt+Enter')
  await expect(page.getByRole('menuitem', { name: 'Row' })).toBeFocused()
  await editor.press('ArrowDown', 'Enter', 'a', 'a', 'Enter')
  await expectRows(editor, ['|a|b|', '|-|:-:|', '|1|2|', '|3|4|'])
  await expect(page.getByRole('cell', { name: '4' })).toHaveCSS('text-align', 'center')
})

test('a wide table scrolls, and the page does not', async ({ editor, page }) => {
  await page.setViewportSize({ width: 360, height: 600 })
  await editor.mount(`${'| heading '.repeat(12)}|\n${'| - '.repeat(12)}|\n`)
  const overflow = (element) => element.scrollWidth - element.clientWidth
  expect(await page.locator('.rme-table-scroller').evaluate(overflow)).toBeGreaterThan(300)
  expect(await page.locator('html').evaluate(overflow)).toBe(0)
})

test('composing in an empty cell leaves only the confirmed word', async ({ editor, page }) => {
  await editor.mount('| a |\n| - |\n|   |\n')
  const cell = page.getByRole('cell')
  await cell.click()
  // Safari keeps the Pinyin in a cell that is positioned.
  await expect(cell).toHaveCSS('position', 'static')
  const session = await page.context().newCDPSession(page)
  for (const text of ['n', 'ni', 'ni h', 'ni hao']) {
    await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
  }
  await session.send('Input.insertText', { text: '你好' })
  await expectRows(editor, ['|a|', '|-|', '|你好|'])
})

test('a right click on selected cells keeps them selected', async ({ editor }) => {
  await editor.mount('| A | B |\n| - | - |\n| one | two |\n')
  const cells = editor.rich.locator('td')
  await cells.first().click()
  await cells.last().click({ modifiers: ['Shift'] })
  await expect(editor.rich.locator('.selectedCell')).toHaveCount(2)
  await cells.first().click({ button: 'right' })
  await editor.press('Delete')
  await expect(cells).toHaveText(['', ''])
})

test('a row and a column are dragged by their grips, each in one undo step', async ({ editor, page }) => {
  await editor.mount(table)
  async function drag(from, grip, to, { cancel = false } = {}) {
    await editor.rich.getByText(from).hover()
    await editor.idle({ within: 100 })
    await page.getByRole('button', { name: `${grip} settings` }).hover()
    await page.mouse.down()
    const box = await editor.rich.getByText(to).boundingBox()
    await page.mouse.move(box.x + box.width - 2, box.y + box.height - 2, { steps: 4 })
    await expect(page.locator('.rme-drop-line')).toBeVisible()
    if (cancel) await editor.press('Escape')
    await page.mouse.up()
  }
  await drag('1', 'Row', '4')
  await editor.type('x')
  await drag('a', 'Column', 'b')
  await expectRows(editor, ['|b|a|', '|-|-|', '|4|3|', '|2|1x|'])
  await expect(page.getByRole('menu')).toBeHidden()
  await editor.press('Mod+z', 'Mod+z', 'Mod+z')
  await editor.expectMarkdown(table)
  await drag('1', 'Row', '4', { cancel: true })
  await editor.type('y')
  await expectRows(editor, ['|a|b|', '|-|-|', '|1y|2|', '|3|4|'])
})
