import type { Editor } from '@tiptap/core'
import { ArrowDown, ArrowUp, CopyPlus, IndentDecrease, IndentIncrease, Plus, Repeat2, Settings2, Trash2 } from 'lucide'
import { type ReactNode, useEffect, useMemo } from 'react'
import { foundIn, selectedBlocks } from '../../../extensions/editing/selected.ts'
import { isTable } from '../../../schema/traits.ts'
import { Menu, type MenuItem } from '../../../ui/menu.tsx'
import { useHost } from '../../host.ts'
import { type ChainEdit, focusWithCaret, runEdit } from '../../run-edit.ts'
import { hasSettings, openSettings } from '../../views/index.ts'
import { useRangeAnchor } from '../anchors.ts'
import { highlight, highlightBlocks } from '../highlights.ts'
import { setPanels } from '../panels.ts'
import { type Action, isPossible } from '../toolbar/actions.ts'
import { menuActions, sectionOf, turnIntoItems } from '../toolbar/menu-items.ts'
import { useEditorValue } from '../use-editor-value.ts'
import { wrapItems } from '../wrap/menu-items.ts'
import { addBelow } from './add-below.ts'

/** What can be done with the selected blocks. It opens from the handle, or at the caret on Mod-. */
export function BlockMenu({ editor, anchor }: { editor: Editor; anchor?: Element }): ReactNode {
  const host = useHost(editor)
  const { labels } = host
  const selection = useEditorValue(editor, () => editor.state.selection)
  const ranges = useMemo(() => selectedBlocks(editor.state.tr.setSelection(selection)), [editor, selection])
  const caret = useRangeAnchor(editor, { from: selection.from, to: selection.from })
  const close = () => setPanels(editor, { dialog: undefined })

  useEffect(() => {
    if (!ranges.length) return void setPanels(editor, { dialog: undefined })
    highlightBlocks(editor, 'menu', foundIn(ranges), 'rme-chosen')
    return () => highlight(editor, 'menu', [])
  }, [editor, ranges])
  if (!ranges.length) return null

  const command = (edit: ChainEdit) => ({
    disabled: !edit(editor.can().chain()).run(),
    run: () => runEdit(editor, edit),
  })
  // This menu is not drawn after each key, so it can afford to try each command.
  const ifItRuns = (action: Action): Action => ({
    ...action,
    isPossible: () => isPossible(editor, action) && action.edit?.(editor.can().chain())?.run() !== false,
  })
  const [first, second] = foundIn(ranges)
  // Turn into would change the selected cells, and not the block that this menu is for.
  const types = !second && isTable(first.node) ? [] : turnIntoItems(editor)
  const turnInto = { label: labels.turnInto, icon: Repeat2, items: types }
  const settings = {
    label: labels.blockSettings,
    icon: Settings2,
    keys: 'Alt-Enter',
    run: () => {
      // On closing, the form returns the focus to the element that had it before.
      focusWithCaret(editor.view)
      openSettings(editor, first.pos)
    },
  }
  const items: MenuItem[] = [
    ...(types.some((type) => !type.disabled && !type.checked) ? [turnInto] : []),
    ...wrapItems(editor),
    ...(!second && hasSettings(editor, first.pos) ? [settings] : []),
    { label: labels.blockDuplicate, icon: CopyPlus, keys: 'Mod-d', ...command((chain) => chain.duplicateBlock()) },
    { label: labels.blockAdd, icon: Plus, run: () => addBelow(editor, ranges) },
    {
      label: labels.blockMoveUp,
      icon: ArrowUp,
      keys: 'Mod-Shift-ArrowUp',
      separated: true,
      ...command((chain) => chain.moveBlockUp()),
    },
    {
      label: labels.blockMoveDown,
      icon: ArrowDown,
      keys: 'Mod-Shift-ArrowDown',
      ...command((chain) => chain.moveBlockDown()),
    },
    ...[
      { label: labels.blockIntoItem, icon: IndentIncrease, keys: 'Mod-]', ...command((chain) => chain.moveIntoItem()) },
      {
        label: labels.blockOutOfItem,
        icon: IndentDecrease,
        keys: 'Mod-[',
        ...command((chain) => chain.moveOutOfItem()),
      },
    ].filter(({ disabled }) => !disabled),
    ...sectionOf(editor, menuActions(host, 'blocks').map(ifItRuns)),
    {
      label: labels.blockDelete,
      icon: Trash2,
      keys: 'Mod-Shift-Backspace',
      danger: true,
      ...command((chain) => chain.deleteBlock()),
    },
  ]
  return <Menu anchor={anchor?.isConnected ? anchor : caret} label={labels.blockMenu} items={items} onClose={close} />
}
