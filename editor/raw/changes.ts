import { type Chunk, getChunks, unifiedMergeView } from '@codemirror/merge'
import type { Extension } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { Undo2 } from 'lucide'
import { buttonElement } from '../../ui/button.tsx'
import type { Host } from '../host.ts'
import type { SourceText } from './source-text.ts'
import { sourceField } from './syntax/source-field.ts'

/** The text with one change taken back. The saved lines return byte for byte, with the endings that they had. */
export function reverted(now: SourceText, saved: SourceText, chunk: Chunk): string {
  // Among blank lines a chunk's ends can be a line out, so its length in the saved text comes from its changes.
  const removed = chunk.changes.reduce((sum, { fromA, toA, fromB, toB }) => sum + toA - fromA - (toB - fromB), 0)
  const { fromA, fromB } = chunk
  const toB = Math.max(chunk.toB, fromB - removed)
  const toA = fromA + (toB - fromB) + removed
  // A chunk includes its last line's ending, so the last chunk ends one character past the text.
  const insert = saved.text.slice(saved.offsetAt(fromA), saved.offsetAt(toA))
  return now.spliced([{ from: fromB, to: Math.min(toB, now.shown.length), insert }])
}

/** Shows how the source differs from the saved text, with a button to revert each change. */
export function changesView(saved: SourceText, host: Host, onRevert: (text: string) => void): Extension {
  const revert = (button: HTMLElement) => {
    const view = EditorView.findFromDOM(button.closest('.cm-editor')!)!
    const pos = view.posAtDOM(button)
    const chunk = getChunks(view.state)?.chunks.find(({ fromB, endB }) => fromB <= pos && pos <= endB)
    if (!chunk) return
    view.dispatch({ selection: { anchor: pos } })
    onRevert(reverted(view.state.field(sourceField).source, saved, chunk))
  }
  const revertButton = () => {
    const button = buttonElement({ icon: Undo2, text: host.labels.changesRevert, onClick: () => revert(button) })
    button.dataset.variant = 'outline'
    return button
  }
  return unifiedMergeView({
    original: saved.shown,
    collapseUnchanged: { margin: 3, minSize: 6 },
    mergeControls: (type) => (type === 'reject' ? revertButton() : document.createElement('span')),
  })
}
