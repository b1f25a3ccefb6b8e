import type { Placement } from '@floating-ui/dom'
import { Check, ChevronLeft, ChevronRight, type IconNode } from 'lucide'
import { Fragment, type KeyboardEvent, type ReactElement, useLayoutEffect, useRef, useState } from 'react'
import { Button, type ButtonProps } from './button.tsx'
import type { Anchor } from './float.ts'
import { Icon } from './icon.tsx'
import { formatKeys, stepOf } from './keys.ts'
import { Popover } from './popover.tsx'

export interface MenuItem {
  label: string
  icon?: IconNode
  /** The key that does the same, such as `Mod-d`. */
  keys?: string
  /** Whether it is on, for an item that can be. */
  checked?: boolean
  disabled?: boolean
  danger?: boolean
  /** Draws a line above it. */
  separated?: boolean
  /** A further menu, which takes this one's place, so that it fits on a phone. */
  items?: MenuItem[]
  run?(): void
}

export interface MenuProps {
  anchor: Anchor
  placement?: Placement
  label: string
  items: MenuItem[]
  onClose(): void
}

/** A menu of actions. It takes the focus and gives it back; arrows and first letters move in it. */
export function Menu({ anchor, placement, label, items, onClose }: MenuProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null)
  const [opened, setOpened] = useState<string>()
  // The browser would ring the first item after a click too, because the focus comes from a text field.
  const [usesKeys, setUsesKeys] = useState(false)
  const parent = items.find((item) => item.label === opened)
  const shown: MenuItem[] = parent?.items
    ? [{ label: parent.label, icon: ChevronLeft }, ...parent.items.map((item, i) => ({ separated: !i, ...item }))]
    : items
  const buttons = () => Array.from(ref.current?.querySelectorAll<HTMLElement>('button:enabled') ?? [])

  // The popover gives the first focus; this follows a move into or out of a further menu.
  const last = useRef(opened)
  useLayoutEffect(() => {
    if (last.current === opened) return
    const all = buttons()
    const next = opened ? all[1] : all.find((button) => button.textContent === last.current)
    ;(next ?? all[0])?.focus()
    last.current = opened
  }, [opened])

  const choose = (item: MenuItem) => {
    if (!item.run) return setOpened(item.items && item.label)
    onClose()
    item.run()
  }
  const onKeyDown = (event: KeyboardEvent) => {
    const all = buttons()
    const index = all.indexOf(event.target as HTMLElement)
    const step = stepOf(event.key, index, all.length, 'column')
    if (step !== undefined) all[step]?.focus()
    else if (event.key === 'Tab') onClose()
    else if (event.key === 'ArrowLeft') setOpened(undefined)
    else if (event.key === 'ArrowRight') {
      if (all[index]?.ariaHasPopup) all[index].click()
    } else if (/^\S$/.test(event.key) && !event.ctrlKey && !event.metaKey) {
      const ring = [...all.slice(index + 1), ...all]
      ring.find((button) => button.textContent?.toLowerCase().startsWith(event.key.toLowerCase()))?.focus()
    } else return
    event.preventDefault()
    event.stopPropagation()
  }

  const first = shown.find((item) => !item.disabled)
  return (
    <Popover anchor={anchor} placement={placement} onClose={onClose}>
      <div
        ref={ref}
        role="menu"
        aria-label={parent?.label ?? label}
        className="rme-list"
        data-keyboard={usesKeys || undefined}
        onKeyDown={onKeyDown}
        onKeyUp={() => setUsesKeys(true)}
        onPointerMove={() => setUsesKeys(false)}
      >
        {shown.map((item, index) => (
          <Fragment key={index}>
            {item.separated && index > 0 && <hr />}
            <button
              type="button"
              role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
              className="rme-item"
              tabIndex={item === first ? 0 : -1}
              disabled={item.disabled}
              aria-checked={item.checked}
              aria-haspopup={item.items && 'menu'}
              data-danger={item.danger || undefined}
              data-autofocus={item === first || undefined}
              onPointerMove={(event) => event.currentTarget.focus({ preventScroll: true })}
              onClick={() => choose(item)}
            >
              {item.icon && <Icon icon={item.icon} />}
              <span className="rme-item-text">{item.label}</span>
              {item.keys && !item.checked && <kbd aria-hidden="true">{formatKeys(item.keys)}</kbd>}
              {(item.checked || item.items) && <Icon icon={item.checked ? Check : ChevronRight} />}
            </button>
          </Fragment>
        ))}
      </div>
    </Popover>
  )
}

/** A button that opens a menu. `items` may be a function, which is called only while the menu is open. */
export function MenuButton({
  items,
  placement,
  ...button
}: ButtonProps & { label: string; items: MenuItem[] | (() => MenuItem[]); placement?: Placement }): ReactElement {
  const [anchor, setAnchor] = useState<Element>()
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
      {anchor && (
        <Menu
          anchor={anchor}
          placement={placement}
          label={button.label}
          items={typeof items === 'function' ? items() : items}
          onClose={() => setAnchor(undefined)}
        />
      )}
    </>
  )
}
