import type { Editor } from '@tiptap/core'
import type { Node } from '@tiptap/pm/model'
import { NodeSelection, type Selection } from '@tiptap/pm/state'
import {
  Heading1,
  Heading2,
  Heading3,
  Heading4,
  Heading5,
  Heading6,
  type IconNode,
  Info,
  List,
  ListOrdered,
  ListTodo,
  SquareCode,
  TextQuote,
  Type,
} from 'lucide'
import { selectedSpan } from '../../extensions/editing/selected.ts'
import type { BlockKind } from '../../extensions/editing/turn-into.ts'
import { is, isItem, isList } from '../../schema/traits.ts'
import type { MenuItem } from '../../ui/menu.tsx'
import { hostOf } from '../host.ts'
import { runEdit } from './run-edit.ts'

/** A kind of block that text can be turned into. */
export interface BlockType {
  kind: BlockKind
  level?: number
  label: string
  icon: IconNode
  keys?: string
}

const HEADING_ICONS = [Heading1, Heading2, Heading3, Heading4, Heading5, Heading6]

/** The kinds of block that this editor's schema has. */
export function blockTypes(editor: Editor): BlockType[] {
  const { labels } = hostOf(editor)
  const types: BlockType[] = [
    { kind: 'paragraph', label: labels.paragraph, icon: Type, keys: 'Mod-Alt-0' },
    ...HEADING_ICONS.map((icon, index): BlockType => {
      const level = index + 1
      return { kind: 'heading', level, label: labels.heading(level), icon, keys: `Mod-Alt-${level}` }
    }),
    { kind: 'bulletList', label: labels.bulletList, icon: List, keys: 'Mod-Shift-8' },
    { kind: 'orderedList', label: labels.orderedList, icon: ListOrdered, keys: 'Mod-Shift-7' },
    { kind: 'taskList', label: labels.taskList, icon: ListTodo, keys: 'Mod-Shift-9' },
    { kind: 'blockquote', label: labels.blockquote, icon: TextQuote, keys: 'Mod-Shift-b' },
    { kind: 'callout', label: labels.insertCallout, icon: Info },
    { kind: 'codeBlock', label: labels.insertCodeBlock, icon: SquareCode, keys: 'Mod-Alt-c' },
  ]
  return types.filter(({ kind }) => editor.schema.nodes[kind])
}

/** The kind of list that the selection is directly in. Lists mix, so for a task it is the item that decides. */
export function listKindOf(selection: Selection): string | undefined {
  const { $from } = selectedSpan(selection)
  const selected = selection instanceof NodeSelection ? selection.node : undefined
  if (isList(selected)) return selected?.type.name
  const depth = isItem(selected) ? $from.depth + 1 : $from.depth - ($from.parent.isTextblock ? 1 : 0)
  const item = isItem(selected) ? selected : $from.node(depth)
  if (!isItem(item)) return undefined
  if (is(item, 'taskItem')) return 'taskList'
  return is($from.node(depth - 1), 'orderedList') ? 'orderedList' : 'bulletList'
}

/** What a writer would call the block at the selection. A paragraph goes by the list, quote or callout round it. */
export function currentType(editor: Editor): BlockType | undefined {
  const { selection } = editor.state
  const { $from } = selectedSpan(selection)
  let block: Node = selection instanceof NodeSelection && selection.node.isBlock ? selection.node : $from.parent
  if (is(block, 'magicBlock')) block = block.child(0)
  if (block === $from.parent && is(block, 'paragraph') && is($from.node(-1), 'blockquote', 'callout')) {
    block = $from.node(-1)
  }
  const name = ((is(block, 'paragraph') || isItem(block)) && listKindOf(selection)) || block.type.name
  return blockTypes(editor).find(({ kind, level }) => kind === name && level === block.attrs.level)
}

/** The items of a "Turn into" menu, for the selection. */
export function turnIntoItems(editor: Editor): MenuItem[] {
  const current = currentType(editor)
  // The type is that of the first block, and the others may differ.
  const { $from, $to } = selectedSpan(editor.state.selection)
  const isInOneBlock = $from.sameParent($to)
  return blockTypes(editor).map(({ kind, level, ...shown }) => {
    const attributes = level ? { level } : undefined
    const checked = kind === current?.kind && level === current.level
    return {
      ...shown,
      checked,
      separated: kind === 'bulletList' || kind === 'blockquote',
      disabled: !checked && !editor.can().turnInto(kind, attributes),
      run: () => runEdit(editor, (chain) => (checked && isInOneBlock ? chain : chain.turnInto(kind, attributes))),
    }
  })
}
