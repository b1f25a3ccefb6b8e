import type { EditorState, Transaction } from '@tiptap/pm/state'
import { is } from '../../schema/traits.ts'

/** An image that was taken out of a paste, and where it stood. A transaction lists them in its meta `pastedImages`. */
interface PastedImage {
  pos: number
  src: string
  alt: string | null
}

/** Whether an image's address holds the picture itself, or works only on this machine. */
export function isTemporaryAddress(src: unknown): boolean {
  return typeof src === 'string' && /^\s*(?:data|blob|file|cid|webkit-fake-url):/i.test(src)
}

/** Takes such images out of what a transaction brought in, and lists them on it so that they can be uploaded instead. */
export function removeTemporaryImages(
  [brought, ...later]: readonly Transaction[],
  state: EditorState,
): Transaction | null {
  const images: PastedImage[] = []
  const range = brought.changedRange()
  if (!range) return null
  brought.doc.nodesBetween(range.from, range.to, (node, pos) => {
    if (is(node, 'image') && isTemporaryAddress(node.attrs.src))
      images.push({ pos, src: node.attrs.src, alt: node.attrs.alt })
  })
  if (!images.length) return null
  brought.setMeta('pastedImages', images)
  const { tr } = state
  for (const image of images.toReversed()) {
    const pos = later.reduce((at, { mapping }) => mapping.map(at), image.pos)
    tr.delete(pos, pos + 1)
  }
  return tr
}
