import { expect, test } from './support.ts'

test.use({ keepPage: true })

// A page, the drag, and what is saved.
const DRAGS = {
  'blocks and list items': [
    ['A\n\n__B__\n\nC\n', ['B', 'above', 'A'], '__B__\n\nA\n\nC\n'],
    ['A\n\nB\n\nC\n', ['A', 'below', 'C'], 'B\n\nC\n\nA\n'],
    ['* A\n* B\n* C\n', ['C', 'above', 'A'], '* C\n* A\n* B\n'],
    ['- A\n  - B\n- C\n', ['C', 'above', 'B'], '- A\n  - C\n  - B\n'],
    ['- A\n  - B\n- C\n', ['B', 'below', 'C'], '- A\n- C\n- B\n'],
    ['1. A\n2. B\n\nC\n', ['B', 'below', 'C'], '1. A\n\nC\n\n1. B\n'],
    ['1. A\n2. B\n\nC\n', ['C', 'below', 'A', { x: -40 }], '1. A\n\nC\n\n2. B\n'],
    ['1. A\n2. B\n\nC\n', ['C', 'above', 'B'], '1. A\n\n   C\n2. B\n'],
    ['1. A\n\n```\nC\n```\n\n1. B\n', ['C', 'below', 'A'], '1. A\n   ```\n   C\n   ```\n2. B\n'],
    ['- A\n\nB\n\n- C\n\nD\n', ['B', 'below', 'D'], '- A\n- C\n\nD\n\nB\n'],
    ['- [x] A\n- [ ] B\n', ['A', 'below', 'B'], '- [ ] B\n- [x] A\n'],
  ],
  'in and out of containers': [
    ['> 📘 T\n>\n> A\n\nB\n', ['B', 'below', 'A'], '> 📘 T\n>\n> A\n>\n> B\n'],
    ['> 📘 T\n>\n> A\n\nB\n', ['T', 'below', 'B'], 'B\n\n> 📘 T\n>\n> A\n'],
    ['<Box>\n  A\n\n  B\n</Box>\n\nC\n', ['B', 'above', 'A'], '<Box>\n  B\n\n  A\n</Box>\n\nC\n'],
    ['<Box>\n  A\n\n  B\n</Box>\n\nC\n', ['A', 'below', 'C'], '<Box>\n  B\n</Box>\n\nC\n\nA\n'],
    ['A\n\n| H |\n|---|\n| B |\n', ['B', 'above', 'A'], '| H |\n|---|\n| B |\n\nA\n'],
  ],
}

for (const [kind, cases] of Object.entries(DRAGS)) {
  test(`drags ${kind}, as one undo step`, async ({ editor, ui }) => {
    test.slow()
    for (const [before, drag, after] of cases) {
      await ui.open(before)
      await ui.drag(...drag)
      expect.soft(await editor.markdown(), `${drag.join(' ')} in ${JSON.stringify(before)}`).toBe(after)
      await editor.press('Mod+z')
      expect.soft(await editor.markdown()).toBe(before)
    }
  })
}

test('a drag shows where the block will go, and Escape cancels it', async ({ editor, page, ui }) => {
  await ui.open('A\n\nB\n')
  await ui.drag('A', 'below', 'B', { hold: true })
  await expect(page.locator('.rme-drop-line')).toBeVisible()
  await editor.press('Escape')
  await page.mouse.up()
  await expect(page.locator('.rme-drop-line')).toHaveCount(0)
  expect(await editor.changes()).toEqual([])
})

test('a drag to the edge scrolls the page', async ({ editor, page, ui }) => {
  const lines = Array.from({ length: 40 }, (_, index) => `Line ${index}`)
  await ui.open(['A', ...lines].join('\n\n') + '\n')
  await ui.drag('A', 'below', 'Line 2', { hold: true })
  await page.mouse.move(600, 798)
  await expect(editor.rich.getByText('Line 39')).toBeInViewport({ ratio: 1 })
  await page.waitForFunction(() => scrollY + innerHeight >= document.documentElement.scrollHeight - 1)
  await page.mouse.up()
  await editor.expectMarkdown([...lines, 'A'].join('\n\n') + '\n')
})

