import type { EditorState, Transaction } from '@tiptap/pm/state'
import { is } from '../../schema/traits.ts'

/** An image that was removed from a paste, and its position. A transaction lists them in its meta `pastedImages`. */
interface PastedImage {
  pos: number
  src: string
  alt: string | null
}

/** Whether an image's address holds the picture itself, or works only on this machine. */
export function isTemporaryAddress(src: unknown): boolean {
  return typeof src === 'string' && /^\s*(?:data|blob|file|cid|webkit-fake-url):/i.test(src)
}

/**
 * Removes images with temporary addresses from the inserted content, and lists them in the transaction's meta so that
 * they can be uploaded.
 */
export function removeTemporaryImages(
  [insertion, ...later]: readonly Transaction[],
  state: EditorState,
): Transaction | null {
  const images: PastedImage[] = []
  const range = insertion.changedRange()
  if (!range) return null
  insertion.doc.nodesBetween(range.from, range.to, (node, pos) => {
    if (is(node, 'image') && isTemporaryAddress(node.attrs.src))
      images.push({ pos, src: node.attrs.src, alt: node.attrs.alt })
  })
  if (!images.length) return null
  insertion.setMeta('pastedImages', images)
  const { tr } = state
  for (const image of images.toReversed()) {
    const pos = later.reduce((at, { mapping }) => mapping.map(at), image.pos)
    tr.delete(pos, pos + 1)
  }
  return tr
}
