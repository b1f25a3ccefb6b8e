import type { Node, Schema } from '@tiptap/pm/model'
import type { Array as YArray, Text, Transaction } from 'yjs'
import type { Packed } from './pack.ts'
import { Tree } from './read/tree.ts'
import { type Change, Edit } from './sequence/edit.ts'
import { Markup } from './sequence/markup.ts'
import { Sequence } from './sequence/sequence.ts'
import { type Hint, writeChange, writePage } from './write/write.ts'

/** A page's text and log, read and written as a ProseMirror document. */
export class Content {
  readonly sequence: Sequence
  readonly tree: Tree

  constructor(text: Text, log: YArray<Packed>, schema: Schema) {
    this.sequence = new Sequence(text, log)
    this.tree = new Tree(this.sequence, new Markup(schema))
  }

  /** Makes changes to the sequence, and returns them. */
  edit(transaction: Transaction, change: (edit: Edit) => void): Change[] {
    const edit = new Edit(this.sequence, transaction)
    try {
      change(edit)
    } finally {
      edit.finish()
    }
    return edit.changes
  }

  /**
   * Makes the content read as `doc`. One pass nearly always does. Each is read back, since what a character inherits
   * from its neighbours can change with them, and the next pass then sets it outright.
   */
  write(transaction: Transaction, doc: Node, hint: Hint = {}): Change[] {
    const { tree } = this
    const passes = [
      (edit: Edit) => writeChange(tree, edit, doc, hint),
      (edit: Edit) => writeChange(tree, edit, doc, {}),
      (edit: Edit) => writePage(tree, edit, doc),
    ]
    let changes: Change[] = []
    tree.read()
    for (const pass of passes) {
      if (tree.adopt(doc)) break
      changes = changes.concat(this.edit(transaction, pass))
      tree.read()
    }
    return changes
  }
}
