import { type Editor, Extension, type Range } from '@tiptap/core'
import { isHistoryTransaction } from '@tiptap/pm/history'
import type { ResolvedPos } from '@tiptap/pm/model'
import { type EditorState, Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'
import { Decoration, DecorationSet } from '@tiptap/pm/view'

/** The trigger that the writer is typing after. */
export interface Typed {
  trigger: string
  query: string
  range: Range
}

interface TriggerState {
  typed?: Typed
  /** Where the writer began to type while the pickers were still loading. */
  typingFrom?: number
}

const key = new PluginKey<TriggerState>('readmeTriggers')

/** What has been typed since a trigger, if a picker should be open. */
export function typedOf(state: EditorState): Typed | undefined {
  return key.getState(state)?.typed
}

/** Closes the picker, and leaves what was typed as text. */
export function dismissPicker(editor: Editor): void {
  editor.view.dispatch(editor.state.tr.setMeta(key, 'dismiss'))
}

/** The open list's handler of keys, which says whether it took one. */
export const pickerKeys = new WeakMap<Editor, (event: KeyboardEvent) => boolean>()

type FindTrigger = ($pos: ResolvedPos) => Typed | undefined
const finders = new WeakMap<Editor, FindTrigger>()

/** Starts looking for triggers, once the pickers have loaded. One that was typed while they loaded opens now. */
export function watchTriggers(editor: Editor, find: FindTrigger): void {
  finders.set(editor, find)
  if (key.getState(editor.state)?.typingFrom !== undefined) editor.view.dispatch(editor.state.tr.setMeta(key, 'loaded'))
}

/** The range that a transaction types. A paste, an undo or a moving caret types none. */
function typedRange(tr: Transaction): Range | undefined {
  if (tr.getMeta('uiEvent') || tr.getMeta('addToHistory') === false || isHistoryTransaction(tr)) return
  let range: Range | undefined
  tr.mapping.maps.at(-1)?.forEach((_oldFrom, _oldTo, from, to) => (range = { from, to }))
  return range
}

function nextState(tr: Transaction, { typed, typingFrom }: TriggerState, editor: Editor): TriggerState {
  const { empty, $from } = tr.selection
  if (tr.getMeta(key) === 'dismiss' || !editor.isEditable || !(empty || editor.view.composing)) return {}
  const range = typingFrom === undefined ? typedRange(tr) : { from: tr.mapping.map(typingFrom, -1), to: $from.pos }
  const find = finders.get(editor)
  if (!find) return tr.selectionSet && !tr.docChanged ? {} : { typingFrom: range?.from }
  const found = find($from)
  if (!found) return {}
  const isOpen = typed && tr.mapping.map(typed.range.from) === found.range.from
  // Only typing the trigger opens a picker, so one that was dismissed needs no remembering.
  const triggerEnd = found.range.to - found.query.length
  const isTyped = range && range.from < triggerEnd && triggerEnd <= range.to
  return isOpen || (isTyped && editor.view.hasFocus()) ? { typed: found } : {}
}

/**
 * Notices the pickers' triggers as they are typed. `Picker` draws the list. TipTap's suggestion plugin would bring
 * Floating UI into the first load.
 */
export const Triggers = Extension.create({
  name: 'readmeTriggers',
  // Before every key that a block has for Enter, Tab or an arrow.
  priority: 10_000,
  addProseMirrorPlugins() {
    const { editor } = this
    return [
      new Plugin<TriggerState>({
        key,
        state: { init: () => ({}), apply: (tr, state) => nextState(tr, state, editor) },
        props: {
          handleKeyDown({ state }, event) {
            if (event.key !== 'Escape' || !typedOf(state)) return pickerKeys.get(editor)?.(event) ?? false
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
