import { longPage } from '../shell/controls.ts'
import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

test('each pane shows what is typed in the other', async ({ editor }) => {
  await editor.mount({ value: 'One\n\nTwo\n', mode: 'split' })
  await editor.caretBefore('One', { within: editor.raw })
  await editor.type('## ')
  await expect(editor.rich.getByRole('heading')).toHaveText('One')
  await editor.select('Two', { within: editor.rich })
  await editor.press('Mod+b')
  await expect(editor.raw).toContainText('**Two**')
  expect((await editor.changes()).at(-1)).toBe('## One\n\n**Two**\n')
})

test("each pane follows the other's caret", async ({ editor, page }) => {
  await editor.mount({ value: longPage(), mode: 'split' })
  // A pane that arrives scrolls to the caret that the editor has heard of so far.
  await editor.raw.waitFor()
  // A click needs the paragraph in sight, which one scroll past blocks of estimated height does not ensure.
  await editor.rich.getByText('Paragraph 150 ').click()
  const line = page.locator('.cm-activeLine')
  await expect(line).toHaveText('Paragraph 150 here.')
  await expect(line).toBeInViewport()

  await line.click()
  await editor.press('Mod+End', 'ArrowUp', 'ArrowUp', 'ArrowUp')
  const paragraph = editor.rich.getByText('Paragraph 198 ')
  await expect(paragraph).toBeInViewport()
  const gap = async () =>
    Math.abs((await page.locator('.rme-twin-caret').boundingBox()).y - (await paragraph.boundingBox()).y)
  await expect.poll(gap).toBeLessThan(10)
  await expect(editor.raw).toBeFocused()
})

test("each pane follows the other's scroll", async ({ editor, page }) => {
  // Comments of many lines make the two panes grow at different rates.
  const value = longPage().replace(/^Paragraph [1-5]\d here/gm, `[$&](/${'long-address/'.repeat(20)})`)
  await editor.mount({ value, mode: 'split', style: { height: 600 } })
  await editor.raw.waitFor()
  const middleOf = (selector) =>
    page.locator(selector).evaluate((pane) => {
      const { top, height } = pane.getBoundingClientRect()
      const lines = [...pane.querySelectorAll('p, .cm-line')].filter((line) => line.textContent)
      return Number(
        /\d+/.exec(lines.find((line) => line.getBoundingClientRect().bottom > top + height / 2).textContent),
      )
    })
  for (const [leader, distance] of [
    ['.rme-rich', 4000],
    ['.cm-scroller', 3000],
    ['.rme-rich', -2000],
  ]) {
    const before = await middleOf(leader)
    await page.locator(leader).hover()
    await page.mouse.wheel(0, distance)
    await expect.poll(async () => Math.abs((await middleOf(leader)) - before)).toBeGreaterThan(20)
    await expect
      .poll(async () => Math.abs((await middleOf('.rme-rich')) - (await middleOf('.cm-scroller'))))
      .toBeLessThan(3)
  }
})

test("the toolbar formats the source's selection", async ({ editor, page }) => {
  await editor.mount({ value: 'One two\n', mode: 'split' })
  await editor.select('two', { within: editor.raw })
  await page.getByRole('toolbar').first().getByRole('button', { name: 'Bold' }).click()
  await expect(editor.raw).toContainText('One **two**')
})

test("the other caret is not drawn in a diagram's source while that is folded away", async ({ editor, page }) => {
  await editor.mount({ value: '```mermaid\nflowchart LR\n  A --> B\n```\n\nText\n', mode: 'split' })
  await editor.raw.focus()
  await expect(editor.rich.locator('pre')).toBeHidden()
  await editor.settle()
  await expect(page.locator('.rme-twin-caret')).toHaveJSProperty('hidden', true)
  await editor.caretAfter('--> B', { within: editor.raw })
  await expect(editor.rich.locator('pre')).toBeVisible()
  await expect(page.locator('.rme-twin-caret')).toBeVisible()
})
