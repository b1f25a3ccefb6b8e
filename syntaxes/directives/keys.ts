import { Extension, type KeyboardShortcutCommand } from '@tiptap/core'
import type { Node, ResolvedPos } from '@tiptap/pm/model'
import { Plugin, type Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { readAttributes } from './attributes.ts'

const is = (node: Node | null | undefined, name: string): boolean => node?.type.name === name
const isEmptyParagraph = (node: Node | null): boolean => is(node, 'paragraph') && !node?.content.size
const caretOf = (selection: Selection): ResolvedPos | null =>
  selection instanceof TextSelection ? selection.$cursor : null
const setCaret = (tr: Transaction, pos: number): Transaction => tr.setSelection(TextSelection.create(tr.doc, pos))

/** A key handler that edits at the caret. It declines the key if `edit` returns nothing. */
function atCaret(edit: (tr: Transaction, $caret: ResolvedPos) => Transaction | undefined): KeyboardShortcutCommand {
  return ({ editor: { state, view } }) => {
    const $caret = caretOf(state.selection)
    const tr = $caret && edit(state.tr, $caret)
    if (tr) view.dispatch(tr.scrollIntoView())
    return !!tr
  }
}

/** Enter moves from a container's label to its body, along with any text after the caret. */
const leaveLabel = atCaret((tr, $caret) => {
  if (!is($caret.parent, 'directiveLabel')) return
  const hasEmptyBody = $caret.pos === $caret.end() && isEmptyParagraph($caret.node(-1).maybeChild(1))
  if (!hasEmptyBody) tr.split($caret.pos, 1, [{ type: tr.doc.type.schema.nodes.paragraph }])
  return setCaret(tr, $caret.pos + 2)
})

/** Backspace at a container's start turns its label into a paragraph, or unwraps the container if it has no label. */
const unwrapAtStart = atCaret((tr, $caret) => {
  const container = $caret.node(-1)
  if (!$caret.parent.isTextblock || !is(container, 'containerDirective') || $caret.pos > $caret.start(-1) + 1) return
  if (is($caret.parent, 'directiveLabel')) return tr.setNodeMarkup($caret.before(), tr.doc.type.schema.nodes.paragraph)
  if (!$caret.node(-2).canReplace($caret.index(-2), $caret.index(-2) + 1, container.content)) return
  return setCaret(tr.replaceWith($caret.before(-1), $caret.after(-1), container.content), $caret.pos - 1)
})

/** Typing a label's `]` creates the node before its attributes are typed, so typing `}` adds them to that node. */
const typedAttributes = (): Plugin =>
  new Plugin({
    props: {
      handleTextInput({ state, dispatch, composing }, from, to, text) {
        const typed = (text === '}' && !composing && state.doc.resolve(from).nodeBefore?.text) || ''
        const start = from - typed.length
        const node = typed.startsWith('{') ? state.doc.resolve(start).nodeBefore : null
        const added = node?.type.name === 'textDirective' && readAttributes(typed.slice(1))
        if (!added) return false
        const attributes = { ...node.attrs.attributes, ...added }
        dispatch(state.tr.delete(start, to).setNodeAttribute(start - node.nodeSize, 'attributes', attributes))
        return true
      },
    },
  })

/** When Enter converts a typed line to a directive, its label is already complete, so this moves the caret past it. */
const pastTypedLabel = (): Plugin =>
  new Plugin({
    appendTransaction(transactions, before, { selection, schema, tr }) {
      const [$typed, $caret] = [caretOf(before.selection), caretOf(selection)]
      if (!$typed || !$caret || !transactions.some(({ docChanged }) => docChanged)) return
      const wasLine = is($typed.parent, 'paragraph') && !$typed.nodeAfter && $typed.nodeBefore?.text?.includes('::')
      if (!wasLine || $caret.parentOffset || !$caret.nodeAfter) return
      if (is($caret.parent, 'leafDirective')) {
        if (!isEmptyParagraph(tr.doc.nodeAt($caret.after()))) tr.insert($caret.after(), schema.nodes.paragraph.create())
      } else if (!is($caret.parent, 'directiveLabel')) return
      return setCaret(tr, $caret.end() + 2)
    },
  })

/** Key handling in and after a directive. */
export const DirectiveKeys = Extension.create({
  name: 'directiveKeys',
  // Runs before the kit's handling of typed Markdown.
  priority: 200,

  addKeyboardShortcuts: () => ({
    Enter: leaveLabel,
    Backspace: unwrapAtStart,
    'Mod-Backspace': unwrapAtStart,
    'Shift-Backspace': unwrapAtStart,
  }),

  addProseMirrorPlugins: () => [typedAttributes(), pastTypedLabel()],
})