test('its menu duplicates, turns into and deletes', async ({ editor, ui }) => {
  await ui.open('A\n\n- B\n- C\n')
  const choose = async (text, ...names) => {
    await ui.point(text)
    await ui.grip.click()
    for (const name of names) await ui.item(name).click()
  }
  await choose('A', 'Turn into', 'Heading 2')
  await choose('B', 'Duplicate')
  await editor.expectMarkdown('## A\n\n- B\n- B\n- C\n')
  await choose('C', 'Delete')
  await editor.expectMarkdown('## A\n\n- B\n- B\n')
})

test('the plus adds a block below, and leaves nothing when it is closed', async ({ editor, ui }) => {
  await ui.open('A\n\nB\n')
  await ui.point('A')
  await ui.button('Add a block below').click()
  await editor.type('quote\nSaid')
  await ui.point('B')
  await ui.button('Add a block below').click()
  await editor.press('Escape')
  await editor.expectMarkdown('A\n\n> Said\n\nB\n')
  await expect(editor.rich).toBeFocused()
})

test('Mod-. opens the menu for the block at the caret', async ({ editor, ui }) => {
  await ui.open('One\n\nTwo\n')
  await editor.caretAfter('Tw')
  await editor.press('Mod+.', 'm')
  await expect(ui.item('Move up')).toBeFocused()
  await editor.press('Enter')
  await editor.expectMarkdown('Two\n\nOne\n')
  await editor.press('Mod+.', 'ArrowRight', 'ArrowLeft', 'ArrowRight', 'q', 'Enter', 'Mod+.', 'Escape')
  await editor.type('-')
  await editor.expectMarkdown('> Tw-o\n\nOne\n')
})

test('a reader has no handle', async ({ editor, ui }) => {
  await ui.open('A\n')
  await ui.point('A')
  await editor.setProps({ readOnly: true })
  await editor.rich.getByText('A').hover()
  await expect(ui.grip).toHaveCount(0)
})

test("its menu opens a block's settings", async ({ page, ui }) => {
  await ui.open('> 📘 T\n')
  await ui.point('T')
  await ui.grip.click()
  await ui.item('Settings').click()
  await expect(page.getByRole('dialog')).toBeVisible()
})

test("what is typed after a block's settings erases nothing", async ({ editor, page, ui }) => {
  await ui.open('> 📘 Title\n')
  await editor.select('Title')
  await ui.point('Title')
  await ui.grip.click()
  await ui.item('Settings').click()
  await expect(page.getByRole('dialog')).toBeVisible()
  await editor.press('Escape')
  await expect(editor.rich).toBeFocused()
  await editor.type('s')
  await editor.expectMarkdown('> 📘 Titles\n')
})

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 700 } })

  test('a tap shows the handle, and a finger drags it', async ({ editor, page, ui }) => {
    await ui.open('A\n\nB\n\nC\n')
    await editor.rich.getByText('A').tap()
    await expect(ui.grip).toBeVisible()
    const [from, to] = [await ui.grip.boundingBox(), await editor.rich.getByText('C').boundingBox()]
    const session = await page.context().newCDPSession(page)
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints })
    await touch('touchStart', { x: from.x + 12, y: from.y + 12 })
    for (const y of [to.y - 10, to.y, to.y + to.height - 2]) {
      await touch('touchMove', { x: 60, y })
      await editor.settle()
    }
    await touch('touchEnd')
    await editor.expectMarkdown('B\n\nC\n\nA\n')
  })
})

test('selected blocks are wrapped from the keyboard, get a title, and are unwrapped', async ({ editor, ui }) => {
  await ui.open('A\n\n__B__\n\nC\n')
  await editor.select('AB')
  await editor.press('Mod+.', 'w', 'Enter', 'a', 'Enter')
  await editor.type('Why?\n!')
  await editor.expectMarkdown('<Accordion title="Why?">\n  A\n\n  __B!__\n</Accordion>\n\nC\n')
  await editor.press('Mod+.')
  await ui.item('Unwrap Accordion').click()
  await editor.type('!')
  await expect(editor.rich.locator('> p')).toHaveText(['Why?', 'A', 'B!!', 'C'])
})
