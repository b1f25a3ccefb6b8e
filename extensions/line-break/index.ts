import { Node } from '@tiptap/core'
import { HardBreak as BaseHardBreak } from '@tiptap/extension-hard-break'
import type { Transaction } from '@tiptap/pm/state'
import { isElement } from '../../parser/props.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { is, isCell, isLiteral, newlineIsSpace } from '../../schema/traits.ts'
import { key } from '../editing/edit.ts'
import { ancestor, caretOf, isBreak } from '../editing/structure.ts'
import { keepingMarks } from '../keys/enter.ts'

/** Inserts a line break at the caret: a soft break if the dialect shows that as a break here, else a hard break. */
function breakLine(tr: Transaction): boolean {
  const $caret = caretOf(tr.selection)
  if (!$caret) return false
  if (isLiteral($caret.parent)) return !!tr.insertText('\n')
  // A second newline in a row would end the paragraph.
  const isLineEmpty = $caret.parentOffset === 0 || isBreak($caret.nodeBefore) || isBreak($caret.nodeAfter)
  const { schema } = tr.doc.type
  const isSoft = !newlineIsSpace(schema) && is($caret.parent, 'paragraph') && !isLineEmpty && !ancestor($caret, isCell)
  const type = schema.nodes[isSoft ? 'softBreak' : 'hardBreak']
  return keepingMarks(tr, () => {
    const marks = $caret.nodeAfter?.marks.filter((mark) => !mark.type.spec.code && mark.isInSet($caret.marks()))
    tr.replaceSelectionWith(type.create(null, null, marks), false)
  })
}

/** An explicit break: `<br>`, or a newline after two spaces or a backslash. */
const HardBreak = BaseHardBreak.extend({
  addKeyboardShortcuts: () => ({}),

  mdast: {
    from: ['break', '<br>'],
    read: (node) => (isElement(node) && node.attributes.length ? undefined : {}),
    write: () => ({ type: 'break' }),
  },
})

/** A plain newline in a paragraph: a visible break in `readme`, and a space in `gfm`. */
const SoftBreak = Node.create({
  name: 'softBreak',
  group: 'inline',
  inline: true,
  selectable: false,

  parseHTML: () => [{ tag: '[data-type="softBreak"]', priority: 60 }],
  renderHTML({ node }) {
    const attributes = { 'data-type': 'softBreak' }
    return newlineIsSpace(node.type.schema) ? ['span', attributes, ' '] : ['br', attributes]
  },
  renderText: () => '\n',

  addKeyboardShortcuts: () => ({ 'Shift-Enter': key(breakLine) }),

  mdast: { from: [], write: () => ({ type: 'text', value: '\n' }) },
})

/** Hard breaks, and plain newlines as a dialect shows them. */
export function lineBreak(traits: { showsAsSpace: boolean }): Syntax {
  return { name: 'lineBreak', extensions: [HardBreak, SoftBreak.extend({ traits })] }
}
