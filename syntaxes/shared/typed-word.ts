import { Extension } from '@tiptap/core'
import { closeHistory, isHistoryTransaction } from '@tiptap/pm/history'
import type { Attrs, Node, ResolvedPos } from '@tiptap/pm/model'
import { type EditorState, Plugin, type Transaction } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'

/** An inline atom with no closing delimiter, such as `#tag`. */
export interface Word {
  /** The name of its node. */
  node: string
  /** The characters that it can start with. */
  markers: string[]
  /** Matches the words in a line of text. It needs the `g` flag. */
  pattern: RegExp
  /** The extension's priority. If two kinds of word match the same text, the higher wins. @default 200 */
  priority?: number
  /** The node's attributes for a match, or `undefined` to skip it. `before` is the text before the match. */
  read(match: RegExpExecArray, before: string, $end: ResolvedPos): Attrs | undefined
  /** The node's attributes after a letter is typed directly behind it. */
  grow(node: Node, letter: string): Attrs | undefined
}

const LONGEST_LINE = 300

/** Whether a word would be part of something that is still being typed: code, a comment, an address or attributes. */
function isEnclosed(before: string): boolean {
  const isOpen = (marker: string): boolean => before.split(marker).length % 2 === 0
  return isOpen('`') || isOpen('%%') || /\[\[[^\]]*$|\]\([^)]*$|\{[^}]*$/.test(before)
}

/** The plain text from a position up to the next space. */
function runAt({ parent, nodeAfter }: ResolvedPos): string {
  const isCode = parent.type.spec.code || nodeAfter?.marks.some(({ type }) => type.spec.code)
  return isCode ? '' : /^\S*/.exec(nodeAfter?.text ?? '')![0]
}

/** Converts the words in the run of text at `from` to atoms, as a separate undo step. */
function convert({ doc, schema, tr }: EditorState, from: number, word: Word): Transaction | undefined {
  const $from = doc.resolve(from)
  const run = runAt($from)
  if (!word.markers.includes(run[0])) return
  const start = Math.max(0, $from.parentOffset - LONGEST_LINE)
  const lead = $from.parent.textBetween(start, $from.parentOffset, undefined, '\n')
  const line = lead + run
  for (const match of [...line.matchAll(word.pattern)].reverse()) {
    const before = line.slice(0, match.index)
    if (before.length < lead.length || isEnclosed(before)) continue
    const at = from + before.length - lead.length
    const attrs = word.read(match, before, doc.resolve(at + match[0].length))
    if (attrs)
      tr.replaceWith(at, at + match[0].length, schema.nodes[word.node].create(attrs, null, $from.nodeAfter!.marks))
  }
  return tr.docChanged ? closeHistory(tr) : undefined
}

/** Adds a letter to the atom directly before it. */
function grow({ state, dispatch }: EditorView, pos: number, letter: string, word: Word): boolean {
  const node = state.doc.resolve(pos).nodeBefore
  const attrs = node?.type.name === word.node && /^[\p{L}\p{N}]$/u.test(letter) && word.grow(node, letter)
  if (attrs) dispatch(state.tr.setNodeMarkup(pos - 1, null, { ...node.attrs, ...attrs }))
  return !!attrs
}

function typingPlugin(word: Word): Plugin {
  /** The position of the marker that the writer typed. Text that was already there is never converted. */
  let opened: number | undefined

  function close(state: EditorState): Transaction | undefined {
    const from = opened
    opened = undefined
    return from === undefined || from > state.doc.content.size ? undefined : convert(state, from, word)
  }

  function finish(view: EditorView): void {
    const tr = view.composing ? undefined : close(view.state)
    if (tr) view.dispatch(tr)
  }

  return new Plugin({
    appendTransaction(transactions, _, state) {
      if (transactions.some(isHistoryTransaction)) opened = undefined
      if (opened === undefined) return
      for (const { mapping } of transactions) opened = mapping.map(opened, -1)
      // A change by the host or another writer does not end the word.
      if (transactions.some((tr) => tr.getMeta('addToHistory') === false)) return
      const { from, to } = state.selection
      const isInside = to > opened && from <= opened + runAt(state.doc.resolve(opened)).length
      return isInside ? undefined : close(state)
    },

    view(view) {
      // Listen in the capture phase, because Mod-S starts a save before the key reaches ProseMirror.
      const onKeyDown = ({ key, ctrlKey, metaKey }: KeyboardEvent) =>
        key === 's' && (ctrlKey || metaKey) && finish(view)
      const window = view.dom.ownerDocument.defaultView
      window?.addEventListener('keydown', onKeyDown, true)
      return { destroy: () => window?.removeEventListener('keydown', onKeyDown, true) }
    },

    props: {
      handleDOMEvents: { blur: (view) => finish(view) },
      handleTextInput(view, from, to, text) {
        if (word.markers.includes(text[0])) opened ??= from
        return from === to && !view.composing && grow(view, from, text, word)
      },
    },
  })
}

/** Makes a typed word an atom when the caret or the focus leaves it, or the page is saved. */
export function typedWord(word: Word): Extension {
  return Extension.create({
    name: `${word.node}Typing`,
    priority: word.priority ?? 200,
    addProseMirrorPlugins: () => [typingPlugin(word)],
  })
}
