// Opening, typing, the clipboard, the menus, undo, the three modes and saving.
import { expect, test } from './fixtures.ts'

test('the browser can reach nothing but 127.0.0.1', async ({ writer, refusingProxy }) => {
  await writer.open('')
  // This is the page's own server by another name, so it would answer if the proxy were passed over.
  const address = await writer.driver.evaluate(`'http://localhost:' + location.port + '/refused'`)
  await writer.driver.evaluate(`fetch('${address}').then(() => {}, () => {})`)
  expect(refusingProxy.refused).toContain(address)
})

test('a page opens, and a typed letter is a one-letter diff in what is saved', async ({ writer }) => {
  const page =
    '---\r\ntitle: Kilns\r\n---\r\nFiring\r\n======\r\n\r\n+ one\r\n\r\n\r\n__two__ <<name>>\r\n\r\n<Open>\r\n\r\nexport const cone = 6\r\n\r\n> 📘 Tip\r\n> Body'
  await writer.open(page)
  await writer.expectShown('.ProseMirror :is(h1, li, strong, .rme-variable)', ['Firing', 'one', 'two', 'name'])
  await writer.expectShown('.rme-esm-names code', ['cone'])
  let expected = page
  for (const word of ['Firing', 'Open', 'cone', 'Body']) {
    await writer.clickAfter(word)
    await writer.type('x')
    expected = expected.replace(word, `${word}x`)
    await writer.expectSaved(expected)
  }
  await writer.press('Mod+s')
  await writer.expectPoll(() => writer.driver.evaluate('host.calls.onSave.map(([text]) => text)')).toEqual([expected])
})

test('typed Markdown becomes what it means, and spaces stay plain', async ({ writer }) => {
  await writer.open('Top\n')
  await writer.caretAfter('Top')
  for (const line of ['## Title', 'A **b** `c` <<d>> e', '- item']) {
    await writer.press('Enter')
    await writer.type(line)
  }
  await writer.expectShown('.ProseMirror :is(h2, strong, code, .rme-variable, li)', ['Title', 'b', 'c', 'd', 'item'])
  await writer.expectSaved('Top\n\n## Title\n\nA **b** `c` <<d>> e\n\n- item\n')
})

test('undo and redo', async ({ writer }) => {
  await writer.open('One\n')
  await writer.caretAfter('One')
  await writer.type('s')
  await writer.expectSaved('Ones\n')
  await writer.press('Mod+z')
  await writer.expectSaved('One\n')
  await writer.press('Mod+Shift+z')
  await writer.expectSaved('Ones\n')
  await writer.click('Undo')
  await writer.expectSaved('One\n')
})

for (const [kind, parts, saved] of [
  ['Markdown', { 'text/plain': '+ __a__ <<b>>\n+ c' }, '+ __a__ <<b>>\n+ c'],
  [
    'HTML',
    { 'text/plain': 'T a b', 'text/html': '<h2>T</h2><p><b>a</b> <a href="https://example.com/b">b</a></p>' },
    '## T\n\n**a** [b](https://example.com/b)',
  ],
]) {
  test(`pasting ${kind}`, async ({ writer }) => {
    await writer.open('Above\n\nBelow\n')
    await writer.copyFromElsewhere(parts)
    await writer.caretAfter('Above')
    await writer.press('Enter', 'Mod+v')
    await writer.expectSaved(`Above\n\n${saved}\n\nBelow\n`)
  })
}

test('what is cut in the editor pastes back whole', async ({ writer }) => {
  await writer.open('Above\n\nA **b** <<c>> [d](doc:d) e\n\nBelow\n')
  await writer.caretBefore('A ')
  await writer.press('Shift+End', 'Mod+x')
  await writer.expectSaved('Above\n\nBelow\n')
  await writer.caretAfter('Below')
  await writer.press('Mod+v')
  await writer.expectSaved('Above\n\nBelowA **b** <<c>> [d](doc:d) e\n')
})

