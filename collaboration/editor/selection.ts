import { type Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { idAt, posOf } from '../read/positions.ts'
import type { Tree } from '../read/tree.ts'
import type { Id } from '../sequence/characters.ts'

/** A selection as the characters that its ends come after. It means the same to every writer, whatever is edited. */
export interface SharedSelection {
  anchor: Id
  head: Id
}

/** Converts a selection in the tree's document. */
export function share(tree: Tree, selection: Pick<Selection, 'anchor' | 'head'>): SharedSelection | undefined {
  const head = idAt(tree, selection.head)
  const anchor = selection.anchor === selection.head ? head : idAt(tree, selection.anchor)
  return anchor && head && { anchor, head }
}

/** Where a shared selection is in the tree's document. */
export function locate(tree: Tree, selection: SharedSelection): { anchor: number; head: number } | undefined {
  const [anchor, head] = [posOf(tree, selection.anchor), posOf(tree, selection.head)]
  return anchor === undefined || head === undefined ? undefined : { anchor, head }
}

/** Sets the selection of a transaction whose document is the tree's. */
export function select(tr: Transaction, tree: Tree, selection: SharedSelection): void {
  const found = locate(tree, selection)
  if (found) tr.setSelection(TextSelection.between(tr.doc.resolve(found.anchor), tr.doc.resolve(found.head)))
}
