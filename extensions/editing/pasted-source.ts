// Pasted text is read as Markdown, which takes `__` from `__init__` and the indentation from code. The text is
// remembered for as long as its blocks are unchanged, so that making code of them gives back all that was pasted.
import type { Node } from '@tiptap/pm/model'
import { TextSelection, type Transaction } from '@tiptap/pm/state'
import { selectedSpan } from './selected.ts'

/** By the first of the blocks. */
const sources = new WeakMap<Node, { blocks: readonly Node[]; text: string }>()

/** Notes that some neighbouring blocks were read from a pasted text. */
export function rememberSource(blocks: readonly Node[], text: string): void {
  // A pasted fence is code already.
  if (text && !blocks.every((block) => block.type.spec.code)) sources.set(blocks[0], { blocks, text })
}

/** Replaces each paste that the selection reaches from its first block to its last by a paragraph of its exact text. */
export function restoreSource(tr: Transaction): void {
  const { $from, $to } = selectedSpan(tr.selection)
  const [from, to] = [$from.pos, $to.pos]
  const found: { start: number; end: number; text: string }[] = []
  tr.doc.nodesBetween(from, to, (node, start, parent, index) => {
    const source = sources.get(node)
    if (!source?.blocks.every((block, at) => parent?.maybeChild(index + at) === block)) return true
    const end = source.blocks.reduce((pos, block) => pos + block.nodeSize, start)
    const [first, last] = [TextSelection.near(tr.doc.resolve(start)), TextSelection.near(tr.doc.resolve(end), -1)]
    const isWhole = from <= first.$to.end() && to >= last.$from.start()
    if (isWhole && start >= (found.at(-1)?.end ?? 0)) found.push({ start, end, text: source.text })
    return !isWhole
  })
  if (!found.length) return
  const { schema } = tr.doc.type
  const [head, tail] = [Math.min(from, found[0].start + 1), tr.doc.content.size - Math.max(to, found.at(-1)!.end - 1)]
  for (const { start, end, text } of found.toReversed())
    tr.replaceWith(start, end, schema.nodes.paragraph.create(null, schema.text(text)))
  tr.setSelection(TextSelection.between(tr.doc.resolve(head), tr.doc.resolve(tr.doc.content.size - tail)))
}
