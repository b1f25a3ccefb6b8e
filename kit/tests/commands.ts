import { TextSelection } from '@tiptap/pm/state'
import fc from 'fast-check'
import { soundPage, typedText } from './pages.ts'

const COMMANDS = [
  'toggleBold',
  'toggleItalic',
  'toggleStrike',
  'toggleCode',
  'unsetLink',
  'setHardBreak',
  'deleteSelection',
  'toggleBulletList',
  'toggleOrderedList',
  'toggleTaskList',
  'toggleBlockquote',
  'toggleCodeBlock',
  'setHorizontalRule',
  'indentItem',
  'outdentItem',
  'moveBlockUp',
  'moveBlockDown',
  'duplicateBlock',
  'deleteBlock',
  'toggleTask',
  'insertTable',
  'addRowAfter',
  'addColumnBefore',
  'deleteRow',
  'deleteColumn',
  'toggleHeaderRow',
  'toggleCallout',
  'toggleCalloutTitle',
  'convertMagicBlock',
  'toggleCaption',
  'addCodeTab',
  'toggleComment',
].map((name) => [name])

const action = fc.oneof(
  { weight: 4, arbitrary: typedText.map((text) => ['type', text]) },
  { weight: 2, arbitrary: fc.constantFrom('Enter', 'Enter', 'Backspace', 'Delete').map((key) => ['press', key]) },
  { weight: 5, arbitrary: fc.constantFrom(...COMMANDS) },
  fc.constantFrom(
    ['toggleHeading', { level: 2 }],
    ['setLink', { href: '/a b' }],
    ['alignColumn', 'center'],
    ['insertVariable', { name: 'a' }],
    ['insertComponent', { name: 'Tabs' }],
    ['setImage', { src: 'a.png', alt: 'b' }],
  ),
  soundPage.map((text) => ['insertMarkdown', text]),
)
/** A few edits, each with a place and a length for the selection. */
export const edits = fc.array(fc.tuple(fc.nat(999), fc.constantFrom(0, 0, 0, 1, 3, 8, 30), action), {
  minLength: 1,
  maxLength: 5,
})

/** Makes one of those edits, as a writer would. */
export function act(editor, [place, length, [name, value]]) {
  const { doc, tr } = editor.state
  const from = Math.round((place / 999) * doc.content.size)
  editor.view.dispatch(
    tr.setSelection(TextSelection.between(doc.resolve(from), doc.resolve(Math.min(doc.content.size, from + length)))),
  )
  if (name === 'press')
    editor.view.someProp('handleKeyDown', (handle) => handle(editor.view, new KeyboardEvent('keydown', { key: value })))
  else if (name !== 'type') editor.commands[name]?.(...(value ? [value] : []))
  else if (editor.state.selection.$from.parent.inlineContent) editor.view.dispatch(editor.state.tr.insertText(value))
}
