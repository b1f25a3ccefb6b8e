// @vitest-environment happy-dom
// What a writer types, presses or pastes, and the page that is saved and opened again.
import { expect, test } from 'vitest'
import { expectKeys, write } from '../../e2e/editing/typist.ts'

const TABLE = '| Plan | Cost |\n|:--|--:|\n| Freeˆ | 0 |\n'
const COMMENT = '{/*\n\n[block:image]\n{ "images": [{ "image": ["a.png", null, "A"] }] }\n[/block]\n\n*/}'

test.each([
  ['Tab nests an item by the width of its marker', '1. Build\n2. Testˆ\n', '⟨Tab⟩', '1. Build\n   1. Test'],
  ['a new item keeps the list tight, and its bullet', '- red\n- greenˆ\n', '\nblue', '- red\n- green\n- blue'],
  ['a typed link is saved as typed', '', '[Limits](doc:limits)', '[Limits](doc:limits)'],
  ['Backspace takes rules back', '', '# ⟨Backspace⟩a `b`⟨Backspace⟩', '\\# a \\`b\\`'],
  ['bold leaves a selected space outside', 'Keep ˆthis ˆsafe\n', '⟨Mod-b⟩', 'Keep **this** safe'],
  ['no rule fires on a code span', 'Write `![a](b.png)` hereˆ\n', ' (or two)', 'Write `![a](b.png)` here (or two)'],
  ['a fence keeps its tildes', '~~~sh\nmake allˆ\n~~~\n', '!', '~~~sh\nmake all!\n~~~'],
  ['a fence grows round another', '~~~sh\nmake allˆ\n~~~\n', '\n~~~', '~~~~sh\nmake all\n~~~\n~~~~'],
  [
    'deleting a definition leaves its links their address',
    'See [rates][r] nowˆ\n\n[r]: /rates\n',
    '⟨Delete⟩⟨Delete⟩',
    'See [rates](/rates) now',
  ],
])('%s', (_, ...given) => expectKeys(...given))

test.each([
  ['an unpaired brace', '', 'Send {id as text', 'paragraph("Send {id as text")'],
  ['a link', '', '[Limits](doc:limits)', 'paragraph(link("Limits"))'],
  ['a nested item', '1. Build\n2. Testˆ\n', '⟨Tab⟩', 'paragraph("Build"), orderedList(listItem(paragraph("Test")))'],
  ['a second line in a cell', TABLE, '\nfor ever', 'tableCell(paragraph("Free", hardBreak, "for ever"))'],
  ['a list in a cell', TABLE, '\n- a\nb', 'bulletList(listItem(paragraph("a")), listItem(paragraph("b")))'],
])('%s opens again as it was typed', (_, before, keys, tree) => {
  expect(write(write(before).type(keys).markdown).tree).toContain(tree)
})

test.each(['Title\n=====\n\n+ __a__', '<!-- check with legal -->\n\nTerms', COMMENT])(
  'pasted %j is saved as it was given, and is one undo step',
  (text) => {
    const page = write('').paste(text)
    expect(page.markdown.trimEnd()).toBe(text)
    expect(page.run('undo').markdown).toBe('')
  },
)
