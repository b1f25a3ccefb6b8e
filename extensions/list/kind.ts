import { NodeSelection, type Selection } from '@tiptap/pm/state'
import { is, isItem, isList } from '../../schema/traits.ts'
import { selectedSpan } from '../editing/selected.ts'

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
