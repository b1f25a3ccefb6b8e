import type { Editor } from '@tiptap/core'
import { Group, Puzzle, Ungroup } from 'lucide'
import { command, type Edit } from '../../../extensions/editing/edit.ts'
import type { Found } from '../../../extensions/editing/structure.ts'
import { MENUS } from '../../../extensions/menus.ts'
import type { MenuItem } from '../../../ui/menu.tsx'
import { hostOf } from '../../host.ts'
import { runEdit } from '../../run-edit.ts'
import { viewOf } from '../../views/view.ts'
import { blockTypes } from '../block-types.ts'
import { builtInMenus } from '../feature-menus.ts'
import { insertEntries } from '../insert/entries.ts'
import { runEntry } from '../insert/run-entry.ts'
import { containersAt, unwrapContainer } from './unwrap.ts'
import { blocksToWrap, wrapEntry } from './wrap-entry.ts'

const MOST_LEVELS = 3

function wrapItem(editor: Editor): MenuItem | undefined {
  if (!blocksToWrap(editor.state.tr)) return
  const items = insertEntries(editor)
    .filter(({ wraps }) => wraps)
    .map((entry, index, all) => ({
      label: entry.label,
      icon: typeof entry.icon === 'object' ? entry.icon : Puzzle,
      separated: entry.group !== all[index - 1]?.group,
      run: () => runEntry(editor, wrapEntry(entry)),
    }))
  return { label: hostOf(editor).labels.wrapIn, icon: Group, items }
}

/** Unwraps the container that is `index` levels out from the selection. */
function unwrapAt(editor: Editor, index: number): void {
  const host = hostOf(editor)
  const menus = [...builtInMenus(host, MENUS), ...(host.props.syntaxes ?? [])]
  const edit: Edit = (tr) => {
    // Found again, since the page may have changed while the menu was open.
    const container = containersAt(tr.selection).at(index)
    const prepare = (pos: number) => menus.forEach(({ beforeUnwrap }) => host.guard(() => beforeUnwrap?.(tr, pos)))
    return !!container && unwrapContainer(tr, container, prepare)
  }
  runEdit(editor, (chain) => chain.command(command(edit)))
}

function nameOf(editor: Editor, { node, pos }: Found): string {
  const type = blockTypes(editor).find((each) => each.node === node.type.name)
  return viewOf(editor.view.nodeDOM(pos))?.name || type?.label || ''
}

/** "Wrap in" with its submenu of containers, and "Unwrap" for each container, as far as they apply at the selection. */
export function wrapItems(editor: Editor): MenuItem[] {
  const { labels } = hostOf(editor)
  const wrap = wrapItem(editor)
  const unwraps = containersAt(editor.state.selection)
    .slice(0, MOST_LEVELS)
    .map((found, index) => ({
      label: labels.unwrap(nameOf(editor, found)),
      icon: Ungroup,
      run: () => unwrapAt(editor, index),
    }))
  return wrap ? [wrap, ...unwraps] : unwraps
}
