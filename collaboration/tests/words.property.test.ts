// @vitest-environment happy-dom
// What a writer cares about: each word stands exactly once unless somebody deleted it, and none is made of two.
import { expect, test } from 'vitest'
import { readPage } from '../server.ts'
import { languageOf } from '../../kit/language.ts'
import { saved } from '../shared-page.ts'
import { SEEDS, session } from './session.ts'

// Words are Greek, so that no markup is taken for one. All start and end alike, which invites a diff to splice them.
const LETTERS = 'αβγδεζηθικμνξπρστυφχψ'
const WORD = /λ[^λω\s]{2}ω/g
const wordAt = (index) => `λ${LETTERS[Math.floor(index / LETTERS.length)]}${LETTERS[index % LETTERS.length]}ω`

const PAGE = `# w w

w w **w w** w

w [w w](/a) w

- w w
- w w
  - w w

> w w

| w | w |
| - | - |
| w w | w |

<Card title="A">
  w w

  w w
</Card>

w w w
`

const COMMANDS =
  `toggleBulletList toggleOrderedList toggleBlockquote toggleCodeBlock toggleCallout moveBlockUp moveBlockDown
  moveBlockUp indentItem outdentItem addRowAfter addColumnAfter deleteBlock deleteRow deleteColumn`.split(/\s+/)

const textOf = ({ editor: { state } }) => state.doc.textBetween(0, state.doc.content.size, ' ', ' ')

const EDITS = [
  (writer, at, word) => writer.after(at).type(` ${word}`),
  (writer, at, word) => writer.before(at).type(`${word} `),
  (writer, at, word) => writer.select(at).type(word),
  (writer, at, word) => writer.after(at).key('Enter').type(word),
  (writer, at) => writer.before(at).key('Enter'),
  (writer, at) => writer.before(at).run.selectTextblockStart() && writer.key('Backspace'),
  (writer, at) => writer.select(at).run.toggleBold(),
  (writer, at) => writer.select(at).run.deleteSelection(),
  (writer, at) => writer.after(at).run.toggleHeading({ level: 2 }),
  ...Array(4).fill((writer, at, _, random) => writer.after(at).run[COMMANDS[random(COMMANDS.length)]]()),
  (writer, at, word) => writer.retype(at, word),
  (writer, at, word) => writer.typeRaw(at, ` ${word}`),
  (writer, at, word) => writer.retype(at, `${at}\n\n## ${word}\n\n`),
  (writer, at, word) => writer.retype(at, `*${at}* ${word}`),
  (writer) => writer.run.undo(),
  (writer) => writer.run.undo(),
  (writer) => writer.run.redo(),
]

test.each(SEEDS)('three writers leave every word once (seed %i)', (seed) => {
  let count = 0
  const page = PAGE.replace(/\bw\b/g, () => wordAt(count++))
  const written = new Set(page.match(WORD))
  const deleted = new Set()
  const { server, writers } = session(page, seed, 40, (writer, _, random) => {
    const before = textOf(writer).match(WORD) ?? []
    const word = wordAt(count++)
    // `Writer` finds only a word that is in one text node.
    const targets = before.filter((each) => JSON.stringify(writer.editor.getJSON()).includes(each))
    if (!targets.length) return
    writer.run.command(({ tr }) => !!tr.setMeta('closeHistory$', true))
    EDITS[random(EDITS.length)](writer, targets[random(targets.length)], word, random)
    const after = textOf(writer)
    if (after.includes(word)) written.add(word)
    for (const each of before) if (!after.includes(each)) deleted.add(each)
  })

  const { text } = saved(readPage(server, languageOf()))
  const words = text.match(WORD) ?? []
  expect(
    words.filter((word, index) => words.indexOf(word) !== index),
    `doubled in\n${text}`,
  ).toEqual([])
  expect(
    [...written].filter((word) => !deleted.has(word) && !words.includes(word)),
    `lost in\n${text}`,
  ).toEqual([])
  expect(
    words.filter((word) => !written.has(word)),
    `spliced in\n${text}`,
  ).toEqual([])
  expect(text.replace(WORD, '').match(/\p{sc=Greek}+/gu) ?? [], `in pieces in\n${text}`).toEqual([])
  for (const writer of writers) expect(writer.markdown).toBe(text)
})
