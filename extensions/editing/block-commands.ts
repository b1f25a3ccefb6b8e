import { Extension, type JSONContent } from '@tiptap/core'
import { Fragment, NodeRange } from '@tiptap/pm/model'
import { NodeSelection, type Selection, type Transaction } from '@tiptap/pm/state'
import { command } from './edit.ts'
import { insertBlock, placeFor } from './insert-block.ts'
import { type Direction, selectNear, shifted } from './stops.ts'
import { is, isCell, isGroup, isItem, isList } from './structure.ts'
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
      /** Puts a copy after the block at `pos`, or after the selected blocks. */
      duplicateBlock: (pos?: number) => ReturnType
      /** Deletes the block at `pos`, or the selected blocks. */
      deleteBlock: (pos?: number) => ReturnType
      /** Makes the selected blocks another kind of block, with the same text. */
      turnInto: (kind: BlockKind, attributes?: Record<string, unknown>) => ReturnType
    }
  }
}

function rangeOfParent({ $from, depth }: NodeRange): NodeRange {
  return new NodeRange($from.doc.resolve($from.before(depth)), $from.doc.resolve($from.after(depth)), depth - 1)
}

/** Whether some nodes are no blocks of their own, like a row, a code tab or the words of a paragraph. */
function isPartOfParent({ parent }: NodeRange): boolean {
  return parent.inlineContent || is(parent, 'magicBlock', 'codeTabs', 'figure', 'table', 'tableRow')
}

/** Whether the caret in some blocks stands for their parent, as in the first line of an item or the title of a callout. */
function standsForParent({ parent, startIndex }: NodeRange): boolean {
  if (is(parent, 'caption')) return true
  if (isCell(parent)) return parent.childCount === 1
  return startIndex === 0 && (isItem(parent) || (is(parent, 'callout') && is(parent.firstChild, 'heading')))
}

/** The block at `pos`, or the blocks that a writer would say are selected. */
export function blocksAt(tr: Transaction, pos?: number): NodeRange | undefined {
  const node = pos !== undefined && pos >= 0 && pos < tr.doc.content.size ? tr.doc.nodeAt(pos) : null
  if (pos !== undefined && !node) return
  const $from = node ? tr.doc.resolve(pos!) : tr.selection.$from
  const $to = node ? tr.doc.resolve(pos! + node.nodeSize) : tr.selection.$to
  if ($from.pos === $to.pos && !$from.parent.inlineContent) return
  let range = $from.blockRange($to) ?? undefined
  // A block that is pointed out means itself: deleting the code in a cell must not take the table.
  const isExact = (node ?? (tr.selection instanceof NodeSelection ? tr.selection.node : null))?.isBlock
  while (range && range.depth > 0 && (isPartOfParent(range) || (!isExact && standsForParent(range))))
    range = rangeOfParent(range)
  return range
}

function contentOf({ parent, startIndex, endIndex }: NodeRange): Fragment {
  return Fragment.from(parent.children.slice(startIndex, endIndex))
}

function isAllOfParent({ parent, startIndex, endIndex, depth }: NodeRange): boolean {
  return depth > 0 && startIndex === 0 && endIndex === parent.childCount
}

/** Inserts blocks, and moves the selection into them if it was in `original`. */
function insertCopy(tr: Transaction, original: NodeRange, pos: number, selection: Selection): true {
  tr.insert(pos, contentOf(original))
  if (selection.from < original.start || selection.to > original.end) return selectNear(tr, pos, 1)
  tr.setSelection(shifted(selection, tr.doc, pos - original.start))
  return true
}

function move(tr: Transaction, direction: Direction, pos?: number): boolean {
  let range = blocksAt(tr, pos)
  while (range && (isAllOfParent(range) || isPartOfParent(range))) range = rangeOfParent(range)
  if (!range) return false
  const { parent, startIndex, endIndex, start, end } = range
  const blocks = contentOf(range)
  const neighbour = parent.maybeChild(direction < 0 ? startIndex - 1 : endIndex)
  let target: number | undefined
  if (neighbour) {
    const [first, last] = direction < 0 ? [startIndex - 1, endIndex] : [startIndex, endIndex + 1]
    if (!parent.canReplace(first, last, direction < 0 ? blocks.addToEnd(neighbour) : blocks.addToStart(neighbour))) {
      return false
    }
    target = direction < 0 ? start - neighbour.nodeSize : end + neighbour.nodeSize
  } else if (range.depth > 0 && !isList(parent) && !isGroup(parent) && !isCell(parent)) {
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
  const range = blocksAt(tr, pos)
  if (!range?.parent.canReplace(range.endIndex, range.endIndex, contentOf(range))) return false
  return insertCopy(tr, range, range.end, tr.selection)
}

/** Deletes blocks, with a list, quote, footnote or group that they were all of. Any other parent keeps an empty paragraph. */
export function deleteBlocks(tr: Transaction, blocks: NodeRange, direction: Direction = 1): true {
  let range = blocks
  const goesWithContent = ({ parent }: NodeRange): boolean =>
    isList(parent) ||
    isItem(parent) ||
    isGroup(parent) ||
    is(parent, 'blockquote', 'footnoteDefinition', 'magicBlock', 'codeTabs')
  while (isAllOfParent(range) && goesWithContent(range)) range = rangeOfParent(range)
  const { parent, startIndex, endIndex, start, end } = range
  if (isAllOfParent(range) || !parent.canReplace(startIndex, endIndex)) {
    return selectNear(tr.replaceWith(start, end, parent.type.schema.nodes.paragraph.create()), start, 1)
  }
  // The caret stays in the same container.
  const side = startIndex === 0 ? 1 : endIndex === parent.childCount ? -1 : direction
  return selectNear(tr.delete(start, end), start, side)
}

function remove(tr: Transaction, pos?: number): boolean {
  const range = blocksAt(tr, pos)
  return !!range && deleteBlocks(tr, range)
}

/** Commands and keys that act on whole blocks. */
export const BlockCommands = Extension.create({
  name: 'blockCommands',

  addCommands: () => ({
    insertBlock: (block) =>
      command((tr) => {
        const { type, attrs, content } = tr.doc.type.schema.nodeFromJSON(block)
        // An empty component is a self-closed one, so only what the schema requires is filled in.
        const node = type.isBlock && type.createAndFill(attrs, content)
        return !!node && insertBlock(tr, node)
      }),
    moveBlockUp: (pos) => command((tr) => move(tr, -1, pos)),
    moveBlockDown: (pos) => command((tr) => move(tr, 1, pos)),
    duplicateBlock: (pos) => (props) =>
      command((tr) => duplicate(tr, pos))(props) && !!props.tr.setMeta('preventAutolink', true),
    deleteBlock: (pos) => command((tr) => remove(tr, pos)),
    turnInto: (kind, attributes) => command((tr) => turnInto(tr, kind, attributes)),
  }),

  addKeyboardShortcuts: () => ({
    // At the page's ends these keys do nothing, rather than select.
    'Mod-Shift-ArrowUp': ({ editor }) => editor.commands.moveBlockUp() || true,
    'Mod-Shift-ArrowDown': ({ editor }) => editor.commands.moveBlockDown() || true,
    'Mod-d': ({ editor }) => editor.commands.duplicateBlock() || true,
    'Mod-Shift-Backspace': ({ editor }) => editor.commands.deleteBlock(),
  }),
})
