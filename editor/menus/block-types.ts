import type { Editor } from '@tiptap/core'
import type { Node } from '@tiptap/pm/model'
import { NodeSelection } from '@tiptap/pm/state'
import { selectedSpan } from '../../extensions/editing/selected.ts'
import type { BlockKind } from '../../extensions/editing/turn-into.ts'
import { listKindOf } from '../../extensions/list/kind.ts'
import type { SyntaxBlockType } from '../../schema/syntax-menus.ts'
import { is, isItem, traitsOf, traitsOfType } from '../../schema/traits.ts'
import type { MenuItem } from '../../ui/menu.tsx'
import { hostOf } from '../host.ts'
import { runEdit } from './run-edit.ts'
import { toolbarContents } from './toolbar/contents.ts'

function blockTypes(editor: Editor): SyntaxBlockType[] {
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

/** The items of a "Turn into" menu, for the selection. */
export function turnIntoItems(editor: Editor): MenuItem[] {
  const current = currentType(editor)
  // The type is that of the first block, and the others may differ.
  const { $from, $to } = selectedSpan(editor.state.selection)
  const isInOneBlock = $from.sameParent($to)
  const isList = ({ node }: SyntaxBlockType) => !!traitsOfType(editor.schema.nodes[node]).list
  return blockTypes(editor).map((type, index, types) => {
    const { node, attrs, ...look } = type
    const kind = node as BlockKind
    const checked = type === current
    return {
      ...look,
      checked,
      separated: index > 0 && isList(type) !== isList(types[index - 1]),
      disabled: !checked && !editor.can().turnInto(kind, attrs),
      run: () => runEdit(editor, (chain) => (checked && isInOneBlock ? chain : chain.turnInto(kind, attrs))),
    }
  })
}
