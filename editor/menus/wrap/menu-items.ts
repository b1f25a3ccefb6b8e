import type { Editor } from '@tiptap/core'
import { Group, Puzzle, Ungroup } from 'lucide'
import { attempt } from '../../../extensions/editing/edit.ts'
import { MENUS } from '../../../extensions/menus.ts'
import type { MenuItem } from '../../../ui/menu.tsx'
import { hostOf } from '../../host.ts'
import { runEdit } from '../../run-edit.ts'
import { viewOf } from '../../views/view.ts'
import { blockTypes } from '../block-types.ts'
import { builtInMenus } from '../feature-menus.ts'
import { insertEntries } from '../insert/entries.ts'
import { runEntry } from '../insert/run-entry.ts'
import { containerAt, unwrapContainer } from './unwrap.ts'
import { blocksToWrap, wrapEntry } from './wrap-entry.ts'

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

function unwrapItem(editor: Editor): MenuItem | undefined {
  const host = hostOf(editor)
  const found = containerAt(editor.state.selection)
  if (!found) return
  const type = blockTypes(editor).find(({ node }) => node === found.node.type.name)
  const name = viewOf(editor.view.nodeDOM(found.pos))?.name || type?.label || ''
  const menus = [...builtInMenus(host, MENUS), ...(host.props.syntaxes ?? [])]
  const run = () =>
    runEdit(editor, (chain) =>
      chain.command(({ tr }) =>
        attempt(tr, (trial) => {
          // Found again, since the page may have changed while the menu was open.
          const container = containerAt(trial.selection)
          const prepare = (_: unknown, pos: number) =>
            menus.forEach(({ beforeUnwrap }) => host.guard(() => beforeUnwrap?.(trial, pos)))
          return !!container && unwrapContainer(trial, container, prepare)
        }),
      ),
    )
  return { label: host.labels.unwrap(name), icon: Ungroup, run }
}

/** "Wrap in" with its submenu of containers, and "Unwrap", as far as they apply at the selection. */
export function wrapItems(editor: Editor): MenuItem[] {
  return [wrapItem(editor), unwrapItem(editor)].flatMap((item) => item ?? [])
}
