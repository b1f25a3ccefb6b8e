import { type Editor, Extension, type Range } from '@tiptap/core'
import { isHistoryTransaction } from '@tiptap/pm/history'
import type { ResolvedPos } from '@tiptap/pm/model'
import { type EditorState, Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'
import { Decoration, DecorationSet } from '@tiptap/pm/view'
import { pickersOf } from '../../syntaxes/pickers.ts'

/** Each trigger, with what may follow it before it is plainly ordinary text. */
const TRIGGERS = {
  '/': /^(?!\s)[^/]*$/,
  '{': /^[^\s{}]*$/,
  '<<': /^(?!\s)[^<>]*$/,
  ':': /^[^\s:]*$/,
}
/** One of those, or a syntax's own. */
export type Trigger = string
const AFTER_SYNTAX = /^(?!\s)[^[\]]*$/

const LONGEST_QUERY = 40
/** A trigger starts a word. So `and/or`, `12:30`, `${x}` and `/users/{id}` open nothing. */
const BEFORE_WORD = /^$|[\s(["'“‘\u3000-\u30FF\u4E00-\u9FFF\uFF00-\uFFEF]/

const key = new PluginKey<Typed | undefined>('readmeTriggers')

/** The trigger that the writer is typing after. */
export interface Typed {
  trigger: Trigger
  query: string
  range: Range
}

/** What has been typed since a trigger, if a picker should be open. */
export function typedOf(state: EditorState): Typed | undefined {
  return key.getState(state)
}

/** Closes the picker, and leaves what was typed as text. */
export function dismissPicker(editor: Editor): void {
  editor.view.dispatch(editor.state.tr.setMeta(key, 'dismiss'))
}

/** The open picker's handler of keys, which says whether it took one. */
export const pickerKeys = new WeakMap<Editor, (event: KeyboardEvent) => boolean>()

function findTrigger($pos: ResolvedPos, editor: Editor): Typed | undefined {
  const { parent, parentOffset, nodeBefore, pos } = $pos
  if (!nodeBefore?.isText || parent.type.spec.code || nodeBefore.marks.some((mark) => mark.type.spec.code)) return
  const text = parent.textBetween(Math.max(0, parentOffset - LONGEST_QUERY), parentOffset, undefined, '\n')
  const own = pickersOf(editor).map(({ trigger }) => [trigger, AFTER_SYNTAX] as const)
  const triggers = [...own, ...Object.entries(TRIGGERS)]
  const isCut = parentOffset > LONGEST_QUERY
  for (let index = text.length - 1; index >= Number(isCut) && text[index] !== '\n'; index--) {
    for (const [trigger, follows] of triggers) {
      // `[[` is no accident, wherever it stands.
      const startsWord = (follows === AFTER_SYNTAX && trigger.length > 1) || BEFORE_WORD.test(text.charAt(index - 1))
      if (!text.startsWith(trigger, index) || !startsWord) continue
      const query = text.slice(index + trigger.length)
      const range = { from: pos - text.length + index, to: pos }
      // A span of code that is still being typed has no mark yet.
      const isInCode = text.slice(0, index).split('`').length % 2 === 0
      if (!isInCode && (editor.view.composing || follows.test(query))) return { trigger, query, range }
    }
  }
}

/** Whether a transaction is the typing of the character at `pos`. A paste, an undo or a passing caret opens nothing. */
function types(tr: Transaction, pos: number): boolean {
  if (tr.getMeta('uiEvent') || tr.getMeta('addToHistory') === false || isHistoryTransaction(tr)) return false
  let covered = false
  tr.mapping.maps.at(-1)?.forEach((_start, _end, from, to) => (covered ||= from <= pos && pos < to))
  return covered
}

function typedAfter(tr: Transaction, open: Typed | undefined, editor: Editor): Typed | undefined {
  const { empty, $from } = tr.selection
  if (tr.getMeta(key) || !editor.isEditable || !(empty || editor.view.composing)) return
  const found = findTrigger($from, editor)
  if (!found || (open && tr.mapping.map(open.range.from) === found.range.from)) return found
  // Only typing the trigger opens a picker, so one that was dismissed needs no remembering.
  return editor.view.hasFocus() && types(tr, found.range.to - found.query.length - 1) ? found : undefined
}

/**
 * Notices `/`, `{`, `<<` and `:` as they are typed. `Picker` draws the list. TipTap's suggestion plugin would bring
 * Floating UI into the first load.
 */
export const Triggers = Extension.create({
  name: 'readmeTriggers',
  // Before every key that a block has for Enter, Tab or an arrow.
  priority: 10_000,
  addProseMirrorPlugins() {
    const { editor } = this
    return [
      new Plugin<Typed | undefined>({
        key,
        state: { init: () => undefined, apply: (tr, open) => typedAfter(tr, open, editor) },
        props: {
          handleKeyDown({ state }, event) {
            if (!typedOf(state)) return false
            if (event.key !== 'Escape') return pickerKeys.get(editor)?.(event) ?? false
            dismissPicker(editor)
            return true
          },
          decorations(state) {
            const range = typedOf(state)?.range
            const query = range && Decoration.inline(range.from, range.to, { nodeName: 'span', class: 'rme-query' })
            return query && DecorationSet.create(state.doc, [query])
          },
        },
      }),
    ]
  },
})
