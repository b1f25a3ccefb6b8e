import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const TABLE = '| Plan | Cost |\n|:--|--:|\n| Free | 0 |\n'
const TABS = '<Tabs>\n  <Tab title="A">\n    one\n  </Tab>\n  <Tab title="B">\n    two\n  </Tab>\n</Tabs>\n'

/** Blocks that hold the word `one`. */
const BLOCKS = {
  code: '```js\none\n```\n',
  'code tabs': '```js\none\n```\n```sh\ntwo\n```\n',
  quote: '> one\n',
  list: '- one\n  - two\n',
  callout: '> 📘 one\n>\n> two\n',
  table: '| one |\n| - |\n| two |\n',
  tabs: TABS,
  accordion: '<Accordion title="A">\n  one\n</Accordion>\n',
  figure: '<Image src="a.png" caption="one" />\n',
  'magic block': '[block:callout]\n{ "type": "info", "body": "one" }\n[/block]\n',
  comment: '{/* one */}\n',
  'HTML block': '<HTMLBlock>{`one`}</HTMLBlock>\n',
  'self-closed component': '<Banner />\n',
  embed: '[Tour](https://example.com/v "@embed")\n',
  rule: '***\n',
}

for (const [name, block] of Object.entries(BLOCKS)) {
  test(`the arrows go through a ${name}, and before and after it`, async ({ editor }) => {
    const isInGap = () =>
      editor.withRef((ref) => ref.editor.state.selection.$from.depth === 0 && ref.editor.state.selection.empty)
    for (const [back, forth] of [
      ['ArrowUp', 'ArrowDown'],
      ['ArrowLeft', 'ArrowRight'],
    ]) {
      await editor.mount(block)
      await editor.withRef((ref) => void ref.editor.commands.focus('start'))
      await expect(editor.rich).toBeFocused()
      await editor.idle({ within: 20 })
      for (let count = 0; count < 6 && !(await isInGap()); count++) await editor.press(back)
      await editor.type('X')
      await editor.press(forth)
      for (let count = 0; count < 14 && !(await isInGap()); count++) await editor.press(forth)
      await editor.type('Y')
      await editor.expectMarkdown(`X\n\n${block}\nY\n`)
    }
  })
}

test('a click between two blocks puts the caret there', async ({ editor, page }) => {
  await editor.mount('> one\n\n```\ntwo\n```\n')
  const { x, y, height } = await editor.rich.locator('blockquote').boundingBox()
  await page.mouse.click(x + 100, y + height + 5)
  await expect(editor.rich.locator('.ProseMirror-gapcursor')).toBeAttached()
  await editor.screenshot('gap')
  await editor.type('X')
  await editor.expectMarkdown('> one\n\nX\n\n```\ntwo\n```\n')
})

test('composing in a gap, or on a selected block, makes a paragraph', async ({ editor, page }) => {
  const input = await page.context().newCDPSession(page)
  for (const rest of ['', '\n\n***']) {
    await editor.mount(`> one${rest}\n`)
    await editor.caretAfter('one')
    await editor.press(...Array(rest ? 2 : 1).fill('ArrowRight'))
    await input.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 })
    await input.send('Input.insertText', { text: '日本' })
    await editor.expectMarkdown(`> one${rest}\n\n日本\n`)
  }
})

test('up and down keep to the column of a table', async ({ editor }) => {
  await editor.mount(`${TABLE}\nafter\n`)
  await editor.caretAfter('Cost')
  await editor.press('ArrowDown')
  await editor.type('1')
  await editor.press('ArrowDown')
  await editor.type('X')
  await editor.expectMarkdown(`${TABLE.replace('0', '10')}\nXafter\n`)
})

test('the arrows reveal the next tab', async ({ editor }) => {
  await editor.mount(TABS)
  await editor.caretAfter('one')
  await editor.press('ArrowDown')
  await editor.type('X')
  await expect(editor.rich.getByText('Xtwo')).toBeVisible()
  await editor.expectMarkdown(TABS.replace('two', 'Xtwo'))
})

