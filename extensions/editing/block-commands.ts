import { Extension, type JSONContent } from '@tiptap/core'
import { Fragment, type NodeRange } from '@tiptap/pm/model'
import { type Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { isCell, isItem, isList } from '../../schema/traits.ts'
import { moveIntoItem, moveOutOfItem } from '../list/nesting.ts'
import { command } from './edit.ts'
import { insertBlock, placeFor } from './insert-block.ts'
import { canPlace, deleteRanges, moveBlocks, placeBlocks } from './move-blocks.ts'
import { inEachCell, isAllOfParent, isPartOfParent, nodesOf, rangeOfParent, selectedBlocks } from './selected.ts'
import { type Direction, selectNear, shifted } from './stops.ts'
import { isGroup } from './structure.ts'
import { type BlockKind, turnInto } from './turn-into.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    blockCommands: {
      /** Inserts a block in place of an empty paragraph, or as near the caret as it can be. */
      insertBlock: (block: JSONContent) => ReturnType
      /** Moves the block at `pos`, or the selected blocks, above the one before. */
      moveBlockUp: (pos?: number) => ReturnType
      /** Moves the block at `pos`, or the selected blocks, below the one after. */
      moveBlockDown: (pos?: number) => ReturnType
      /** Moves the block at `pos`, or the selected blocks, into the last item of the list above. */
      moveIntoItem: (pos?: number) => ReturnType
      /** Moves the block at `pos`, or the selected blocks, out of their list item. */
      moveOutOfItem: (pos?: number) => ReturnType
      /** Puts a copy after the block at `pos`, or after the selected blocks. */
      duplicateBlock: (pos?: number) => ReturnType
      /** Deletes the block at `pos`, or the selected blocks. */
      deleteBlock: (pos?: number) => ReturnType
      /** Makes the selected blocks another kind of block, with the same text. */
      turnInto: (kind: BlockKind, attributes?: Record<string, unknown>) => ReturnType
    }
  }
}

const contentOf = (range: NodeRange): Fragment => Fragment.from(nodesOf(range))

/** Inserts blocks, and moves the selection into them if it was in `original`. */
function insertCopy(tr: Transaction, original: NodeRange, pos: number, selection: Selection): true {
  tr.insert(pos, contentOf(original))
  const offset = pos - original.start
  const { from, to } = selection
  if (from >= original.start && to <= original.end) tr.setSelection(shifted(selection, tr.doc, offset))
  else if (from >= original.end || to <= original.start) selectNear(tr, pos, 1)
  else tr.setSelection(TextSelection.between(tr.doc.resolve(pos), tr.doc.resolve(original.end + offset)))
  return true
}

/** Moves blocks that are not all siblings, past the neighbour of the one that leads. */
function moveAcross(tr: Transaction, ranges: NodeRange[], direction: Direction): boolean {
  const edge = direction < 0 ? ranges[0].start : ranges.at(-1)!.end
  const $edge = tr.doc.resolve(edge)
  const neighbour = direction < 0 ? $edge.nodeBefore : $edge.nodeAfter
  if (!neighbour) return false
  const target = edge + direction * neighbour.nodeSize
  return canPlace(ranges, tr.doc.resolve(target)) && moveBlocks(tr, ranges, target)
}

/** For blocks under an item's first line that have no more room in it: their place in the next item, or beside the list. */
function placeInNextItem(range: NodeRange, direction: Direction): number | undefined {
  const { parent, startIndex, endIndex, $from, depth } = range
  if (!isItem(parent) || !startIndex || (direction < 0 ? startIndex > 1 : endIndex < parent.childCount)) return
  const next = $from.node(depth - 1).maybeChild($from.index(depth - 1) + direction)
  if (next) return direction < 0 ? $from.before(depth) - 1 : $from.after(depth) + 1 + next.child(0).nodeSize
  const $item = $from.doc.resolve(direction < 0 ? $from.before(depth) : $from.after(depth))
  return placeFor($item, direction, parent.child(startIndex).type)
}

