import type { Editor } from '@tiptap/core'
import type { Node } from '@tiptap/pm/model'
import { NodeSelection } from '@tiptap/pm/state'
import { selectedSpan } from '../../extensions/editing/selected.ts'
import { listKindOf } from '../../extensions/list/kind.ts'
import type { SyntaxBlockType } from '../../schema/syntax-menus.ts'
import { is, isItem, traitsOf } from '../../schema/traits.ts'
import { hostOf } from '../host.ts'
import { toolbarContents } from './toolbar/contents.ts'

/** The block types that the schema has. */
export function blockTypes(editor: Editor): SyntaxBlockType[] {
  return toolbarContents(hostOf(editor)).blockTypes.filter(({ node }) => editor.schema.nodes[node])
}

/** What a writer would call the block at the selection. A paragraph goes by the list or other block type round it. */
export function currentType(editor: Editor): SyntaxBlockType | undefined {
  const types = blockTypes(editor)
  const typeOf = (block: Node, name = block.type.name) =>
    types.find(
      ({ node, attrs = {} }) => node === name && Object.keys(attrs).every((key) => attrs[key] === block.attrs[key]),
    )

  const { selection } = editor.state
  const { $from } = selectedSpan(selection)
  let block = selection instanceof NodeSelection && selection.node.isBlock ? selection.node : $from.parent
  if (traitsOf(block).wrapper) block = block.child(0)
  const container = block === $from.parent && is(block, 'paragraph') && typeOf($from.node(-1))
  return container || typeOf(block, is(block, 'paragraph') || isItem(block) ? listKindOf(selection) : undefined)
}
