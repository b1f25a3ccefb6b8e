import type { Editor } from '@tiptap/core'
import { ChevronDown, Ellipsis, Type } from 'lucide'
import type { ReactElement } from 'react'
import { Button } from '../../../ui/button.tsx'
import { Icon } from '../../../ui/icon.tsx'
import { MenuButton, type MenuItem } from '../../../ui/menu.tsx'
import { useHost } from '../../host.ts'
import { currentType, turnIntoItems } from '../block-types.ts'
import { useEditorValue } from '../use-editor-value.ts'
import type { Action } from './actions.ts'

function ActionButton({ editor, action }: { editor: Editor; action: Action }): ReactElement {
  const { labels } = useHost(editor)
  const pressed = useEditorValue(editor, () => action.isOn?.(editor))
  const isPossible = useEditorValue(editor, () => action.isPossible?.(editor) ?? true)
  return (
    <Button
      icon={action.icon}
      label={labels[action.label]}
      keys={action.keys}
      pressed={pressed}
      data-action={action.label}
      // Not `disabled`, which would drop the focus of a button that has just done its last.
      aria-disabled={!isPossible || undefined}
      onClick={() => isPossible && action.run(editor)}
    />
  )
}

/** A button for each action that the schema allows. */
export function ActionButtons({ editor, actions }: { editor: Editor; actions: Action[] }): ReactElement[] {
  const allowed = actions.filter(({ node }) => !node || editor.schema.nodes[node])
  return allowed.map((action) => <ActionButton key={action.label} editor={editor} action={action} />)
}

/** A menu of groups of actions, which are asked for when it opens. */
export function MoreButton({ editor, groups }: { editor: Editor; groups(): Action[][] }): ReactElement {
  const { labels } = useHost(editor)
  const itemOf = (action: Action, index: number): MenuItem => ({
    label: labels[action.label],
    icon: action.icon,
    keys: action.keys,
    checked: action.isOn?.(editor),
    disabled: action.isPossible?.(editor) === false,
    separated: index === 0,
    run: () => action.run(editor),
  })
  return (
    <MenuButton icon={Ellipsis} label={labels.moreFormatting} items={() => groups().flatMap((g) => g.map(itemOf))} />
  )
}

/** Names the kind of block at the selection, and turns it into another. */
export function BlockTypeButton({ editor }: { editor: Editor }): ReactElement {
  const { labels } = useHost(editor)
  const name = useEditorValue(editor, () => currentType(editor)?.label)
  const icon = useEditorValue(editor, () => currentType(editor)?.icon ?? Type)
  return (
    <MenuButton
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
