import type { Editor } from '@tiptap/core'
import { ChevronDown, Ellipsis, Type } from 'lucide'
import { type ReactElement, useState } from 'react'
import { Button, type ButtonProps } from '../../../ui/button.tsx'
import { Icon } from '../../../ui/icon.tsx'
import { preload, useLoaded } from '../../../ui/use-loaded.ts'
import { hostOf, useHost } from '../../host.ts'
import { currentType } from '../block-types.ts'
import { useEditorValue } from '../use-editor-value.ts'
import { type Action, isOn, isPossible, runAction } from './actions.ts'
import { FOLD } from './folding.ts'

function foldRank({ name, group, overflow }: Action): number {
  if (group === 'blocks') return FOLD.first
  if (overflow || name === 'redo') return FOLD.early
  return group === 'marks' || name === 'undo' ? FOLD.last : FOLD.normal
}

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
      data-fold={foldRank(action)}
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

const loadMenus = () => Promise.all([import('../../../ui/menu.tsx'), import('./menu-items.ts')])

/** Loads the buttons' menus ahead of need, so that they open at once. */
export const preloadButtonMenus = (): Promise<void> => preload(loadMenus)

/** A button that opens a menu, which is loaded on first use. `items` names the function that gives its items. */
function MenuButton({
  editor,
  items,
  ...button
}: ButtonProps & {
  editor: Editor
  label: string
  items: 'moreItems' | 'foldedItems' | 'turnIntoItems'
}): ReactElement {
  const [anchor, setAnchor] = useState<Element>()
  const [ui, menus] = useLoaded(loadMenus, anchor, hostOf(editor).report) ?? []
  return (
    <>
      <Button
        aria-haspopup="menu"
        aria-expanded={!!anchor}
        onClick={(event) => setAnchor(anchor ? undefined : event.currentTarget)}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown') return
          event.preventDefault()
          setAnchor(event.currentTarget)
        }}
        {...button}
      />
      {anchor && ui && menus && (
        <ui.Menu
          anchor={anchor}
          label={button.label}
          items={menus[items](editor, anchor)}
          onClose={() => setAnchor(undefined)}
        />
      )}
    </>
  )
}

/** Opens the buttons that are folded away and, unless `foldedOnly`, the actions that have no button. */
export function MoreButton({ editor, foldedOnly }: { editor: Editor; foldedOnly?: boolean }): ReactElement {
  const { labels } = useHost(editor)
  return (
    <MenuButton
      editor={editor}
      className={foldedOnly ? 'rme-folded-only' : undefined}
      icon={Ellipsis}
      label={labels.moreFormatting}
      data-fold="never"
      data-more
      items={foldedOnly ? 'foldedItems' : 'moreItems'}
    />
  )
}

/** Names the kind of block at the selection, and turns it into another. */
export function BlockTypeButton({ editor }: { editor: Editor }): ReactElement {
  const { labels } = useHost(editor)
  const name = useEditorValue(editor, () => currentType(editor)?.label)
  const icon = useEditorValue(editor, () => currentType(editor)?.icon ?? Type)
  return (
    <MenuButton
      editor={editor}
      className="rme-block-type"
      icon={icon}
      label={labels.turnInto}
      aria-label={name ? `${labels.turnInto}: ${name}` : labels.turnInto}
      data-fold="never"
      items="turnIntoItems"
    >
      <span data-fold={FOLD.soon}>{name ?? labels.turnInto}</span>
      <Icon icon={ChevronDown} />
    </MenuButton>
  )
}