test('the slash menu, by keys and by mouse', async ({ writer }) => {
  await writer.open('Top\n')
  await writer.caretAfter('Top')
  await writer.press('Enter')
  await writer.type('/heading')
  await writer.click('Heading 2', '[role=listbox]')
  await writer.type('Title')
  await writer.press('Enter')
  await writer.type('/quote')
  await writer.expectShown('[role=option][aria-selected=true]', [expect.stringMatching(/^Quote/)])
  await writer.press('Enter')
  await writer.type('Said')
  await writer.expectSaved('Top\n\n## Title\n\n> Said\n')
})

test('the bubble menu formats a selection and keeps it', async ({ writer }) => {
  await writer.open('One two\n')
  await writer.caretAfter('two')
  await writer.press('Shift+ArrowLeft*3')
  await writer.click('Bold', '[aria-label="Format selection"]')
  await writer.expectSaved('One **two**\n')
  await writer.type('2')
  await writer.expectSaved('One **2**\n')
})

test('a link is made in its form, and removed from its preview', async ({ writer }) => {
  await writer.open('Read it\n')
  await writer.caretAfter('it')
  await writer.press('Shift+ArrowLeft*2', 'Mod+k')
  await writer.expectFocus('[role=combobox]')
  await writer.type('/guide')
  await writer.press('Enter')
  await writer.expectFocus('.ProseMirror')
  await writer.type(' now')
  await writer.expectSaved('Read [it](/guide) now\n')
  await writer.clickAfter('i')
  await writer.click('Remove link')
  await writer.expectSaved('Read it now\n')
})

test('the block menu, by mouse and by keys', async ({ writer }) => {
  await writer.open('One\n\nTwo\n')
  // The handle's code loads after the first screen, and hears only of the pointer's later moves.
  await writer
    .expectPoll(async () => {
      for (const text of ['One', 'Two']) await writer.hover(text)
      return writer.probe('texts', '.rme-handle')
    })
    .toHaveLength(1)
  await writer.click('Drag to move')
  // The menu stands beside the handle, so that has to stay.
  expect(await writer.probe('texts', '.rme-handle')).toHaveLength(1)
  await writer.click('Move up', '[role=menu]')
  await writer.expectSaved('Two\n\nOne\n')
  await writer.clickAfter('One')
  await writer.press('Mod+.')
  await writer.expectFocus('[role=menu], [role=menu] *')
  await writer.press('Escape')
  await writer.expectFocus('.ProseMirror')
  await writer.type('s')
  await writer.expectSaved('Two\n\nOnes\n')
})

test('Find steps through matches, closes on one, and replaces all', async ({ writer }) => {
  await writer.open('A pot, a **pot**\n\n- a pot\n')
  await writer.caretAfter('A')
  await writer.press('Mod+f')
  await writer.expectFocus('[role=search] input')
  await writer.type('pot')
  await writer.press('Enter')
  await writer.expectShown('[role=search] [role=status]', ['2 of 3'])
  await writer.press('Escape')
  await writer.type('lid')
  await writer.expectSaved('A pot, a **lid**\n\n- a pot\n')
  await writer.press('Mod+f')
  await writer.expectFocus('[role=search] input')
  await writer.type('pot')
  await writer.click('Replace with')
  await writer.type('jug')
  await writer.click('Replace all')
  await writer.expectSaved('A jug, a **lid**\n\n- a jug\n')
})

test('a task is ticked, a tab is chosen and a title is typed', async ({ writer }) => {
  const page =
    '- [ ] lid\n\n```js One\nfirst\n```\n```js Two\nsecond\n```\n\n<Accordion title="Fire">\n  Body\n</Accordion>\n'
  await writer.open(page)
  await writer.click('', '.ProseMirror li')
  await writer.click('Two', '[role=tablist]')
  await writer.clickAfter('second')
  await writer.type('s')
  await writer.click('Title', '.ProseMirror')
  await writer.press('End')
  await writer.type('d')
  await writer.expectSaved(page.replace('[ ]', '[x]').replace('second', 'seconds').replace('Fire', 'Fired'))
})

