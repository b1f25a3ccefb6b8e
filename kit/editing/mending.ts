import { Extension } from '@tiptap/core'
import type { Node } from '@tiptap/pm/model'
import { type EditorState, Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'
import { isRichEdit } from '../../extensions/editing/changes.ts'
import { traitsOf } from '../../schema/traits.ts'
import { replaceWithMarkdown } from './reading.ts'

const isSource = (node: Node | null): boolean => !!traitsOf(node).undelimited

/** The positions of undelimited source nodes that were edited and not yet read again. */
const key = new PluginKey<readonly number[]>('mending')

function track(tr: Transaction, edited: readonly number[], before: EditorState): readonly number[] {
  const kept: readonly number[] = tr.getMeta(key) ?? edited
  if (!tr.docChanged) return kept
  const { $from, $to } = before.selection
  const touched = isRichEdit(tr) ? [$from, $to].filter(({ parent }) => isSource(parent)) : []
  const changed = touched.filter(($pos) => tr.doc.nodeAt(tr.mapping.map($pos.before())) !== $pos.parent)
  const mapped = [...kept, ...changed.map(($pos) => $pos.before())].map((pos) => tr.mapping.map(pos))
  return [...new Set(mapped)].filter((pos) => isSource(tr.doc.nodeAt(pos)))
}

function readAgain(transactions: readonly Transaction[], _: EditorState, state: EditorState): Transaction | null {
  const edited = key.getState(state)!
  const { from, to } = state.selection
  const pos = edited.find((start) => to <= start || from >= start + state.doc.nodeAt(start)!.nodeSize)
  if (pos === undefined || transactions.some((tr) => tr.docChanged && !isRichEdit(tr))) return null
  const node = state.doc.nodeAt(pos)!
  const { tr } = state
  replaceWithMarkdown(state, tr, { node, pos }, node.textContent)
  return tr.setMeta(
    key,
    edited.filter((other) => other !== pos),
  )
}

/** Reads source that the writer has edited again when the caret leaves it, so that source which is now valid becomes rich. */
export const Mending = Extension.create({
  name: 'mending',

  addProseMirrorPlugins: () => [
    new Plugin({ key, state: { init: () => [], apply: track }, appendTransaction: readAgain }),
  ],
})
