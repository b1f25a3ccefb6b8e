import type { Editor } from '@tiptap/core'
import { type IconNode, RemoveFormatting } from 'lucide'
import { selectedSpan } from '../../../extensions/editing/selected.ts'
import type { BlockKind } from '../../../extensions/editing/turn-into.ts'
import { MENUS } from '../../../extensions/menus.ts'
import type { SyntaxBlockType, SyntaxButton } from '../../../schema/syntax-menus.ts'
import { traitsOfType } from '../../../schema/traits.ts'
import type { MenuItem } from '../../../ui/menu.tsx'
import { type Host, hostOf } from '../../host.ts'
import { runEdit } from '../../run-edit.ts'
import { blockTypes, currentType } from '../block-types.ts'
import { builtInMenus } from '../feature-menus.ts'
import { wrapItems } from '../wrap/menu-items.ts'
import { type Action, isOn, isPossible, runAction } from './actions.ts'
import { toolbarContents } from './contents.ts'

function allButtons(host: Host): SyntaxButton[] {
  return [...builtInMenus(host, MENUS).flatMap(({ buttons = [] }) => buttons), ...toolbarContents(host).buttons]
}

/** The features' buttons of a group that are only in menus. */
export function menuActions(host: Host, group: SyntaxButton['group']): Action[] {
  return allButtons(host).filter((button) => button.group === group && button.overflow === 'always')
}

function clearFormatting(host: Host): Action {
  // A link's button opens a form and has no `edit`, so links stay.
  const marks = new Set(allButtons(host).flatMap(({ mark, edit }) => (mark && edit ? mark : [])))
  return {
    name: 'clearFormatting',
    label: host.labels.clearFormatting,
    icon: RemoveFormatting,
    group: 'marks',
    isPossible: ({ state }) => !state.selection.empty,
    edit: (chain) => Array.from(marks).reduce((rest, mark) => rest.unsetMark(mark), chain),
  }
}

/** Some actions as a section of a menu. */
export function sectionOf(editor: Editor, actions: Action[]): MenuItem[] {
  return actions.map((action, index) => ({
    label: action.label,
    icon: action.icon,
    keys: action.keys,
    checked: isOn(editor, action),
    disabled: !isPossible(editor, action),
    separated: index === 0,
    run: () => runAction(editor, action),
  }))
}

function iconOf(button: Element): IconNode | undefined {
  const shapes = Array.from(button.querySelector('.rme-icon')?.children ?? [], ({ localName, attributes }) => [
    localName,
    Object.fromEntries(Array.from(attributes, ({ name, value }) => [name, value])),
  ])
  return shapes.length ? (shapes as IconNode) : undefined
}

/** The toolbar's folded buttons as items. They are read from the DOM, so any button can be folded, whoever draws it. */
export function foldedItems(_editor: Editor, moreButton: Element): MenuItem[] {
  const row = moreButton.closest('.rme-toolbar-row')
  const buttons = Array.from(row?.querySelectorAll<HTMLElement>('button[data-folded], [data-folded] button') ?? [])
  return buttons.map((button, index) => ({
    label: button.getAttribute('aria-label') ?? button.textContent,
    icon: iconOf(button),
    keys: button.dataset.keys,
    checked: button.hasAttribute('aria-pressed') ? button.matches('[aria-pressed=true]') : undefined,
    disabled: button.matches(':disabled, [aria-disabled=true]'),
    separated: button.parentElement !== buttons[index - 1]?.parentElement,
    run: () => button.click(),
  }))
}

/** The items of the More menu: what the toolbar has folded away, and then the actions that have no button. */
export function moreItems(editor: Editor, moreButton: Element): MenuItem[] {
  const host = hostOf(editor)
  return [
    ...foldedItems(editor, moreButton),
    ...sectionOf(editor, [...menuActions(host, 'marks'), clearFormatting(host)]),
    ...wrapItems(editor).map((item, index) => ({ ...item, separated: !index })),
    ...sectionOf(editor, [...menuActions(host, 'lists'), ...menuActions(host, 'blocks')]),
  ]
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
