import type { Editor } from '@tiptap/core'
import type { NodeRange } from '@tiptap/pm/model'
import { openParagraph } from '../../../extensions/editing/insert-block.ts'
import { foundIn } from '../../../extensions/editing/selected.ts'
import { setCaret } from '../../../extensions/editing/structure.ts'
import { isEmptyParagraph, isItem } from '../../../schema/traits.ts'
import { runEdit } from '../../run-edit.ts'
import { setPanels } from '../panels.ts'

/** Opens an empty line below some blocks, with the menu of what it can become. Below an item it is another item. */
export function addBelow(editor: Editor, ranges: NodeRange[]): void {
  const { node, pos } = foundIn(ranges).at(-1)!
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
