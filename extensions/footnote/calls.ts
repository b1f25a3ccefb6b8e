import { Extension } from '@tiptap/core'
import { type EditorState, Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'
import { changedRanges } from '../editing/changes.ts'
import type { Found } from '../editing/structure.ts'
import { callAsText, callsIn, definitionsIn, isCall, lostDefinitions, nameOf } from '../link/label-lookup.ts'
import { identifierOf } from '../link/label.ts'

/** The names of the footnotes whose calls became text when their definition was cut. */
const cutCalls = new PluginKey<readonly string[]>('restoredCalls')

function followFootnotes(
  transactions: readonly Transaction[],
  before: EditorState,
  state: EditorState,
): Transaction | null {
  const lost = lostDefinitions(transactions, before, state)
  if (!lost.size) return null
  const { tr } = state
  const dangling: Found[] = []
  state.doc.descendants((node, pos) => {
    const footnote = isCall(node) && lost.get(nameOf(node))
    if (footnote && footnote.label) tr.setNodeAttribute(pos, 'label', footnote.label)
    else if (footnote) dangling.push({ node, pos })
  })
  const isCut = transactions.some((each) => each.getMeta('uiEvent') === 'cut')
  for (const { node, pos } of dangling.toReversed()) tr.replaceWith(pos, pos + 1, isCut ? callAsText(node) : [])
  if (isCut)
    tr.setMeta(
      cutCalls,
      dangling.map(({ node }) => nameOf(node)),
    )
  return tr.docChanged ? tr : null
}

/**
 * Turns `[^label]` text back into a call when its footnote is pasted. A footnote that is pasted with a call of its own
 * is left unconnected to that text, unless it was cut from this page.
 */
function restoreCalls(
  transactions: readonly Transaction[],
  before: EditorState,
  state: EditorState,
): Transaction | null {
  const isPaste = transactions.some((each) => each.getMeta('uiEvent') === 'paste')
  const ranges = isPaste && changedRanges(transactions, before, state)
  if (!ranges) return null
  const [start, end] = ranges.after
  const pasted = definitionsIn(state.doc.content, start, end)
  if (!pasted.size) return null
  const known = definitionsIn(before.doc.content)
  for (const name of callsIn(state.doc.content, start, end))
    if (!cutCalls.getState(state)!.includes(name)) pasted.delete(name)
  const { tr, schema } = state
  state.doc.descendants(({ text = '', marks, type }, pos) => {
    if (type.spec.code || marks.some((mark) => mark.type.spec.code)) return false
    for (const { 0: call, 1: label, index } of text.matchAll(/\[\^([^\s[\]]+)\]/g)) {
      const name = `^${identifierOf(label)}`
      // Text inside the pasted range is left alone: its calls are already nodes.
      if (!pasted.has(name) || known.has(name) || (pos + index >= start && pos + index < end)) continue
      const from = tr.mapping.map(pos + index)
      tr.replaceWith(from, from + call.length, schema.node('footnoteReference', { label }, undefined, marks))
    }
  })
  return tr.docChanged ? tr : null
}

/**
 * Keeps calls (`[^label]` references) in sync with their footnote: they are renamed and deleted with it. When it is cut
 * they become text, and turn back into calls when it is pasted.
 */
export const FootnoteCalls = Extension.create({
  name: 'footnoteCalls',

  addProseMirrorPlugins: () => [
    new Plugin({ key: new PluginKey('footnoteCalls'), appendTransaction: followFootnotes }),
    new Plugin<readonly string[]>({
      key: cutCalls,
      state: { init: () => [], apply: (tr, names) => tr.getMeta(cutCalls) ?? names },
      appendTransaction: restoreCalls,
    }),
  ],
})
