import { Extension, type KeyboardShortcutCommand } from '@tiptap/core'
import { AllSelection, NodeSelection, Plugin, PluginKey, TextSelection, type Transaction } from '@tiptap/pm/state'
import { CellSelection } from '@tiptap/pm/tables'
import type { EditorView } from '@tiptap/pm/view'
import { isLiteral } from '../../schema/traits.ts'
import { crossesBoundary, deleteSelection } from '../editing/delete-selection.ts'
import { key } from '../editing/edit.ts'
import { openParagraph } from '../editing/insert-block.ts'
import { backspaceKeys, deleteKeys } from '../editing/key-names.ts'
import { Gap, isGap, selectNear } from '../editing/stops.ts'
import { type Arrow, moveByArrow } from './arrows.ts'
import { deleteAtInlineEdge, isAtInlineEdge, leaveInline } from './inline-edges.ts'

function deleteAcrossBoundary(tr: Transaction): boolean {
  if (!crossesBoundary(tr.selection)) return false
  deleteSelection(tr)
  return true
}

/** Typing never replaces a selected block, which the arrows select just in passing. */
function makeRoomForText(tr: Transaction): boolean {
  if (tr.selection instanceof AllSelection) return !!tr.deleteSelection()
  const isOnBlock = tr.selection instanceof NodeSelection && tr.selection.node.isBlock
  return isOnBlock ? openParagraph(tr, tr.selection.to, 1) : deleteAcrossBoundary(tr)
}

/** Leaves a plain caret in a textblock for the handlers of Enter that follow. */
const prepareEnter: KeyboardShortcutCommand = ({ editor }) => {
  const { tr, selection } = editor.state
  if (selection instanceof CellSelection) return key((cells) => selectNear(cells, selection.to, -1))({ editor })
  if (!(selection instanceof NodeSelection)) deleteSelection(tr)
  if (leaveInline(tr) || tr.docChanged) editor.view.dispatch(tr)
  return false
}

const undoRule: KeyboardShortcutCommand = ({ editor }) =>
  editor.can().undoInputRule() && editor.commands.undoInputRule()

/** Types by a transaction where the browser would put the text on the wrong side of an edge, or edit across one. */
function typeAtEdge(view: EditorView, event: InputEvent): boolean {
  const text = event.data
  const { selection } = view.state
  if (event.inputType !== 'insertText' || !text || !event.cancelable || view.composing) return false
  if (selection.empty && !isAtInlineEdge(selection)) return false
  event.preventDefault()
  const { from, to } = selection
  const insert = (): Transaction => view.state.tr.insertText(text).scrollIntoView()
  if (!view.someProp('handleTextInput', (handle) => handle(view, from, to, text, insert))) view.dispatch(insert())
  return true
}

/** A click in the margin between blocks, or under the last one. */
function clickInGap(view: EditorView, pos: number, event: MouseEvent): boolean {
  const $pos = view.state.doc.resolve(pos)
  if (!view.editable || event.shiftKey || !isGap($pos) || event.target !== view.domAtPos(pos).node) return false
  view.dispatch(view.state.tr.setSelection(new Gap($pos)))
  return true
}

/** Escape then Tab moves the focus, also from code, a list or a table, where Tab has other work. */
function tabEscape(): Plugin {
  let wasEscape = false
  return new Plugin({
    key: new PluginKey('tabEscape'),
    props: {
      handleDOMEvents: {
        keydown(_, event) {
          const leaves = wasEscape && event.key === 'Tab'
          if (event.key !== 'Shift') wasEscape = event.key === 'Escape'
          return leaves
        },
        blur: () => (wasEscape = false),
      },
    },
  })
}

function caretPlugin(): Plugin {
  return new Plugin({
    key: new PluginKey('caret'),
    appendTransaction(_transactions, _before, state) {
      // An inline tag that has lost its text is self-closed, and has no place for the caret.
      const { $from } = state.selection
      const isShut = $from.parent.isInline && !$from.parent.content.size && !isLiteral($from.parent)
      return isShut ? state.tr.setSelection(TextSelection.create(state.doc, $from.after())) : null
    },
    props: {
      createSelectionBetween: (_, $anchor, $head) =>
        $anchor.pos === $head.pos && isGap($head) ? new Gap($head) : null,
      handleClick: clickInGap,
      handleTextInput(view, _from, _to, text) {
        const { tr } = view.state
        if (!makeRoomForText(tr)) return false
        view.dispatch(tr.insertText(text).scrollIntoView())
        return true
      },
      handleDOMEvents: {
        beforeinput: typeAtEdge,
        compositionstart(view) {
          const { tr } = view.state
          if (makeRoomForText(tr)) view.dispatch(tr)
        },
      },
    },
  })
}

/** Where the caret can go, and what comes before any node's own keys. */
export const Caret = Extension.create({
  name: 'caret',
  priority: 110,

  addKeyboardShortcuts() {
    const arrow = (name: Arrow): KeyboardShortcutCommand => key((tr) => moveByArrow(tr, this.editor.view, name))
    const backspace = key(deleteAcrossBoundary, (tr) => deleteAtInlineEdge(tr, -1))
    return {
      ArrowLeft: arrow('left'),
      ArrowRight: arrow('right'),
      ArrowUp: arrow('up'),
      ArrowDown: arrow('down'),
      Enter: prepareEnter,
      'Shift-Enter': prepareEnter,
      ...backspaceKeys((props) => undoRule(props) || backspace(props)),
      ...deleteKeys(key(deleteAcrossBoundary, (tr) => deleteAtInlineEdge(tr, 1))),
    }
  },

  addProseMirrorPlugins: () => [tabEscape(), caretPlugin()],
})
