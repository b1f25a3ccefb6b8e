import { expect, test } from '../support/index.ts'
import { compose } from './compose.ts'

test.use({ keepPage: true })

test('a last word stays in its link when it is retyped, deleted first, or composed', async ({ editor, page }) => {
  const sentence = (word) => `Read the [setup ${word}](/setup) first.\n`
  await editor.mount(sentence('guide'))
  await editor.select('guide')
  await editor.type('notes')
  await editor.expectMarkdown(sentence('notes'))
  await editor.caretAfter('Read')
  await editor.caretAfter('notes')
  await editor.press('Mod+Backspace')
  await editor.type('page')
  await editor.expectMarkdown(sentence('page'))
  await editor.select('page')
  await compose(page, '你')
  await compose(page, '好')
  await editor.expectMarkdown(sentence('你好'))
  await editor.select('setup 你好')
  await compose(page, '说明')
  await editor.expectMarkdown('Read the [说明](/setup) first.\n')
})

test('there is a place before code that starts a line', async ({ editor }) => {
  await editor.mount('Above\n\n`limit` caps the page.\n')
  await editor.caretAfter('caps')
  await editor.press('Home', 'ArrowLeft')
  await editor.type('The ')
  await editor.expectMarkdown('Above\n\nThe `limit` caps the page.\n')
})

test('a pair of markers is read in whatever order it was typed', async ({ editor }) => {
  await editor.mount('')
  await editor.rich.click()
  await editor.type('Set ``')
  await editor.press('ArrowLeft')
  await editor.type('limit')
  await editor.press('ArrowRight')
  await editor.type(' now ****')
  await editor.press('ArrowLeft', 'ArrowLeft')
  await editor.type('or')
  await editor.press('End')
  await editor.type(' never`')
  await editor.caretBefore('never')
  await editor.type('`')
  await expect.poll(async () => (await editor.markdown()).trim()).toBe('Set `limit` now **or** `never`')
})

test('a shortcut with Shift is not taken by the one without', async ({ editor, page }) => {
  await editor.mount('Mind the gap.\n')
  await editor.select('Mind the gap.')
  await editor.press('Mod+Shift+B')
  await editor.expectMarkdown('> Mind the gap.\n')
  // As under Caps Lock.
  await editor.press('Mod+Shift+b', 'Mod+B')
  await editor.expectMarkdown('**Mind the gap.**\n')
  const session = await page.context().newCDPSession(page)
  const germanSeven = { key: '/', code: 'Digit7', windowsVirtualKeyCode: 55 }
  const modifiers = 8 + (process.platform === 'darwin' ? 4 : 2)
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', modifiers, ...germanSeven })
  await editor.expectMarkdown('1. **Mind the gap.**\n')
})

for (const [name, style] of [
  ['the window', undefined],
  ['its own pane', { height: 400 }],
]) {
  test(`there is a line of room under the caret in ${name}`, async ({ editor }) => {
    await editor.mount({ value: Array.from({ length: 60 }, (_, index) => `Line ${index + 1}.`).join('\n\n'), style })
    await editor.caretAfter('Line 6.')
    await editor.type('\nnew'.repeat(25))
    const room = await editor.rich.evaluate((rich) => {
      const bottom = Math.min(innerHeight, rich.closest('.rme-rich').getBoundingClientRect().bottom)
      return bottom - getSelection().getRangeAt(0).getBoundingClientRect().bottom
    })
    expect(room).toBeGreaterThanOrEqual(24)
  })
}

test('each block takes the direction of its own text', async ({ editor }) => {
  const markdown = [
    'Hello there.',
    'שלום לכולם.',
    '## عنوان',
    '- אחד\n  - שניים\n- English item',
    '1. `npm` ראשון',
    '- [ ] משימה',
    '> - ציטוט\n>\n> ```\n> // הערה\n> ```',
    '> 📘 כותרת\n>\n> גוף.',
    '| Name | שם |\n| - | - |\n| cell | תא |\n',
  ].join('\n\n')
  await editor.mount(markdown)
  const sideOf = (text) =>
    editor.rich.getByText(text).evaluate((element) => {
      const range = document.createRange()
      range.selectNodeContents(element)
      const [words, box] = [range, element].map((each) => each.getBoundingClientRect())
      return words.left - box.left > box.right - words.right ? 'right' : 'left'
    })
  for (const text of ['שלום', 'عنوان', 'אחד', 'שניים', 'ראשון', 'משימה', 'ציטוט', 'כותרת', 'תא'])
    expect(await sideOf(text), text).toBe('right')
  for (const text of ['Hello', 'English', 'הערה', 'cell']) expect(await sideOf(text), text).toBe('left')
  for (const block of ['ul', 'ol', 'blockquote', '.rme-task', '.rme-callout'])
    await expect(editor.rich.locator(block).first()).toHaveCSS('direction', 'rtl')

  await editor.caretBefore('Hello')
  await editor.type('א ')
  expect(await sideOf('Hello')).toBe('right')
  // Left is forwards here, so it does not leave the cell.
  await editor.caretBefore('תא')
  await editor.press('ArrowLeft')
  await editor.type('ב')
  await editor.expectMarkdown(`א ${markdown.replace('תא', 'תבא')}`)
})
