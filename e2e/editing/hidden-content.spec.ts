import { expect, test } from '../support/index.ts'
import { compose } from './compose.ts'

test.use({ keepPage: true })

const FRONT = '---\ntitle: Refunds\nhidden: false\n---\n\n'
const BLOCKS = {
  'a closed accordion': '<Accordion title="More">\n  Secret\n</Accordion>',
  'a hidden tab':
    '<Tabs>\n  <Tab title="One">\n    Plain\n  </Tab>\n  <Tab title="Two">\n    Secret\n  </Tab>\n</Tabs>',
  'a hidden code tab': '```js One\nPlain\n```\n```py Two\nSecret\n```',
  'closed details': '<details>\n  <summary>More</summary>\n\n  Secret\n</details>',
}
const around = (block) => `Before\n\n${block}\n\nAfter\n`
const TABS = around(BLOCKS['a hidden tab'])
const secretOf = (editor) => editor.rich.getByText('Secret')

test('the front matter stays folded and whole under Backspace and Select All', async ({ editor }) => {
  await editor.mount(`${FRONT}Old intro.\n\nOld details.\n`)
  await editor.rich.getByText('Old intro.').click()
  await editor.press('Home', 'Backspace', 'Backspace', 'Mod+Backspace')
  await editor.expectMarkdown(`${FRONT}Old intro.\n\nOld details.\n`)
  await editor.press('Mod+a')
  await editor.type('Fresh start')
  await editor.expectMarkdown(`${FRONT}Fresh start\n`)
  await editor.press('Mod+a', 'Mod+x', 'Mod+v', 'Mod+v')
  await expect.poll(() => editor.markdown()).toMatch(new RegExp(`^${FRONT}Fresh start\\s*Fresh start\n$`))
  await editor.press('Mod+a')
  await compose(editor.page, '你')
  await editor.expectMarkdown(`${FRONT}你\n`)
  await expect(editor.rich.getByText('hidden: false')).toBeHidden()
})

for (const [name, block] of Object.entries(BLOCKS)) {
  test(`a deletion that would take ${name} shows it first`, async ({ editor }) => {
    await editor.mount(around(block))
    await editor.caretAfter('After')
    await editor.press('Mod+a')
    await expect(secretOf(editor)).toBeHidden()
    await editor.press('Backspace')
    await expect(secretOf(editor)).toBeVisible()
    expect(await editor.markdown()).toBe(around(block))
    await editor.press('Backspace')
    await editor.expectMarkdown('')
    await editor.press('Mod+z')
    await editor.expectMarkdown(around(block))
  })

  test(`Backspace does not run into ${name}`, async ({ editor }) => {
    await editor.mount(around(block))
    await editor.caretBefore('After')
    await editor.press('Backspace', 'Backspace', 'Mod+Backspace')
    await expect(secretOf(editor)).toBeVisible()
    await editor.type('X')
    await editor.expectMarkdown(around(block).replace('After', 'XAfter'))
  })
}

test('each way of replacing a selection shows a hidden tab first, until the caret moves on', async ({ editor }) => {
  await editor.mount(TABS)
  await editor.select('Before')
  await editor.press('Mod+c')
  for (const key of [
    'Delete',
    'Mod+Backspace',
    'Enter',
    'Shift+Enter',
    'Mod+v',
    'Mod+x',
    'Mod+b',
    'Mod+Shift+Backspace',
  ]) {
    await editor.caretAfter('Bef')
    await expect(secretOf(editor), key).toBeHidden()
    await editor.press('Mod+Shift+End', key)
    await expect(secretOf(editor), key).toBeVisible()
    expect(await editor.markdown(), key).toBe(TABS)
  }
})

test('Delete does not run into a closed accordion', async ({ editor }) => {
  const page = around(BLOCKS['a closed accordion'])
  await editor.mount(page)
  await editor.caretAfter('Before')
  await editor.press('Delete', 'Delete', 'Mod+Delete', 'Mod+Shift+Delete')
  await expect(secretOf(editor)).toBeVisible()
  expect(await editor.markdown()).toBe(page)
})

