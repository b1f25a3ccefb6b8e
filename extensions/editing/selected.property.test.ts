// @vitest-environment happy-dom
import { TextSelection } from '@tiptap/pm/state'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { write } from '../../e2e/editing/typist.ts'
import { runs } from '../../kit/tests/pages.ts'
import { leaveCaret } from './leave-caret.ts'
import { canPlace, moveBlocks } from './move-blocks.ts'
import { selectedBlocks } from './selected.ts'

// Each digit stands for a word.
const PAGE = [
  '# 1',
  '2\n3<br />4',
  '- 5\n  - [x] 6\n  - 7\n\n    > 8\n\n  9\n- ```\n  0\n  ```\n- - 1',
  '1. 2\n2. 3',
  '> 📘 4\n>\n> 5\n>\n> - 6',
  '***',
  '> 7\n>\n> 8',
  '| 9 | 0 |\n| - | - |',
  '<Tabs>\n  <Tab>\n    1\n\n    2\n  </Tab>\n  <Tab>\n    <Box />\n  </Tab>\n</Tabs>',
  '[block:callout]\n{"type":"info","body":"3"}\n[/block]',
  '<Image src="a.png" caption="4" />',
  '```\n5\n\n\n6\n```',
  '- [ ] 7',
].join('\n\n')

const KEEP_ORDER = [
  ...['toggleBulletList', 'toggleOrderedList', 'toggleTaskList', 'toggleBlockquote', 'toggleCodeBlock'].map((name) => [
    name,
  ]),
  ...['paragraph', 'heading', 'codeBlock', 'taskList', 'orderedList', 'blockquote', 'callout'].map((kind) => [
    'turnInto',
    kind,
  ]),
]
const OTHERS = [
  ['moveBlockUp'],
  ['moveBlockDown'],
  ['drag'],
  ['drag'],
  ['drag'],
  ['duplicateBlock'],
  ['deleteBlock'],
  ['toggleComment'],
]

test('on any selection, a command keeps the document valid and its words in it, and can leave a caret', () => {
  const { editor } = write(PAGE)
  const { view, state } = editor
  const { doc } = state
  const place = fc.nat(doc.content.size)
  const sorted = (text) => [...text].sort().join('')
  const wordsOf = ({ textContent }) => textContent.replace(/\D/g, '')

  const property = fc.property(
    place,
    fc.nat(60),
    place,
    fc.constantFrom(...KEEP_ORDER, ...OTHERS),
    (from, size, drop, command) => {
      const [name, value] = command
      const [$from, $to, $drop] = [from, Math.min(from + size, doc.content.size), drop].map((pos) => doc.resolve(pos))
      view.updateState(state.apply(state.tr.setSelection(TextSelection.between($from, $to))))
      const drag = ({ tr }) => canPlace(selectedBlocks(tr), $drop) && moveBlocks(tr, selectedBlocks(tr), $drop.pos)
      if (name === 'drag') editor.commands.command(drag)
      else editor.commands[name](value)
      const after = view.state.doc
      after.check()
      if (KEEP_ORDER.includes(command)) expect(wordsOf(after)).toBe(wordsOf(doc))
      else if (/move|drag/.test(name)) expect(sorted(wordsOf(after))).toBe(sorted(wordsOf(doc)))
      editor.commands.command(({ tr }) => leaveCaret(tr))
      expect(view.state.selection.empty).toBe(true)
    },
  )
  fc.assert(property, runs(200))
}, 600_000)
