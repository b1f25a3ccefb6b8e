import { Extension } from '@tiptap/core'
import { closeHistory } from '@tiptap/pm/history'
import type { Attrs, Node } from '@tiptap/pm/model'
import { Plugin, type Transaction } from '@tiptap/pm/state'

/** An atom such as `#tag`, which no character closes. */
export interface Word {
  /** The name of its node. */
  node: string
  /** Whether a space leaves it as text. */
  enterOnly?: boolean
  /** That of the extension. @default 200, which is before the keys that split a block */
  priority?: number
  /** Finds one at the end of a line's text: how many characters it takes, and what they mean. */
  find(line: string, tr: Transaction): { length: number; attrs: Attrs } | undefined
  /** Its attributes once a letter has been typed on to it. */
  grow(node: Node, letter: string): Attrs | undefined
}

const LONGEST_LINE = 300

function convert(tr: Transaction, word: Word): boolean {
  const { $from, empty } = tr.selection
  const { parent, parentOffset, nodeBefore } = $from
  if (!empty || parent.type.spec.code || !nodeBefore?.text || nodeBefore.marks.some(({ type }) => type.spec.code))
    return false
  const before = parent.textBetween(Math.max(0, parentOffset - LONGEST_LINE), parentOffset, undefined, '\n')
  // A span of code that is still being typed has no mark yet.
  if (before.split('`').length % 2 === 0) return false
  const line = before.replace(/[.,:;!?)"'’”]* ?$/, '')
  const found = word.find(line, tr)
  const to = $from.pos - before.length + line.length
  if (!found || to - found.length < $from.pos - nodeBefore.nodeSize) return false
  tr.replaceWith(to - found.length, to, parent.type.schema.nodes[word.node].create(found.attrs, null, nodeBefore.marks))
  return true
}

/** Makes a typed word an atom at the space or Enter after it, and adds to one a letter that is typed directly after it. */
export function typedWord(word: Word): Extension {
  return Extension.create({
    name: `${word.node}Typing`,
    priority: word.priority ?? 200,

    addKeyboardShortcuts: () => ({
      Enter({ editor }) {
        const { tr } = editor.state
        if (convert(tr, word)) editor.view.dispatch(tr)
        return false
      },
    }),

    addProseMirrorPlugins: () => [
      new Plugin({
        props: {
          handleTextInput(view, from, to, text, insert) {
            if (text === ' ' && !word.enterOnly && !view.composing && convert(view.state.tr, word)) {
              // The space goes in first, so that undo gives back all that was typed.
              view.dispatch(insert())
              const { tr } = view.state
              if (convert(tr, word)) view.dispatch(closeHistory(tr))
              return true
            }
            const node = view.state.doc.resolve(from).nodeBefore
            const touches = from === to && !view.composing && node?.type.name === word.node
            const attrs = touches && /^[\p{L}\p{N}]$/u.test(text) && word.grow(node, text)
            if (attrs) view.dispatch(view.state.tr.setNodeMarkup(from - 1, null, { ...node.attrs, ...attrs }))
            return !!attrs
          },
        },
      }),
    ],
  })
}
