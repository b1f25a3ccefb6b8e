import type { Editor } from '@tiptap/core'
import { redoDepth, undoDepth } from '@tiptap/pm/history'
import {
  Bold,
  Code,
  type IconNode,
  Image,
  IndentDecrease,
  IndentIncrease,
  Info,
  Italic,
  Keyboard,
  Link,
  List,
  ListOrdered,
  ListTodo,
  MessageSquareCode,
  Redo2,
  RemoveFormatting,
  Search,
  SquareCode,
  Strikethrough,
  Subscript,
  Superscript,
  Table,
  Underline,
  Undo2,
} from 'lucide'
import { ancestor } from '../../../extensions/editing/structure.ts'
import { hasLocalHistory } from '../../../kit/history.ts'
import { is } from '../../../schema/traits.ts'
import { chooseImage } from '../../images/index.ts'
import { listKindOf } from '../block-types.ts'
import type { menuLabels } from '../labels.ts'
import { canMark, openLinkEditor } from '../menu-keys.ts'
import { setPanels } from '../panels.ts'
import { type ChainEdit, runEdit, runOnSelection } from '../run-edit.ts'

type MenuLabels = typeof menuLabels

/** Something that a button of the toolbar or the bubble menu does. The tests run after each key, so they are cheap. */
export interface Action {
  label: { [Name in keyof MenuLabels]: MenuLabels[Name] extends string ? Name : never }[keyof MenuLabels]
  icon: IconNode
  keys?: string
  /** The node that the schema must have. */
  node?: string
  isOn?(editor: Editor): boolean
  isPossible?(editor: Editor): boolean
  run(editor: Editor): void
}

const edits = (edit: ChainEdit): Pick<Action, 'run'> => ({ run: (editor) => runEdit(editor, edit) })
const formats = (edit: ChainEdit): Pick<Action, 'run'> => ({ run: (editor) => runOnSelection(editor, edit) })
const isInProse = ({ state }: Editor): boolean => !state.selection.$from.parent.type.spec.code
const isInside = ({ state }: Editor, name: string): boolean =>
  !!ancestor(state.selection.$from, (node) => is(node, name))
const isInList = ({ state }: Editor): boolean => !!listKindOf(state.selection)
/** A pipe table's cell holds one paragraph, and without `<Table>` there is no other form to save it in. */
const takesBlocks = (editor: Editor): boolean => {
  const { $from } = editor.state.selection
  return isInProse(editor) && !($from.depth > 0 && $from.node(-1).type.spec.content === 'paragraph')
}

function mark(name: string, edit: ChainEdit): Omit<Action, 'label' | 'icon'> {
  return { isOn: (editor) => editor.isActive(name), isPossible: (editor) => canMark(editor, name), ...formats(edit) }
}

/** Several elements can dress the same text, so only the one of this name is put on or taken off. */
function element(name: string): Omit<Action, 'label' | 'icon'> {
  const isOn = (editor: Editor) => editor.isActive('htmlElement', { name })
  const run = (editor: Editor) =>
    runOnSelection(editor, (chain) =>
      chain.command(({ tr }) => {
        const { empty, from, to, $from } = tr.selection
        const marks = new Set(tr.storedMarks ?? $from.marks())
        tr.doc.nodesBetween(from, to, (node) => node.marks.forEach((each) => marks.add(each)))
        if (!isOn(editor)) {
          const added = editor.schema.mark('htmlElement', { name })
          return !!(empty ? tr.addStoredMark(added) : tr.addMark(from, to, added))
        }
        for (const each of marks) {
          if (each.type.name !== 'htmlElement' || each.attrs.name !== name) continue
          if (empty) tr.removeStoredMark(each)
          else tr.removeMark(from, to, each)
        }
        return true
      }),
    )
  return { isOn, isPossible: (editor) => canMark(editor, 'htmlElement'), run }
}

function list(kind: string, edit: ChainEdit): Omit<Action, 'label' | 'icon'> {
  return { isOn: ({ state }) => listKindOf(state.selection) === kind, isPossible: takesBlocks, ...edits(edit) }
}