test('the caret goes into and out of literal text in a sentence', async ({ editor }) => {
  await editor.mount('{a} b {/* c */}\n')
  await editor.caretAfter(' b ')
  await editor.type('1')
  await editor.press('ArrowRight')
  await editor.type('2')
  await editor.press('ArrowRight')
  await editor.type('3')
  await editor.press('ArrowRight')
  await editor.type('4')
  await editor.caretBefore('a')
  await editor.press('ArrowLeft')
  await editor.type('5')
  await editor.expectMarkdown('5{a} b 1{/* 2c3 */}4\n')
})

test('holding Backspace erases a sentence with such text', async ({ editor }) => {
  await editor.mount('a {bc} <Box>d</Box> e\n')
  await editor.caretAfter(' e')
  await editor.press(...Array(10).fill('Backspace'))
  await editor.type('X')
  await editor.expectMarkdown('a X\n')
})

test('Backspace and Delete never join prose and code', async ({ editor }) => {
  await editor.mount('before\n\n```\ncode\n```\n\nafter\n')
  await editor.caretBefore('after')
  await editor.press('Backspace')
  await editor.type('1')
  await editor.caretAfter('before')
  await editor.press('Delete')
  await editor.type('2')
  await editor.expectMarkdown('before\n\n```\n2code1\n```\n\nafter\n')
  await editor.caretAfter('2co')
  await editor.press(...Array(6).fill('Shift+ArrowRight'))
  await editor.type('3')
  await editor.expectMarkdown('before\n\n```\n2co3\n```\n\nter\n')
})

test('Enter in a cell begins a second line, and Tab goes from cell to cell', async ({ editor }) => {
  await editor.mount(TABLE)
  await editor.caretAfter('Free')
  await editor.type('\nfor ever')
  await editor.press('Tab', 'Tab')
  await editor.type('Pro')
  await expect
    .poll(() => editor.markdown())
    .toMatch(/^\| Plan \| Cost \|\n\|:--\|--:\|\n\| Free<br \/>for ever \| 0 \|\n\| Pro +\| +\|\n$/)
})

test('Tab indents code, and leaves the editor after Escape', async ({ editor }) => {
  await editor.mount('```\ncode\n```\n')
  await editor.caretBefore('code')
  await editor.press('Tab')
  await expect(editor.rich).toBeFocused()
  await editor.press('Escape', 'Tab')
  await expect(editor.rich).not.toBeFocused()
  await editor.expectMarkdown('```\n  code\n```\n')
})

test('keys move, duplicate, delete and change a block', async ({ editor }) => {
  await editor.mount('one\n\ntwo\n\nthree\n')
  await editor.caretAfter('two')
  await editor.press('Mod+Shift+ArrowUp', 'Mod+d', 'Mod+Alt+2')
  await editor.expectMarkdown('two\n\n## two\n\none\n\nthree\n')
  await editor.press('Mod+Shift+ArrowDown', 'Mod+Shift+Backspace')
  await editor.expectMarkdown('two\n\none\n\nthree\n')
  await editor.press('Mod+z')
  await editor.expectMarkdown('two\n\none\n\n## two\n\nthree\n')
})

test('Mod-/ comments a selection out and back in', async ({ editor }) => {
  await editor.mount('Keep __this__ safe\n')
  await editor.select('this safe')
  await editor.press('Mod+/')
  await expect.poll(() => editor.markdown()).toMatch(/^Keep \{\/\* (__|\*\*)this\1 safe \*\/\}\n$/)
  await editor.press('Mod+/')
  await editor.expectMarkdown('Keep __this__ safe\n')
})

test('mended source becomes rich when the caret leaves it', async ({ editor }) => {
  await editor.mount('[block:api-header]\n{"title": "Rates",}\n[/block]\n\nafter\n')
  await editor.caretAfter('"Rates",')
  await editor.press('Backspace')
  await editor.caretAfter('after')
  await expect(editor.rich.locator('h2')).toHaveText('Rates')
  await editor.expectMarkdown('[block:api-header]\n{"title": "Rates"}\n[/block]\n\nafter\n')
})