test('Find closes on a match in a tab that was not chosen, and typing replaces it', async ({ writer }) => {
  const page = 'Top\n\n```js One\nfirst\n```\n```js Two\nsecond\n```\n'
  await writer.open(page)
  await writer.caretAfter('Top')
  await writer.press('Mod+f')
  await writer.expectFocus('[role=search] input')
  await writer.type('second')
  await writer.press('Escape')
  await writer.type('x')
  await writer.expectSaved(page.replace('second', 'x'))
})

test('the caret, the edits and undo carry over between the three modes', async ({ writer }) => {
  await writer.open('Title\n=====\n\n+ one\n\nEnd\n')
  await writer.clickAfter('one')
  await writer.click('Raw')
  await writer.expectFocus('.cm-content')
  await writer.type(' _raw_')
  await writer.expectSaved('Title\n=====\n\n+ one _raw_\n\nEnd\n')

  await writer.click('Split')
  await writer.expectShown('.ProseMirror em', ['raw'])
  await writer.clickAfter('End')
  await writer.type('s')
  await writer.expectShown('.cm-line', ['Title', '=====', '', '+ one _raw_', '', 'Ends', ''])
  await writer.clickAfter('Title', '.cm-content')
  await writer.press('Backspace')
  await writer.expectShown('.ProseMirror h1', ['Titl'])

  await writer.click('Rich')
  await writer.expectFocus('.ProseMirror')
  await writer.expectShown('.cm-content', [])
  await writer.press('Mod+z')
  await writer.expectSaved('Title\n=====\n\n+ one _raw_\n\nEnds\n')
})

test('Enter, paste, Find and undo in raw mode', async ({ writer }) => {
  await writer.open('One\n\nTwo\n', { defaultMode: 'raw' })
  await writer.copyFromElsewhere({ 'text/plain': '* a\n* b' })
  await writer.clickAfter('One', '.cm-content')
  await writer.press('Enter*2', 'Mod+v')
  await writer.expectSaved('One\n\n* a\n* b\n\nTwo\n')
  await writer.press('Mod+f')
  await writer.expectFocus('.cm-search input')
  await writer.type('Two')
  await writer.press('Enter', 'Escape', 'Backspace')
  await writer.expectSaved('One\n\n* a\n* b\n\n\n')
  await writer.press('Mod+z')
  await writer.expectSaved('One\n\n* a\n* b\n\nTwo\n')
})

test('only misspelt words are marked after an edit in raw mode', async ({ writer }, { project }) => {
  test.skip(project.name !== 'firefox', 'Only Firefox checks text that was not typed.')
  await writer.open('First words\n\n- other item\n\nLast wrrong line\n')
  const marked = async (words) => writer.probe('underlined', words, await writer.driver.screenshot())
  const rightWords = ['words', 'other', 'item', 'Last']
  const expectWrongWordMarked = () => writer.expectPoll(() => marked([...rightWords, 'wrrong'])).toEqual(['wrrong'])
  await writer.clickAfter('First')
  await expectWrongWordMarked()
  await writer.click('Raw')
  await writer.expectFocus('.cm-content')
  await writer.type('s')
  await writer.expectSaved('Firsts words\n\n- other item\n\nLast wrrong line\n')
  // Firefox checks spelling when it is idle.
  await writer.driver.evaluate('new Promise((done) => requestIdleCallback(() => done()))')
  await writer.click('Split')
  await writer.expectShown('.ProseMirror li', ['other item'])
  expect(await marked(rightWords)).toEqual([])
  await writer.clickAfter('line')
  await expectWrongWordMarked()
})

test("a block's own labels cannot be selected as text", async ({ writer }) => {
  await writer.open('<!-- note -->\n')
  const style = `getComputedStyle(document.querySelector('.rme-source-head'))`
  expect(await writer.driver.evaluate(`${style}.getPropertyValue('-webkit-user-select')`)).toBe('none')
})
