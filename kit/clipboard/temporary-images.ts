import type { EditorState, Transaction } from '@tiptap/pm/state'
import { changedRanges } from '../../extensions/editing/changes.ts'
import { type Found, is } from '../../extensions/editing/structure.ts'

/** An image that was taken out of a paste, and where it stood. A transaction lists them in its meta `pastedImages`. */
export interface PastedImage {
  pos: number
  src: string
  alt: string | null
}

/** Whether an image's address holds the picture itself, or works only on this machine. */
export function isTemporaryAddress(src: unknown): boolean {
  return typeof src === 'string' && /^\s*(?:data|blob|file|cid|webkit-fake-url):/i.test(src)
}

/** Takes such images out of what was just pasted, so that they can be uploaded instead. */
export function removeTemporaryImages(
  transactions: readonly Transaction[],
  before: EditorState,
  state: EditorState,
): Transaction | null {
  const ranges = changedRanges(transactions, before, state)
  const found: Found[] = []
  if (ranges) {
    state.doc.nodesBetween(...ranges.after, (node, pos) => {
      if (is(node, 'image') && isTemporaryAddress(node.attrs.src)) found.push({ node, pos })
    })
  }
  if (!found.length) return null
  const { tr } = state
  for (const { pos } of found.toReversed()) tr.delete(pos, pos + 1)
  const images = found.map(({ node, pos }): PastedImage => ({
    pos: tr.mapping.map(pos),
    src: node.attrs.src,
    alt: node.attrs.alt,
  }))
  return tr.setMeta('pastedImages', images)
}
