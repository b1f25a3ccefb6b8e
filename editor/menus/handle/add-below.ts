import type { Editor } from '@tiptap/core'
import { openParagraph } from '../../../extensions/editing/insert-block.ts'
import { type Found, isItem, setCaret } from '../../../extensions/editing/structure.ts'
import { isEmptyParagraph } from '../../../extensions/mapping.ts'
import { setPanels } from '../panels.ts'
import { runEdit } from '../run-edit.ts'

/** Opens an empty line below a block, with the menu of what it can become. Below an item it is another item. */
export function addBelow(editor: Editor, { node, pos }: Found): void {
  const end = pos + node.nodeSize
  runEdit(editor, (chain) =>
    chain.command(({ tr }) => {
      if (isEmptyParagraph(node)) return setCaret(tr, pos + 1)
      if (!isItem(node)) return openParagraph(tr, end, 1)
      return setCaret(tr.insert(end, node.type.create(null, editor.schema.node('paragraph'))), end + 2)
    }),
  )
  // A list with its own field, not a typed slash, so that closing it leaves nothing in the page.
  if (!isItem(node)) setPanels(editor, { dialog: { kind: 'insert' } })
}
