import { Fragment, type Mark, type Node, type Schema, Slice } from '@tiptap/pm/model'
import { NodeSelection, type Transaction } from '@tiptap/pm/state'
import { deleteSelection } from '../../extensions/editing/delete-selection.ts'
import { openParagraph } from '../../extensions/editing/insert-block.ts'
import { paragraphsOf } from '../../extensions/editing/plain-text.ts'
import { stopFrom } from '../../extensions/editing/stops.ts'
import { ancestor, caretAtEdge, inlineOf, isSolid, takesBlock } from '../../extensions/editing/structure.ts'
import { leaveInline } from '../../extensions/keys/inline-edges.ts'
import { splitItem } from '../../extensions/list/keys.ts'
import { clipboardRulesOf } from '../../schema/editing-rules.ts'
import { isItem, isList, traitsOf } from '../../schema/traits.ts'
import { insertWithLabels } from './pasted-labels.ts'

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
  const around = marksAround(tr)
  const isOnBlock = tr.selection instanceof NodeSelection && tr.selection.node.isBlock
  const isOnPart = traitsOf(tr.selection.$from.parent).slot || (isOnBlock && !takesBlock(tr.selection.$to))
  if (isOnPart) openParagraph(tr, tr.selection.to, 1)
  if (tr.selection.$from.parent.inlineContent) deleteSelection(tr)
  const inline = inlineOf(slice)
  if (!inline) leaveInline(tr)
  const { $from } = tr.selection
  if (!$from.parent.inlineContent) return insertBlocks(tr, slice)

  const container = $from.node(-1)
  const line = clipboardRulesOf(container).asInline?.(slice, container)
  if (line) return insertWords(tr, line, around)
  const takesNoBlock = $from.parent.isInline || !takesBlock(tr.doc.resolve($from.after()))
  if (inline && (takesNoBlock || $from.parent.content.size)) return insertWords(tr, inline, around)
  if (takesNoBlock) openParagraph(tr, $from.pos, 1)
  const isItems = isItem(container) && slice.content.childCount === 1 && isList(slice.content.firstChild)
  return isItems ? insertItems(tr, slice) : insertBlocks(tr, slice)
}

/** Puts a slice in place of the selection, without splitting what must stay whole, such as a wrapper. */
export function insertSlice(tr: Transaction, slice: Slice, notes: readonly Node[] = []): boolean {
  return insertWithLabels(tr, slice, notes, (fitted) => replaceSelection(tr, fitted))
}

/** The innermost node round the selection that has its own way to take a paste. */
export function pasteTarget(tr: Transaction): Node | undefined {
  return ancestor(tr.selection.$head, (node) => !!clipboardRulesOf(node).paste)?.node
}

/** Offers a paste to that node. */
export function pasteIntoTarget(tr: Transaction, slice: Slice, notes: readonly Node[] = []): boolean {
  const target = pasteTarget(tr)
  const paste = target && clipboardRulesOf(target).paste
  return !!paste && insertWithLabels(tr, slice, notes, (fitted) => paste(tr, fitted))
}
