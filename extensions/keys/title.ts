// The keys of a container with the `titled` trait.
import type { ResolvedPos } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { isEmptyParagraph, traitsOf } from '../../schema/traits.ts'
import { placeFor } from '../editing/insert-block.ts'
import { caretAtEdge, caretOf, type Found, hasTitle, setCaret, unwrap } from '../editing/structure.ts'
import { toggleTitle } from '../editing/title.ts'
import { splitToParagraph } from './enter.ts'

/** The titled container whose first child holds the caret. */
function containerStartedBy($caret: ResolvedPos): Found | undefined {
  const node = $caret.node(-1)
  return traitsOf(node).titled && $caret.index(-1) === 0 ? { node, pos: $caret.before(-1) } : undefined
}

/** Enter goes from the title to the body. Before the title's words it makes room above the container. */
export function leaveTitle(tr: Transaction): boolean {
  const $caret = caretOf(tr.selection)
  const container = $caret && containerStartedBy($caret)
  if (!container || !hasTitle(container.node)) return false
  if (!$caret.parent.content.size && toggleTitle(tr, container)) return true
  if ($caret.parentOffset === 0 && $caret.parent.content.size) {
    const pos = placeFor(tr.doc.resolve(container.pos), -1)
    return pos !== undefined && !!tr.insert(pos, tr.doc.type.schema.nodes.paragraph.create())
  }
  const hasEmptyBody = $caret.pos === $caret.end() && isEmptyParagraph(container.node.maybeChild(1))
  return hasEmptyBody ? setCaret(tr, $caret.pos + 2) : splitToParagraph(tr, $caret)
}

/** Backspace at the container's start removes an empty title, or else takes the container off its blocks. */
export function unwrapAtStart(tr: Transaction): boolean {
  const $caret = caretAtEdge(tr.selection, -1)
  const container = $caret && containerStartedBy($caret)
  if (!container) return false
  const isTitleEmpty = hasTitle(container.node) && !$caret.parent.content.size
  return (isTitleEmpty && toggleTitle(tr, container)) || unwrap(tr, container)
}