test('deleting back to the top of the page leaves the front matter', async ({ editor }) => {
  await editor.mount(`${FRONT}One\n\nTwo three\n`)
  await editor.rich.getByText('Two').click()
  await editor.caretBefore('three')
  await editor.press('Mod+Shift+Home', 'Backspace')
  await editor.expectMarkdown(`${FRONT}three\n`)
})

test("a syntax's folded callout is shown first too", async ({ editor }) => {
  await editor.mount(() => ({
    value: 'Before\n\n> [!tip]- More\n> Secret\n\nAfter\n',
    syntaxes: [syntaxes.obsidian()],
  }))
  const value = await editor.markdown()
  await editor.caretAfter('After')
  await expect(secretOf(editor)).toBeHidden()
  await editor.press('Mod+a', 'Backspace')
  await expect(secretOf(editor)).toBeVisible()
  expect(await editor.markdown()).toBe(value)
})

test('a held key does not go on to delete what it has shown', async ({ editor, page }) => {
  await editor.mount(TABS)
  await editor.caretAfter('After')
  await editor.press('Mod+a')
  for (let count = 0; count < 3; count++) await page.keyboard.down('Delete')
  await page.keyboard.up('Delete')
  expect(await editor.markdown()).toBe(TABS)
  await editor.press('Delete')
  await editor.expectMarkdown('')
})

test('typing over hidden content shows it at the first letter, and loses no letter', async ({ editor }) => {
  const body = `${BLOCKS['a hidden tab']}\n\nMiddle\n\n***\n`
  await editor.mount(FRONT + body)
  await editor.rich.getByText('Middle').click()
  await editor.press('Mod+a')
  await editor.type('F')
  await expect(secretOf(editor)).toBeVisible()
  expect(await editor.markdown()).toBe(`${FRONT}F\n\n${body}`)
  await editor.type('resh start')
  await editor.expectMarkdown(`${FRONT}Fresh start\n`)
})

test('a composition over hidden content shows it, and the next one replaces it', async ({ editor, page }) => {
  await editor.mount(TABS)
  await editor.caretAfter('After')
  await editor.press('Mod+a')
  await compose(page, '你')
  await expect(secretOf(editor)).toBeVisible()
  await editor.expectMarkdown(`你\n\n${TABS}`)
  await expect.poll(() => editor.withRef((ref) => ref.editor.state.selection.empty)).toBe(false)
  await compose(page, '好')
  await editor.expectMarkdown('你好\n')
})

test("moving a block, undo and the host's commands are not held up", async ({ editor }) => {
  const block = BLOCKS['a closed accordion']
  await editor.mount(around(block))
  await editor.caretAfter('After')
  await editor.withRef(({ editor }) => editor.commands.setNodeSelection(8))
  await editor.press('Mod+Shift+ArrowDown')
  await editor.expectMarkdown(`Before\n\nAfter\n\n${block}\n`)
  await expect(secretOf(editor)).toBeHidden()
  await editor.withRef(({ editor }) => editor.commands.deleteBlock())
  await editor.expectMarkdown('Before\n\nAfter\n')
  await editor.press('Mod+z', 'Mod+Shift+z')
  await editor.expectMarkdown('Before\n\nAfter\n')
})

test('Select All takes the code or the title first, and then the body', async ({ editor }) => {
  await editor.mount('Run this:\n\n```\nold command\n```\n\n<Card title="Old">\n  Then wait.\n</Card>\n')
  await editor.caretAfter('old')
  await editor.press('Mod+a')
  await editor.type('make')
  await editor.rich.getByRole('textbox').click()
  await editor.press('Mod+a')
  await editor.type('New')
  await editor.expectMarkdown('Run this:\n\n```\nmake\n```\n\n<Card title="New">\n  Then wait.\n</Card>\n')
  await editor.press('Mod+a', 'Mod+a')
  await editor.type('All')
  await editor.expectMarkdown('All\n')
})
