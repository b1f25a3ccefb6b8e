import { longPage, switchTo } from '../shell/controls.ts'
import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const MAGIC = '[block:callout]\r\n{\r\n  "type": "info",\r\n  "body": "A \\"quoted\\" word here"\r\n}\r\n[/block]\r\n'

for (const [place, text] of [
  ['bold text', '# Title\n\nA __bold word here__ &amp; more\n'],
  ['a table', '| Plan | Cost |\n|:--|--:|\n| A word here | 0 |\n'],
  ['a nested component', '<Tabs>\n  <Tab title="word">\n    - A word here\n  </Tab>\n</Tabs>\n'],
  ['a magic block after a BOM', `\uFEFFIntro\r\n\r\n${MAGIC}`],
]) {
  test(`the caret stays on its character in ${place}`, async ({ editor }) => {
    await editor.mount(text)
    await editor.caretAfter('word h')
    await editor.type('1')
    await switchTo(editor, 'Raw')
    await editor.type('2')
    await switchTo(editor, 'Rich')
    await editor.type('3')
    await editor.expectMarkdown(text.replace('word h', 'word h123'))
  })
}

test('a selection, and a caret inside markup, come back', async ({ editor }) => {
  await editor.mount({ value: 'See [the guide](/old) now\n', mode: 'raw' })
  await editor.select('old')
  await switchTo(editor, 'Rich')
  await switchTo(editor, 'Raw')
  await editor.type('new')
  await editor.select('guide')
  await switchTo(editor, 'Rich')
  await editor.press('Mod+i')
  await editor.expectMarkdown('See [the *guide*](/new) now\n')
})

for (const [layout, style] of [
  ['the editor scrolls', { height: 500 }],
  ["the host's page scrolls", {}],
]) {
  test(`the caret stays in view when ${layout}`, async ({ editor }) => {
    await editor.mount({ value: longPage(400), style })
    await editor.caretAfter('Paragraph 300')
    for (const mode of ['Raw', 'Split', 'Rich', 'Split', 'Raw', 'Rich']) {
      await switchTo(editor, mode)
      if (mode !== 'Rich') await expect(editor.raw.getByText('Paragraph 300 ')).toBeInViewport()
      if (mode !== 'Raw') await expect(editor.rich.getByText('Paragraph 300 ')).toBeInViewport()
    }
  })
}

test('source written in raw mode comes back byte for byte', async ({ editor }) => {
  const text = 'Title\n=====\n\n+ one\n\n\n__two__'
  await editor.mount({ value: '', mode: 'raw' })
  await editor.raw.click()
  await editor.type(text)
  await switchTo(editor, 'Rich')
  await expect(editor.rich.getByRole('heading')).toHaveText('Title')
  await switchTo(editor, 'Raw')
  await editor.expectMarkdown(text)
  expect(await editor.changes()).toHaveLength(text.length)
})

test('literal underscores stay literal across a toggle', async ({ editor }) => {
  await editor.mount('')
  await editor.withRef((ref) => ref.editor.commands.command(({ tr }) => Boolean(tr.insertText('_draft_'))))
  await switchTo(editor, 'Raw')
  await editor.press('End', '.')
  await switchTo(editor, 'Rich')
  await expect(editor.rich).toHaveText('_draft_.')
})

test('undo and redo go on across the modes, through a change of spelling alone', async ({ editor }) => {
  await editor.mount('*a* one\n')
  await editor.caretAfter('one')
  await editor.type(' two')
  await switchTo(editor, 'Raw')
  await editor.select('*a*')
  await editor.paste('_a_')
  await editor.caretAfter('two')
  await editor.type(' **three**')
  const steps = ['*a* one\n', '*a* one two\n', '_a_ one two\n', '_a_ one two **three**\n']
  for (const [mode, key, step] of [
    ['Raw', 'Mod+z', 2],
    ['Rich', 'Mod+z', 1],
    ['Raw', 'Mod+z', 0],
    ['Rich', 'Mod+Shift+z', 1],
    ['Raw', 'Mod+Shift+z', 2],
    ['Raw', 'Mod+y', 3],
  ]) {
    await switchTo(editor, mode)
    await editor.press(key)
    await editor.expectMarkdown(steps[step])
    expect((await editor.changes()).at(-1)).toBe(steps[step])
  }
})

test('undo in raw mode brings the caret to the change', async ({ editor }) => {
  await editor.mount({ value: 'One\n\nTwo\n', mode: 'raw' })
  await editor.caretAfter('One')
  await editor.type(' more')
  await editor.caretAfter('Two')
  await editor.press('Mod+z', '!')
  await editor.expectMarkdown('One!\n\nTwo\n')
})
