import type { AnyExtension, Range } from '@tiptap/core'
import { history } from '@tiptap/pm/history'
import { type EditorState, Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'

const NEW_HISTORY = 'readmeNewHistory'

/** Has a transaction empty the undo and redo history. The transaction itself cannot be undone. */
export function startNewHistory(tr: Transaction): Transaction {
  return tr.setMeta(NEW_HISTORY, true).setMeta('addToHistory', false)
}

/** Whether a transaction empties the history. A history that is not ProseMirror's has to ask. */
export function startsNewHistory(tr: Transaction): boolean {
  return tr.getMeta(NEW_HISTORY) === true
}

const historyKey = history().spec.key

/** Whether an editor has ProseMirror's history. A shared page has Yjs's. */
export function hasLocalHistory(state: EditorState): boolean {
  return Boolean(historyKey?.get(state))
}

/** Makes an extension's ProseMirror history obey `startNewHistory`. The plugin has no way of its own to be emptied. */
export function withClearableHistory(extension: AnyExtension): AnyExtension {
  function clearable(plugin: Plugin): Plugin {
    const { key, state: field } = plugin.spec
    if (key !== historyKey || !field) return plugin
    const apply: typeof field.apply = (tr, value, before, after) =>
      startsNewHistory(tr) ? field.init({}, after) : field.apply(tr, value, before, after)
    return new Plugin({ ...plugin.spec, state: { ...field, apply } })
  }
  return extension.extend({
    addProseMirrorPlugins(this: { parent?: () => Plugin[] }) {
      return this.parent?.().map(clearable) ?? []
    },
  })
}

const removalsKey = new PluginKey<readonly Range[]>('readmeRemovals')

/** The places where an edit or an undo removed content, so where undo or redo can put some back. */
export function removalsOf(state: EditorState): readonly Range[] {
  return removalsKey.getState(state) ?? []
}

/** Each range is mapped through each step, so past this many they count as one. */
const MOST_RANGES = 200

function merged(ranges: Range[]): Range[] {
  const result: Range[] = []
  for (const range of ranges.sort((a, b) => a.from - b.from)) {
    const last = result.at(-1)
    if (last && range.from <= last.to) last.to = Math.max(last.to, range.to)
    else result.push(range)
  }
  return result.length > MOST_RANGES ? [{ from: result[0].from, to: result[result.length - 1].to }] : result
}

/** Keeps track of `removalsOf`. */
export function trackRemovals(): Plugin {
  return new Plugin<readonly Range[]>({
    key: removalsKey,
    state: {
      init: () => [],
      apply(tr, ranges) {
        if (startsNewHistory(tr)) return []
        const isUndoable = tr.getMeta('addToHistory') !== false
        return tr.mapping.maps.reduce((before, map) => {
          const after = before.map(({ from, to }) => ({ from: map.map(from, -1), to: map.map(to, 1) }))
          map.forEach((oldFrom, oldTo, from, to) => isUndoable && oldTo > oldFrom && after.push({ from, to }))
          return merged(after)
        }, ranges)
      },
    },
  })
}
