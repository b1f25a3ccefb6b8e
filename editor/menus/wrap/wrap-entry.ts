import { Fragment, type Node, type NodeRange, Slice } from '@tiptap/pm/model'
import type { Selection, Transaction } from '@tiptap/pm/state'
import { ReplaceAroundStep } from '@tiptap/pm/transform'
import { leaveCaret } from '../../../extensions/editing/leave-caret.ts'
import { nodesOf, rangeOfParent, selectedBlocks } from '../../../extensions/editing/selected.ts'
import { setCaret, takesBlock } from '../../../extensions/editing/structure.ts'
import { isMadeOfParts, rangeToWrap } from '../../../extensions/editing/wrap.ts'
import type { SyntaxCommand } from '../../../schema/syntax-menus.ts'
import { editTitle, openSettings } from '../../views/index.ts'

/** The siblings that a wrap takes: the blocks that the block menu acts on, or the whole of which they are parts. */
export function blocksToWrap(tr: Transaction): NodeRange | undefined {
  const ranges = selectedBlocks(tr)
  let range = ranges.length > 1 ? rangeToWrap(tr) : ranges.at(0)
  while (range && isMadeOfParts(range.parent)) range = rangeOfParent(range)
  if (!range || !takesBlock(tr.doc.resolve(range.start))) return
  // A quote stands for any container here. Front matter, for one, goes in none.
  const { blockquote } = tr.doc.type.schema.nodes
  const fits = range.parent.canReplaceWith(range.startIndex, range.endIndex, blockquote)
  return fits && blockquote.validContent(Fragment.from(nodesOf(range))) ? range : undefined
}

/**
 * Moves the blocks in a range into the container directly before them, in place of the content of the node that holds
 * the caret. It gives that node's position. The blocks are not replaced, so positions in them are still mapped.
 */
function moveIntoContainer(tr: Transaction, from: number, to: number): number | undefined {
  const { $from: $caret } = tr.selection
  const $blocks = tr.doc.resolve(from)
  const start = from - ($blocks.nodeBefore?.nodeSize ?? 0)
  if ($caret.pos <= start || $caret.pos >= from || $caret.depth < $blocks.depth + 2) return
  let container: Node = $caret.node(-1).copy()
  for (let depth = $caret.depth - 2; depth > $blocks.depth; depth--) {
    container = $caret.node(depth).copy($caret.node(depth).content.replaceChild($caret.index(depth), container))
  }
  const slice = new Slice(Fragment.from(container), 0, 0)
  const step = new ReplaceAroundStep(start, to, from, to, slice, $caret.start(-1) - start)
  return tr.maybeStep(step).failed ? undefined : $caret.before(-1)
}

/**
 * Turns an entry that inserts a container into one that wraps the selected blocks in it. The entry is run on an empty
 * line above the blocks, so it needs to know nothing of wrapping.
 */
export function wrapEntry({ opensForm, editsTitle, ...entry }: SyntaxCommand): SyntaxCommand {
  let before: { selection: Selection; steps: number; from: number; to: number } | undefined
  let pos: number | undefined

  function openLine(tr: Transaction): boolean {
    const range = blocksToWrap(tr)
    before = range && { selection: tr.selection, steps: tr.steps.length, from: range.start, to: range.end }
    return !!range && setCaret(tr.insert(range.start, tr.doc.type.schema.nodes.paragraph.create()), range.start + 1)
  }

  function fill(tr: Transaction): boolean {
    const mapped = (at: number, side: number) => tr.mapping.slice(before?.steps).map(at, side)
    pos = before && moveIntoContainer(tr, mapped(before.from, 1), mapped(before.to, -1))
    // TipTap dispatches a chain also when one of its commands fails.
    if (!before || pos === undefined) return !tr.setMeta('preventDispatch', true)
    return leaveCaret(tr.setSelection(before.selection.map(tr.doc, tr.mapping.slice(before.steps))))
  }

  return {
    ...entry,
    edit(chain, answers) {
      chain.command(({ tr }) => openLine(tr))
      entry.edit?.(chain, answers)
      return chain.command(({ tr }) => fill(tr))
    },
    run(editor) {
      if (pos === undefined) return
      if (opensForm) openSettings(editor, pos)
      else if (editsTitle) editTitle(editor, pos)
      entry.run?.(editor)
    },
  }
}
