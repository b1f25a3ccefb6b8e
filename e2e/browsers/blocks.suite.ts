// Keys into, through and out of each kind of block. A typed letter shows where the caret was.
import { test } from './fixtures.ts'

const between = (block, above = 'Above', below = 'Below') => `${above}\n\n${block}\n\n${below}\n`

// Each holds the text "pq" once. `entered` is what that becomes after Enter and "n". `into` and `out` count the
// presses of Right from the paragraph above and to the one below, and `down` those of Down from one to the other.
const BLOCKS = [
  { kind: 'a heading', source: '## pq', entered: 'pq\n\nn' },
  { kind: 'a quote', source: '> pq', entered: 'pq\n>\n> n' },
  { kind: 'a bulleted list', source: '- pq', entered: 'pq\n- n' },
  { kind: 'a numbered list', source: '1. pq', entered: 'pq\n2. n' },
  { kind: 'a task', source: '- [ ] pq', entered: 'pq\n- [ ] n' },
  { kind: 'code', source: '```js\npq\n```', entered: 'pq\nn' },
  { kind: 'code tabs', source: '```js A\npq\n```\n```js B\n```', entered: 'pq\nn', out: 2, down: 3 },
  { kind: 'a table', source: '| A |\n| - |\n| pq |', entered: 'pq<br />n', into: 3, down: 3 },
  { kind: 'a callout', source: '> 📘 T\n>\n> pq', entered: 'pq\n>\n> n', into: 3, down: 3 },
  { kind: 'a component', source: '<Accordion title="T">\n  pq\n</Accordion>', entered: 'pq\n\n  n' },
  { kind: 'tabs', source: '<Tabs>\n  <Tab title="T">\n    pq\n  </Tab>\n</Tabs>', entered: 'pq\n\n    n' },
  { kind: 'a figure', source: '<Image src="pot.png" caption="pq" />', into: 2, down: 3 },
  {
    kind: 'a magic block',
    source: '[block:callout]\n{\n  "type": "info",\n  "body": "pq"\n}\n[/block]',
    entered: 'pq\\n\\nn',
  },
  { kind: 'a footnote', source: '[^1]: pq', entered: 'pq\n\n    n' },
  { kind: 'cards', source: '<Cards>\n  <Card title="T">\n    pq\n  </Card>\n</Cards>' },
  { kind: 'an expression', source: '{\npq}', into: 2, down: 3 },
  { kind: 'a comment', source: '<!--\npq\n-->', entered: 'pq\nn' },
  { kind: 'an HTML block', source: '<HTMLBlock>{`\npq\n`}</HTMLBlock>', entered: 'pq\nn' },
]

for (const { kind, source, entered, into = 1, out = 1, down = 2 } of BLOCKS) {
  test(`arrows, Enter and Backspace in ${kind}`, async ({ writer }) => {
    const withText = (text, ...round) => between(source.replace('pq', text), ...round)
    await writer.open(between(source))
    await writer.caretAfter('Above')
    await writer.press(`ArrowRight*${into}`)
    await writer.type('a')
    await writer.expectSaved(withText('apq'))
    await writer.press('Backspace', `ArrowRight*${2 + out}`)
    await writer.type('b')
    await writer.press(`ArrowUp*${down}`, 'End')
    await writer.type('c')
    await writer.press(`ArrowDown*${down}`, 'Home', `ArrowLeft*${out}`)
    await writer.type('d')
    await writer.expectSaved(withText('pqd', 'Abovec', 'bBelow'))
    if (!entered) return
    await writer.press('Backspace', 'Enter')
    await writer.type('n')
    await writer.expectSaved(withText(entered, 'Abovec', 'bBelow'))
  })
}

for (const [kind, source] of [
  ['a rule', '***'],
  ['an embed', '[Video](/video "@embed")'],
  ['a self-closed component', '<Banner />'],
  ['a definition', '[label]: /address'],
]) {
  test(`arrows pass ${kind}, and Backspace selects it and then removes it`, async ({ writer }) => {
    await writer.open(between(source))
    await writer.caretAfter('Above')
    await writer.press('ArrowDown*2')
    await writer.type('a')
    await writer.press('ArrowLeft*3')
    await writer.type('b')
    await writer.expectSaved(between(source, 'Aboveb', 'aBelow'))
    await writer.press('ArrowRight*2', 'Backspace*2')
    await writer.expectSaved('Aboveb\n\naBelow\n')
  })
}

