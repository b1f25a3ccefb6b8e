import { expect, test } from '../menus/support.ts'
import { longPage, switchTo } from '../shell/controls.ts'

test.use({ keepPage: true })

test('in a narrow panel of a wide window, split stacks its panes', async ({ editor, page }) => {
  const value = `> 📘 Note\n>\n> Fire slowly.\n\n${longPage(60)}`
  await editor.mount({ value, defaultMode: 'split', style: { width: 380 } })
  await expect(editor.raw).toBeVisible()
  const [rich, raw] = await Promise.all(['.rme-rich', '.rme-raw'].map((pane) => page.locator(pane).boundingBox()))
  expect([rich.width, raw.width, raw.y]).toEqual([380, 380, rich.y + rich.height])
  expect(rich.height + raw.height).toBeLessThan(800)
  expect((await editor.rich.getByText('Paragraph 0').boundingBox()).width).toBeGreaterThan(300)
  await editor.screenshot('narrow-split')
})

test("the toolbar, Find and the caret keep clear of the host's sticky header", async ({ editor, page, ui }) => {
  await ui.open({ value: longPage(100), style: { '--rme-sticky-top': '56px' } })
  await editor.caretAfter('Paragraph 70')
  await editor.press(...Array(16).fill('ArrowUp'))
  const toolbar = await ui.toolbar.boundingBox()
  expect(toolbar.y).toBe(56)
  expect((await page.getByText('Paragraph 54').boundingBox()).y).toBeGreaterThan(toolbar.y + toolbar.height)
  await editor.press('Mod+f')
  expect((await page.getByRole('search').boundingBox()).y).toBe(toolbar.y + toolbar.height)
})

test('from right to left, controls are mirrored and code is not', async ({ editor, page, ui }) => {
  const value =
    'שלום עולם\n\n> ציטוט\n\n- פריט\n\n| א | ב |\n| - | - |\n| ג | ד |\n\n```js\n// הערה\nfire(6);\n```\n\n<Accordion title="כותרת">\n  תוכן\n</Accordion>\n'
  await ui.open({ value, dir: 'rtl', lang: 'he' })
  const boxOf = (text) => editor.rich.getByText(text, { exact: true }).boundingBox()
  for (const text of ['שלום עולם', 'פריט']) {
    await ui.point(text)
    const box = await boxOf(text)
    expect((await ui.grip.boundingBox()).x).toBeGreaterThanOrEqual(box.x + box.width)
  }
  await editor.rich.getByText('ד', { exact: true }).click()
  await ui.button('Column settings').click()
  await editor.screenshot('right-to-left')
  await ui.item('Insert column left').click()
  await editor.type('ה')
  expect((await boxOf('ה')).x).toBeLessThan((await boxOf('ד')).x)
  expect((await ui.button('Row settings').boundingBox()).x).toBeGreaterThan((await boxOf('ג')).x)
  expect((await ui.button('Add column').boundingBox()).x).toBeLessThan((await boxOf('ה')).x)
  await ui.tool('Rich').focus()
  await editor.press('ArrowLeft')
  await expect(ui.tool('Raw')).toBeFocused()

  await switchTo(editor, 'Split')
  await editor.screenshot('right-to-left-split')
  const lines = { שלום: 'rtl', ציטוט: 'rtl', תוכן: 'rtl', הערה: 'ltr', 'fire(6);': 'ltr', '<Accordion': 'ltr' }
  for (const [hasText, direction] of Object.entries(lines)) {
    await expect(page.locator('.cm-line', { hasText })).toHaveCSS('direction', direction)
  }
})