function history(name: 'undo' | 'redo'): Omit<Action, 'label' | 'icon'> {
  // The focus stays, so that the button can be pressed again, and in split mode for either pane.
  const depthOf = name === 'undo' ? undoDepth : redoDepth
  // `can()` builds every command, so it is kept for a history that is not ProseMirror's, as on a shared page.
  const isPossible = (editor: Editor) =>
    hasLocalHistory(editor.state) ? depthOf(editor.state) > 0 : editor.can()[name]()
  return { isPossible, run: (editor) => editor.commands[name]() }
}

export const HISTORY: Action[] = [
  { label: 'undo', icon: Undo2, keys: 'Mod-z', ...history('undo') },
  { label: 'redo', icon: Redo2, keys: 'Mod-Shift-z', ...history('redo') },
]

export const MARKS: Action[] = [
  { label: 'bold', icon: Bold, keys: 'Mod-b', ...mark('bold', (chain) => chain.toggleBold()) },
  { label: 'italic', icon: Italic, keys: 'Mod-i', ...mark('italic', (chain) => chain.toggleItalic()) },
  { label: 'strike', icon: Strikethrough, keys: 'Mod-Shift-s', ...mark('strike', (chain) => chain.toggleStrike()) },
  { label: 'inlineCode', icon: Code, keys: 'Mod-e', ...mark('code', (chain) => chain.toggleCode()) },
  { label: 'link', icon: Link, keys: 'Mod-k', ...mark('link', (chain) => chain), run: openLinkEditor },
]

export const LISTS: Action[] = [
  { label: 'bulletList', icon: List, keys: 'Mod-Shift-8', ...list('bulletList', (chain) => chain.toggleBulletList()) },
  {
    label: 'orderedList',
    icon: ListOrdered,
    keys: 'Mod-Shift-7',
    ...list('orderedList', (chain) => chain.toggleOrderedList()),
  },
  { label: 'taskList', icon: ListTodo, keys: 'Mod-Shift-9', ...list('taskList', (chain) => chain.toggleTaskList()) },
]

export const BLOCKS: Action[] = [
  { label: 'insertImage', icon: Image, isPossible: isInProse, run: (editor) => void chooseImage(editor) },
  {
    label: 'insertTable',
    icon: Table,
    isPossible: (editor) => !isInside(editor, 'table'),
    ...edits((chain) => chain.insertTable()),
  },
  { label: 'insertCodeBlock', icon: SquareCode, ...edits((chain) => chain.insertBlock({ type: 'codeBlock' })) },
  {
    label: 'insertCallout',
    icon: Info,
    node: 'callout',
    isOn: (editor) => isInside(editor, 'callout'),
    ...edits((chain) => chain.toggleCallout()),
  },
]

export const FIND: Action = {
  label: 'findAndReplace',
  icon: Search,
  keys: 'Mod-f',
  run: (editor) => setPanels(editor, { find: {} }),
}

/** What has no button of its own. */
export const MORE_MARKS: Action[] = [
  { label: 'underline', icon: Underline, ...element('u') },
  { label: 'keyboardKey', icon: Keyboard, ...element('kbd') },
  { label: 'superscript', icon: Superscript, ...element('sup') },
  { label: 'subscript', icon: Subscript, ...element('sub') },
  {
    label: 'clearFormatting',
    icon: RemoveFormatting,
    isPossible: ({ state }) => !state.selection.empty,
    // A link is content, not formatting.
    ...formats((chain) =>
      ['bold', 'italic', 'strike', 'code', 'htmlElement'].reduce((c, name) => c.unsetMark(name), chain),
    ),
  },
]

export const MORE_BLOCKS: Action[] = [
  { label: 'indent', icon: IndentIncrease, keys: 'Tab', isPossible: isInList, ...edits((chain) => chain.indentItem()) },
  {
    label: 'outdent',
    icon: IndentDecrease,
    keys: 'Shift-Tab',
    isPossible: isInList,
    ...edits((chain) => chain.outdentItem()),
  },
  { label: 'commentOut', icon: MessageSquareCode, keys: 'Mod-/', ...edits((chain) => chain.toggleComment()) },
]
