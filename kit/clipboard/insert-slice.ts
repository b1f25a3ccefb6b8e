import { Fragment, type Mark, type Node, type Schema, Slice } from '@tiptap/pm/model'
import { NodeSelection, type Transaction } from '@tiptap/pm/state'
import { __clipCells, __insertCells, __pastedCells, CellSelection } from '@tiptap/pm/tables'
import { Transform } from '@tiptap/pm/transform'
import { deleteSelection } from '../../extensions/editing/delete-selection.ts'
import { adopt, stateAfter } from '../../extensions/editing/edit.ts'
import { openParagraph } from '../../extensions/editing/insert-block.ts'
import { paragraphsOf } from '../../extensions/editing/plain-text.ts'
import { stopFrom } from '../../extensions/editing/stops.ts'
import { caretAtEdge, isSolid, takesBlock } from '../../extensions/editing/structure.ts'
import { leaveInline } from '../../extensions/keys/inline-edges.ts'
import { splitItem } from '../../extensions/list/keys.ts'
import { isPipesOnly, keepingShape, selectedCells } from '../../extensions/table/edits.ts'
import { is, isCell, isItem, isList } from '../../schema/traits.ts'
import { insertWithLabels } from './pasted-labels.ts'
import { asOneLine, fitsOneLine } from './pipe-shape.ts'

/** The inline content of a slice that is a part of one textblock, whatever was round that. */
function inlineOf({ content, openStart, openEnd }: Slice): Fragment | undefined {
  let inner = content
  for (let depth = Math.min(openStart, openEnd); depth > 0 && inner.childCount === 1; depth--)
    inner = inner.child(0).content
  return inner.firstChild?.isInline ? inner : undefined
}

/** Plain text as a slice. */
export function plainSlice(text: string, schema: Schema, marks?: readonly Mark[]): Slice {
  return new Slice(Fragment.from(paragraphsOf(text, schema, marks)), 1, 1)
}

/** Those of some marks that all of the selection has. */
export function marksThroughout({ doc, selection }: Transaction, marks: readonly Mark[]): readonly Mark[] {
  if (!selection.empty)
    doc.nodesBetween(selection.from, selection.to, (node) => {
      if (node.isInline && node.isLeaf) marks = marks.filter((mark) => mark.isInSet(node.marks))
    })
  return marks
}

/** The marks of what is pasted in the middle of a link or of bold text, or over words that all have them. */
function marksAround(tr: Transaction): readonly Mark[] {
  const { $from, empty } = tr.selection
  const after = $from.nodeAfter?.marks ?? []
  if (!empty) return marksThroughout(tr, $from.marksAcross(tr.selection.$to) ?? [])
  return tr.storedMarks ?? $from.nodeBefore?.marks.filter((mark) => mark.isInSet(after)) ?? []
}

function insertWords(tr: Transaction, content: Fragment, around: readonly Mark[]): true {
  const marked = content.content.map((node) => node.mark(node.marks.reduce((set, mark) => mark.addToSet(set), around)))
  tr.replaceSelection(new Slice(Fragment.from(marked), 0, 0))
  return true
}

/** Items that are pasted into an item become its siblings. */
function insertItems(tr: Transaction, { content, openStart }: Slice): true {
  if (!openStart && caretAtEdge(tr.selection, 1)?.parentOffset) splitItem(tr)
  tr.replaceSelection(Slice.maxOpen(content, false))
  return true
}

function insertBlocks(tr: Transaction, slice: Slice): true {
  const { childCount, lastChild } = slice.content
  if (childCount === 1 && !slice.openStart && !slice.openEnd) tr.replaceSelectionWith(lastChild!, false)
  else tr.replaceSelection(slice)
  // The caret goes on after a block that it cannot be in.
  let end = tr.selection.to
  tr.mapping.maps.at(-1)?.forEach((_from, _to, _newFrom, newTo) => (end = newTo))
  const stop = lastChild?.isBlock && isSolid(lastChild) && stopFrom(tr.doc.resolve(end), 1)
  if (stop) tr.setSelection(stop)
  return true
}

function replaceSelection(tr: Transaction, slice: Slice): boolean {
  const { schema } = tr.doc.type
  const around = marksAround(tr)
  const isOnBlock = tr.selection instanceof NodeSelection && tr.selection.node.isBlock
  const isOnPart = is(tr.selection.$from.parent, 'figureImage') || (isOnBlock && !takesBlock(tr.selection.$to))
  if (isOnPart) openParagraph(tr, tr.selection.to, 1)
  if (tr.selection.$from.parent.inlineContent) deleteSelection(tr)
  const inline = inlineOf(slice)
  if (!inline) leaveInline(tr)
  const { $from } = tr.selection
  if (!$from.parent.inlineContent) return insertBlocks(tr, slice)

  const container = $from.node(-1)
  const isCellLine = isCell(container) && container.childCount === 1
  if (isCellLine && (inline || isPipesOnly(schema) || fitsOneLine(slice.content))) {
    return insertWords(tr, asOneLine(inline ?? slice.content, schema), around)
  }
  const isHeld = $from.parent.isInline || !takesBlock(tr.doc.resolve($from.after()))
  if (inline && (isHeld || $from.parent.content.size)) return insertWords(tr, inline, around)
  if (isHeld) openParagraph(tr, $from.pos, 1)
  const isItems = isItem(container) && slice.content.childCount === 1 && isList(slice.content.firstChild)
  return isItems ? insertItems(tr, slice) : insertBlocks(tr, slice)
}

/** Puts a slice in place of the selection, without splitting what must stay whole: a cell, a figure, a magic block. */
export function insertSlice(tr: Transaction, slice: Slice, notes: readonly Node[] = []): boolean {
  return insertWithLabels(tr, slice, notes, (fitted) => replaceSelection(tr, fitted))
}

/** A cell with a slice in it: as lines of one paragraph, unless that would lose blocks that the cell can hold. */
function cellOf(slice: Slice, schema: Schema): Node {
  const { tableCell, paragraph } = schema.nodes
  const inline = inlineOf(slice)
  if (inline || isPipesOnly(schema) || fitsOneLine(slice.content))
    return tableCell.create(null, paragraph.create(null, asOneLine(inline ?? slice.content, schema)))
  const empty = tableCell.createAndFill()!
  return new Transform(empty).replace(0, empty.content.size, slice).doc
}

function replaceCells(tr: Transaction, slice: Slice): boolean {
  const rect = selectedCells(tr)
  if (!rect) return false
  const isOverCells = tr.selection instanceof CellSelection
  let cells = __pastedCells(slice)
  if (!cells && !isOverCells) return false
  cells ??= { width: 1, height: 1, rows: [Fragment.from(cellOf(slice, tr.doc.type.schema))] }
  const [width, height] = [rect.right - rect.left, rect.bottom - rect.top]
  // What is smaller than the selection is repeated, and what is larger is never cut off.
  const fitted = __clipCells(cells, Math.max(width, cells.width), Math.max(height, cells.height))
  return keepingShape(() => {
    __insertCells(stateAfter(tr), (trial) => adopt(tr, trial), rect.tableStart, rect, fitted)
    return true
  })(tr)
}

/** Pastes cells over the cells of a table, which grows to take them. Anything else fills the selected cells. */
export function pasteCells(tr: Transaction, slice: Slice, notes: readonly Node[] = []): boolean {
  return !!selectedCells(tr) && insertWithLabels(tr, slice, notes, (fitted) => replaceCells(tr, fitted))
}
