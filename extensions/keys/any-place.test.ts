// @vitest-environment happy-dom
import { Selection, TextSelection } from '@tiptap/pm/state'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { write } from '../../e2e/editing/typist.ts'

// Prose is in digits and literal text in capitals, so that a test can tell where each character has gone.
const PAGE = [
  '---\nA\n---',
  '# 1',
  '> 📘 2\n>\n> 3\n>\n> ```\n> B\n> ```',
  '- 4\n  - [x] 5\n\n    > 6\n- ```\n  C\n  ```\n- - 7',
  '```\nD\n```\n```\nE\n```',
  '| 8 | 9 |\n| - | - |\n| 0 | 1 |',
  '<Tabs>\n  <Tab>\n    2\n  </Tab>\n  <Tab>\n    <Box />\n  </Tab>\n</Tabs>',
  '[block:api-header]\n{"title":"34"}\n[/block]',
  '[block:callout]\n{"type":"info","body":"5"}\n[/block]',
  '<Image src="a.png" caption="6" />',
  '7 {/* F */} <Box>8</Box> ![](a.png)[^n]',
  '***',
  '{/* G */}',
  '[^n]: 9',
].join('\n\n')

const KEYS = ['Enter', 'Shift-Enter', 'Mod-Enter', 'Tab', 'Shift-Tab', 'ArrowLeft', 'ArrowRight']
const COMMANDS = [
  ...'moveBlockUp moveBlockDown toggleBulletList toggleOrderedList toggleTaskList toggleBlockquote toggleCallout toggleCalloutTitle toggleCaption convertMagicBlock setHorizontalRule insertTable insertCodeTabs addCodeTab addRowBefore addColumnAfter setParagraph toggleCodeBlock toggleComment'
    .split(' ')
    .map((name) => [name]),
  ...'paragraph heading codeBlock taskList callout'.split(' ').map((kind) => ['turnInto', kind]),
  ['moveRow', 1],
  ['moveColumn', -1],
]

const lettersOf = (doc) =>
  doc.textContent
    .match(/[\dA-G]/g)
    .sort()
    .join('')

function literalTextOf(doc) {
  let text = ''
  doc.descendants((node) => void (node.type.spec.code && (text += node.textContent)))
  return text.replace(/\s/g, '')
}

/** Tries an action from every place that the caret can be in, and gives each document before and after. */
function* fromEveryPlace(act) {
  const page = write(PAGE)
  const { view, state } = page.editor
  for (let pos = 0; pos <= state.doc.content.size; pos++) {
    const selection = Selection.near(state.doc.resolve(pos))
    if (selection.from !== pos) continue
    view.updateState(state)
    view.dispatch(state.tr.setSelection(selection))
    if (act(page) === false) continue
    view.state.doc.check()
    yield { pos, before: state.doc, after: view.state.doc }
  }
}

test.each(KEYS)('%s loses no text, wherever the caret is', (key) => {
  for (const { pos, before, after } of fromEveryPlace((page) => page.type(`⟨${key}⟩`))) {
    expect(lettersOf(after), `at ${pos}`).toBe(lettersOf(before))
  }
})

test.each(COMMANDS)('%s %s loses no text, wherever the caret is', (name, value) => {
  const act = ({ editor }) => {
    const can = editor.can()[name](value)
    expect(editor.commands[name](value)).toBe(can)
  }
  for (const { pos, before, after } of fromEveryPlace(act)) {
    // A comment holds tags too.
    expect(lettersOf(after), `at ${pos}`).toMatch(new RegExp([...lettersOf(before)].join('.*')))
  }
})

test.each(['Backspace', 'Delete'])(
  "%s at a block's edge neither loses text nor moves it into or out of code",
  (key) => {
    const act = (page) => {
      const { $cursor } = page.editor.state.selection
      return !!$cursor && !(key === 'Delete' ? $cursor.nodeAfter : $cursor.nodeBefore) && page.type(`⟨${key}⟩`)
    }
    for (const { pos, before, after } of fromEveryPlace(act)) {
      expect([lettersOf(after), literalTextOf(after)], `at ${pos}`).toEqual([lettersOf(before), 'ABCDEFG'])
    }
  },
)

test('any keys and commands on any selections keep the document valid, and undo gives back the page', () => {
  const keys = [...KEYS, 'Backspace', 'Delete', 'Mod-d', 'Mod-Shift-Backspace'].map((key) => `⟨${key}⟩`)
  const action = fc.constantFrom(...keys, '- ', '> ', '**a**', '```\n', ...COMMANDS)
  const step = fc.tuple(fc.option(fc.tuple(fc.nat(), fc.oneof(fc.constant(0), fc.nat(40))), { freq: 2 }), action)
  const page = write(PAGE)
  const { editor } = page
  const { view, state } = editor
  const property = fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
    view.updateState(state)
    for (const [place, act] of steps) {
      const { doc, tr } = view.state
      if (place) {
        const from = place[0] % doc.content.size
        const to = Math.min(from + place[1], doc.content.size)
        view.dispatch(tr.setSelection(TextSelection.between(doc.resolve(from), doc.resolve(to))))
      }
      if (typeof act === 'string') page.type(act)
      else editor.commands[act[0]](act[1])
      view.state.doc.check()
    }
    while (editor.commands.undo());
    expect(page.markdown).toBe(PAGE)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})