function move(tr: Transaction, direction: Direction, pos?: number): boolean {
  const ranges = selectedBlocks(tr, pos)
  if (ranges.length > 1) return moveAcross(tr, ranges, direction)
  let range = ranges.at(0)
  while (range && (isAllOfParent(range) || isPartOfParent(range))) range = rangeOfParent(range)
  if (!range) return false
  const { parent, startIndex, endIndex, start, end } = range
  const blocks = contentOf(range)
  const neighbour = parent.maybeChild(direction < 0 ? startIndex - 1 : endIndex)
  let target = placeInNextItem(range, direction)
  if (target === undefined && neighbour) {
    const [first, last] = direction < 0 ? [startIndex - 1, endIndex] : [startIndex, endIndex + 1]
    if (!parent.canReplace(first, last, direction < 0 ? blocks.addToEnd(neighbour) : blocks.addToStart(neighbour))) {
      return false
    }
    target = direction < 0 ? start - neighbour.nodeSize : end + neighbour.nodeSize
  } else if (target === undefined && range.depth > 0 && !isList(parent) && !isGroup(parent) && !isCell(parent)) {
    // From the edge of a container, a block moves out of it.
    const outer = rangeOfParent(range)
    target = placeFor(direction < 0 ? outer.$from : outer.$to, direction, blocks.child(0).type)
  }
  if (target === undefined) return false
  const { selection } = tr
  tr.delete(start, end)
  return insertCopy(tr, range, direction < 0 ? target : target - blocks.size, selection)
}

function duplicate(tr: Transaction, pos?: number): boolean {
  const ranges = selectedBlocks(tr, pos)
  const range = ranges.at(-1)
  if (range && ranges.length > 1) return canPlace(ranges, range.$to) && placeBlocks(tr, ranges, range.end)
  if (!range?.parent.canReplace(range.endIndex, range.endIndex, contentOf(range))) return false
  return insertCopy(tr, range, range.end, tr.selection)
}

/** Commands and keys that act on whole blocks. */
export const BlockCommands = Extension.create({
  name: 'blockCommands',

  addCommands: () => ({
    insertBlock: (block) =>
      command((tr) => {
        const { type, attrs, content } = tr.doc.type.schema.nodeFromJSON(block)
        // An empty tag is a self-closed one, so only what the schema requires is filled in.
        const node = type.isBlock && type.createAndFill(attrs, content)
        return !!node && insertBlock(tr, node)
      }),
    moveBlockUp: (pos) => command((tr) => move(tr, -1, pos)),
    moveBlockDown: (pos) => command((tr) => move(tr, 1, pos)),
    moveIntoItem: (pos) => command((tr) => moveIntoItem(tr, pos)),
    moveOutOfItem: (pos) => command((tr) => moveOutOfItem(tr, pos)),
    duplicateBlock: (pos) => (props) =>
      command((tr) => duplicate(tr, pos))(props) && !!props.tr.setMeta('preventAutolink', true),
    deleteBlock: (pos) => command((tr) => deleteRanges(tr, selectedBlocks(tr, pos))),
    turnInto: (kind, attributes) => command((tr) => inEachCell(tr, () => turnInto(tr, kind, attributes))),
  }),

  addKeyboardShortcuts: () => ({
    // At the page's ends these keys do nothing, rather than select.
    'Mod-Shift-ArrowUp': ({ editor }) => editor.commands.moveBlockUp() || true,
    'Mod-Shift-ArrowDown': ({ editor }) => editor.commands.moveBlockDown() || true,
    // Handled everywhere, because on a Mac the browser would leave the page.
    'Mod-]': ({ editor }) => editor.commands.moveIntoItem() || editor.commands.indentItem() || true,
    'Mod-[': ({ editor }) => editor.commands.moveOutOfItem() || editor.commands.outdentItem() || true,
    'Mod-d': ({ editor }) => editor.commands.duplicateBlock() || true,
    'Mod-Shift-Backspace': ({ editor }) => editor.commands.deleteBlock(),
  }),
})
