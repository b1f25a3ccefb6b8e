import type { Editor } from '@tiptap/core'
import { ChevronDown, Ellipsis, Type } from 'lucide'
import type { ReactElement } from 'react'
import { Button } from '../../../ui/button.tsx'
import { Icon } from '../../../ui/icon.tsx'
import { MenuButton } from '../../../ui/menu-button.tsx'
import type { MenuItem } from '../../../ui/menu.tsx'
import { useHost } from '../../host.ts'
import { currentType, turnIntoItems } from '../block-types.ts'
import { useEditorValue } from '../use-editor-value.ts'
import { type Action, isOn, isPossible, runAction } from './actions.ts'

function ActionButton({ editor, action }: { editor: Editor; action: Action }): ReactElement {
  const pressed = useEditorValue(editor, () => isOn(editor, action))
  const isEnabled = useEditorValue(editor, () => isPossible(editor, action))
  return (
    <Button
      icon={action.icon}
      label={action.label}
      keys={action.keys}
      pressed={pressed}
      data-action={action.name}
      data-overflow={action.group === 'blocks' ? 'blocks' : action.overflow}
      // Not `disabled`: a button that is disabled by its own click, as Undo can be, would lose the focus.
      aria-disabled={!isEnabled || undefined}
      onClick={() => isEnabled && runAction(editor, action)}
    />
  )
}

/** A button for each action. */
export function ActionButtons({ editor, actions }: { editor: Editor; actions: Action[] }): ReactElement[] {
  return actions.map((action) => <ActionButton key={action.name} editor={editor} action={action} />)
}

/** A menu of groups of actions, which are asked for when it opens. */
export function MoreButton({ editor, groups }: { editor: Editor; groups(): Action[][] }): ReactElement {
  const { labels, report } = useHost(editor)
  const itemOf = (action: Action, index: number): MenuItem => ({
    label: action.label,
    icon: action.icon,
    keys: action.keys,
    checked: isOn(editor, action),
    disabled: !isPossible(editor, action),
    separated: index === 0,
    run: () => runAction(editor, action),
  })
  return (
    <MenuButton
      onLoadError={report}
      icon={Ellipsis}
      label={labels.moreFormatting}
      items={() => groups().flatMap((g) => g.map(itemOf))}
    />
  )
}

/** Names the kind of block at the selection, and turns it into another. */
export function BlockTypeButton({ editor }: { editor: Editor }): ReactElement {
  const { labels, report } = useHost(editor)
  const name = useEditorValue(editor, () => currentType(editor)?.label)
  const icon = useEditorValue(editor, () => currentType(editor)?.icon ?? Type)
  return (
    <MenuButton
      onLoadError={report}
      className="rme-block-type"
      icon={icon}
      label={labels.turnInto}
      aria-label={name ? `${labels.turnInto}: ${name}` : labels.turnInto}
      items={() => turnIntoItems(editor)}
    >
      <span>{name ?? labels.turnInto}</span>
      <Icon icon={ChevronDown} />
    </MenuButton>
  )
}
