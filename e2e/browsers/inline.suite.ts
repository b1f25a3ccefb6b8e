// Keys over each kind of inline node and mark. A typed letter shows where the caret was.
import { test } from './fixtures.ts'

const NOTE = '\n[^1]: Note\n'

// An arrow selects an atom and then leaves it. A node with text in it takes a press for each letter and each edge.
const ATOMS = [
  ['a variable', '<<name>>'],
  ['a glossary term', '<<glossary:kiln>>'],
  ['an emoji', ':smile:'],
  ['an image', '![Pot](pot.png)'],
  ['a footnote call', '[^1]', NOTE],
  ['a self-closed component', '<Badge />'],
].map(([kind, source, rest = '']) => ({ kind, source, rest, presses: 2 }))

const WITH_TEXT = [
  ['a component', '<Badge>q</Badge>'],
  ['a JSX comment', '{/* q */}'],
  ['an HTML comment', '<!-- q -->'],
  ['an expression', '{q}'],
].map(([kind, source]) => ({ kind, source, rest: '', presses: 3 }))

for (const { kind, source, rest, presses } of [...ATOMS, ...WITH_TEXT]) {
  test(`arrows, Enter and Backspace round ${kind} at the end of a line`, async ({ writer }) => {
    await writer.open(`Hi ${source}\n\nNext\n${rest}`)
    await writer.caretBefore('Next')
    await writer.press('ArrowLeft')
    await writer.type('z')
    await writer.expectSaved(`Hi ${source}z\n\nNext\n${rest}`)
    await writer.press('ArrowLeft', 'Delete', `ArrowLeft*${presses}`)
    await writer.type('a')
    await writer.press(`ArrowRight*${presses}`, 'Enter')
    await writer.type('b')
    await writer.expectSaved(`Hi a${source}\n\nb\n\nNext\n${rest}`)
    await writer.press('Backspace*2', 'ArrowRight')
    await writer.type('c')
    await writer.expectSaved(`Hi a${source}\n\ncNext\n${rest}`)
  })
}

// A component that starts a line is a block.
for (const { kind, source, rest } of ATOMS.filter((atom) => atom.source !== '<Badge />')) {
  test(`arrows and Backspace round ${kind} at the start of a line`, async ({ writer }) => {
    await writer.open(`Above\n\n${source} hi\n${rest}`)
    await writer.caretAfter('Above')
    await writer.press('ArrowRight')
    await writer.type('a')
    await writer.expectSaved(`Above\n\na${source} hi\n${rest}`)
    await writer.press('Backspace', 'ArrowLeft')
    await writer.type('b')
    await writer.press('ArrowRight*3', 'Backspace')
    await writer.type('c')
    await writer.expectSaved(`Aboveb\n\nc hi\n${rest}`)
  })
}

for (const [kind, open, close] of [
  ['bold', '**', '**'],
  ['italic', '*', '*'],
  ['struck text', '~~', '~~'],
  ['code', '`', '`'],
  ['a link', '[', '](/a)'],
  ['an HTML element', '<kbd>', '</kbd>'],
  ['a component', '<Badge>', '</Badge>'],
  ['a comment', '{/* ', ' */}'],
]) {
  test(`typing and Backspace in ${kind}`, async ({ writer }) => {
    await writer.open(`One ${open}pqr${close} two\n`)
    await writer.caretAfter('pq')
    await writer.press('Backspace')
    await writer.type('x')
    await writer.expectSaved(`One ${open}pxr${close} two\n`)
    await writer.caretBefore('two')
    await writer.press('ArrowLeft', 'Enter', 'Backspace', 'End')
    await writer.type('s')
    await writer.expectSaved(`One ${open}pxr${close} twos\n`)
  })
}

for (const [kind, source] of [
  ['a soft break', '\n'],
  ['a hard break', '\\\n'],
]) {
  test(`arrows and Backspace over ${kind}`, async ({ writer }) => {
    await writer.open(`One${source}two\n`)
    await writer.caretAfter('One')
    await writer.press('ArrowRight')
    await writer.type('a')
    await writer.press('ArrowLeft*2')
    await writer.type('b')
    await writer.expectSaved(`Oneb${source}atwo\n`)
    await writer.press('ArrowRight', 'Backspace')
    await writer.expectSaved('Onebatwo\n')
    await writer.press('Shift+Enter')
    await writer.type('c')
    await writer.expectShown('.ProseMirror p br', [''])
  })
}

test('Delete just after a comment leaves the caret outside it', async ({ writer }) => {
  await writer.open('Hi {/* q */}one\n')
  await writer.caretBefore('one')
  await writer.press('Delete')
  await writer.type('x')
  await writer.expectSaved('Hi {/* q */}xne\n')
})

test('End and Home go outside a variable', async ({ writer }) => {
  await writer.open('Above\n\n<<first>> one <<last>>\n')
  await writer.caretAfter('on')
  await writer.press('End')
  await writer.type('z')
  await writer.press('Home')
  await writer.type('a')
  await writer.expectSaved('Above\n\na<<first>> one <<last>>z\n')
})

test('in right-to-left text, Right goes back to just after a variable on the line above', async ({ writer }) => {
  await writer.open('שלום <<name>>\n\nעולם\n')
  await writer.caretBefore('עולם')
  await writer.press('ArrowRight')
  await writer.type('1')
  await writer.expectSaved('שלום <<name>>1\n\nעולם\n')
})

const WORD = process.platform === 'darwin' ? 'Alt' : 'Control'

for (const [name, before, key, after] of [
  ['a variable and a space', 'Say hello <<name>> |now', 'Backspace', 'Say hello xnow'],
  ['a variable', 'Say hello <<name>>| now', 'Backspace', 'Say hello x now'],
  ['an emoji', 'Say hello :smile: |now', 'Backspace', 'Say hello xnow'],
  ['a word after a variable', 'Say <<name>> hello| now', 'Backspace', 'Say <<name>> x now'],
  ['a word that touches a variable', 'Say <<name>>hello| now', 'Backspace', 'Say <<name>>x now'],
  ['a space and a variable', 'Say| <<name>> hello now', 'Delete', 'Sayx hello now'],
  ['a term', 'Say |<<glossary:kiln>> hello now', 'Delete', 'Say x hello now'],
]) {
  test(`${key} by word takes ${name}, and no more`, async ({ writer }) => {
    const [head, tail] = before.split('|')
    await writer.open(`${head}${tail}\n`)
    await (key === 'Delete' ? writer.caretAfter(head) : writer.caretBefore(tail))
    await writer.press(`${WORD}+${key}`)
    await writer.type('x')
    await writer.expectSaved(`${after}\n`)
  })
}
