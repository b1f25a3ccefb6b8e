import type { Node } from '@tiptap/pm/model'
import { TextSelection, type Transaction } from '@tiptap/pm/state'
import { type ProsemirrorBinding, relativePositionToAbsolutePosition, type RelativeSelection } from '@tiptap/y-tiptap'
import { createAbsolutePositionFromRelativePosition, type Doc, getItem, type RelativePosition, XmlElement } from 'yjs'
import { sharedEnds } from '../../parser/shared-ends.ts'
import { isRemoved } from '../content/shared-content.ts'

/** How many characters on each side of a caret are compared, and how many have to match. */
const CONTEXT = 24
const ENOUGH = 3

/** A textblock's content with one character for each position. */
function lettersOf(block: Node): string {
  return block.children.map((child) => child.text ?? '\uFFFC'.repeat(child.nodeSize)).join('')
}

/**
 * Finds a position again by searching the changed range for the text around it. Yjs treats a moved block as a new one,
 * so relative positions do not follow it.
 */
function followText(tr: Transaction, pos: number): number | undefined {
  const { parent, parentOffset } = tr.before.resolve(pos)
  const from = tr.before.content.findDiffStart(tr.doc.content)
  const to = tr.before.content.findDiffEnd(tr.doc.content)?.b
  if (!parent.isTextblock || from === null || to === undefined) return
  const sides = (text: string, at: number): string[] => [
    text.slice(Math.max(0, at - CONTEXT), at),
    text.slice(at, at + CONTEXT),
  ]
  const [before, after] = sides(lettersOf(parent), parentOffset)
  let found: number | undefined
  let best = Math.max(1, Math.min(ENOUGH, parent.content.size)) - 0.5
  tr.doc.nodesBetween(Math.min(from, to), Math.max(from, to), (node, start) => {
    if (!node.isTextblock) return true
    const letters = lettersOf(node)
    for (let at = 0; at <= letters.length; at++) {
      if (letters[at - 1] !== before.at(-1) && letters[at] !== after[0]) continue
      const [left, right] = sides(letters, at)
      const score = sharedEnds(`<${left}`, `>${before}`)[1] + sharedEnds(right, after)[0]
      if (score > best) [best, found] = [score, start + 1 + at]
    }
    return false
  })
  return found
}

/** Whether the character or block that a relative position is anchored to still exists. */
function isAlive(doc: Doc, position: RelativePosition): boolean {
  if (position.item) return !getItem(doc.store, position.item).deleted
  const block = createAbsolutePositionFromRelativePosition(position, doc)?.type.parent
  return !(block instanceof XmlElement && isRemoved(block))
}

/** Converts a Yjs relative position to a ProseMirror position, if that is in inline content. */
export function resolve(binding: ProsemirrorBinding, position: RelativePosition, doc: Node): number | undefined {
  const pos = relativePositionToAbsolutePosition(binding.doc, binding.type, position, binding.mapping)
  return pos !== null && pos <= doc.content.size && doc.resolve(pos).parent.inlineContent ? pos : undefined
}

/** Keeps a text selection on the same characters through a transaction that applies remote edits. */
export function keepSelection(
  tr: Transaction,
  binding: ProsemirrorBinding,
  old: TextSelection,
  shared: RelativeSelection | undefined,
): void {
  const [$anchor, $head] = (['anchor', 'head'] as const).map((end) => {
    const position = shared?.[end]
    const held = position && isAlive(binding.doc, position) ? resolve(binding, position, tr.doc) : undefined
    const mapped = tr.mapping.mapResult(old[end], -1)
    return tr.doc.resolve(held ?? (mapped.deleted ? followText(tr, old[end]) : undefined) ?? mapped.pos)
  })
  tr.setSelection(TextSelection.between($anchor, $head))
}

/** Restores the selection that was saved with an undo step. */
export function restoreSelection(tr: Transaction, binding: ProsemirrorBinding, shared: RelativeSelection): void {
  const [anchor, head] = [shared.anchor, shared.head].map((end) => end && resolve(binding, end, tr.doc))
  if (typeof anchor === 'number' && typeof head === 'number')
    tr.setSelection(TextSelection.create(tr.doc, anchor, head))
}