test('arrows pass an image on a line of its own, and Enter after it begins a paragraph', async ({ writer }) => {
  await writer.open(between('![Pot](pot.png)'))
  await writer.caretAfter('Above')
  await writer.press('ArrowDown*2', 'End')
  await writer.type('a')
  await writer.press('ArrowUp*2', 'End')
  await writer.type('b')
  await writer.press('ArrowRight*3', 'Enter')
  await writer.type('c')
  await writer.expectSaved(between('![Pot](pot.png)\n\nc', 'Aboveb', 'Belowa'))
})

test('Enter splits a paragraph, and Backspace and Delete join two', async ({ writer }) => {
  await writer.open('One two\n\n- three\n')
  await writer.caretAfter('On')
  await writer.press('Enter')
  await writer.expectSaved('On\n\ne two\n\n- three\n')
  await writer.press('Backspace', 'End', 'Delete')
  await writer.expectSaved('One twothree\n')
})

test('typing in the gap between two blocks of code makes a paragraph', async ({ writer }) => {
  await writer.open('```\none\n```\n\n```\ntwo\n```\n')
  await writer.caretAfter('one')
  await writer.press('ArrowDown')
  await writer.type('Gap')
  await writer.expectSaved('```\none\n```\n\nGap\n\n```\ntwo\n```\n')
})

const TABLE = '| A | B |\n| - | - |\n| c | d |'
const FOLDED = '<Accordion title="T">\n  pq\n</Accordion>'
const [TO_START, TO_END] = process.platform === 'darwin' ? ['Mod+ArrowUp', 'Mod+ArrowDown'] : ['Mod+Home', 'Mod+End']

for (const [kind, source, atStart, atEnd] of [
  ['a table', TABLE, TABLE.replace('A', 'xA'), TABLE.replace('d', 'dy')],
  ['code', '```js\npq\n```', '```js\nxpq\n```', '```js\npqy\n```'],
  ['a task', '- [ ] pq', '- [ ] xpq', '- [ ] pqy'],
  ['a rule', '***', 'x\n\n***', '***\n\ny'],
  ['a closed accordion', FOLDED, `x\n\n${FOLDED}`, `${FOLDED}\n\ny`],
  ['a variable', '<<a>> pq <<b>>', 'x<<a>> pq <<b>>', '<<a>> pq <<b>>y'],
]) {
  test(`the keys for the ends of the page reach those of ${kind}`, async ({ writer }) => {
    await writer.open(`${source}\n\nMiddle\n\n${source}\n`)
    await writer.clickAfter('Middle')
    await writer.press(TO_END)
    await writer.type('y')
    await writer.press(TO_START)
    await writer.type('x')
    await writer.expectSaved(`${atStart}\n\nMiddle\n\n${atEnd}\n`)
  })
}

test('the key for the start of the page leaves folded front matter alone', async ({ writer }) => {
  await writer.open('---\ntitle: T\n---\n\nFirst\n\nLast\n')
  await writer.clickAfter('Last')
  await writer.press(TO_START)
  await writer.type('x')
  await writer.expectSaved('---\ntitle: T\n---\n\nxFirst\n\nLast\n')
})

test('arrows and Enter lead through the title and excerpt', async ({ writer }) => {
  await writer.open('---\ntitle: T\nexcerpt: >-\n  E\n---\n\nFirst\n')
  await writer.clickAfter('First')
  await writer.press('ArrowUp')
  await writer.type('e')
  await writer.press('ArrowUp')
  await writer.type(' t')
  await writer.press('Enter', 'ArrowDown')
  await writer.type('x')
  await writer.expectSaved('---\ntitle: T t\nexcerpt: >-\n  Ee\n---\n\nxFirst\n')
})

test('with Shift they select up to the last cell, and back to the first', async ({ writer }) => {
  test.skip(process.platform === 'darwin', 'There these keys move a block.')
  const selected = () => writer.driver.evaluate(`String(getSelection()).match(/\\b\\w+\\b/g).join(' ')`)
  await writer.open(`${TABLE}\n\nMiddle\n\n${TABLE}\n`)
  await writer.clickAfter('Middle')
  await writer.press('Mod+Shift+End')
  await writer.expectPoll(selected).toBe('A B c d')
  await writer.press('Mod+Shift+Home')
  await writer.expectPoll(selected).toBe('A B c d Middle')
})
