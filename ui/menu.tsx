import { type Placement, useFloatingRootContext, useInteractions, useListNavigation } from '@floating-ui/react'
import { Check, ChevronLeft, ChevronRight, type IconNode } from 'lucide'
import { Fragment, type KeyboardEvent, type ReactElement, useRef, useState } from 'react'
import { type Anchor, elementOf } from './float.ts'
import { Icon } from './icon.tsx'
import { formatKeys, isRightToLeft, logicalKey } from './keys.ts'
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
  /** A submenu, which takes this one's place, so that it fits on a phone. */
  items?: MenuItem[]
  run?(): void
}

interface MenuProps {
  anchor: Anchor
  placement?: Placement
  label: string
  items: MenuItem[]
  onClose(): void
}

/** Letters further apart than this, in milliseconds, start a new search. */
const TYPING_PAUSE = 750

/** The enabled item that starts with typed letters. One letter, also when it is repeated, moves on to the next such item. */
function findTyped(items: MenuItem[], typed: string, active: number): number | undefined {
  const isOneLetter = new Set(typed).size === 1
  const start = Math.max(0, active + Number(isOneLetter))
  return items
    .map((_, index) => (start + index) % items.length)
    .find(
      (index) => !items[index].disabled && items[index].label.toLowerCase().startsWith(isOneLetter ? typed[0] : typed),
    )
}

/** A menu of actions. It takes the focus and gives it back; arrows and typed letters move in it. */
export function Menu({ anchor, placement, label, items, onClose }: MenuProps): ReactElement {
  const [opened, setOpened] = useState<string>()
  const parent = items.find((item) => item.label === opened)
  const [back, forward] = isRightToLeft(elementOf(anchor).closest('.rme') ?? elementOf(anchor))
    ? [ChevronRight, ChevronLeft]
    : [ChevronLeft, ChevronRight]
  const shown: MenuItem[] = parent?.items
    ? [{ label: parent.label, icon: back }, ...parent.items.map((item, i) => ({ separated: !i, ...item }))]
    : items
  const first = shown.findIndex((item) => !item.disabled)
  const [activeIndex, setActiveIndex] = useState<number | null>(first)
  // The focus comes from a text field, so the browser would draw a focus ring after a click too.
  const [usesKeys, setUsesKeys] = useState(false)

  const [floating, setFloating] = useState<HTMLElement | null>(null)
  const buttons = useRef<(HTMLElement | null)[]>([])
  // Not Floating UI's `useTypeahead`, which would go on with the letters that found a submenu inside that submenu.
  const [typed, setTyped] = useState({ text: '', time: 0 })
  const context = useFloatingRootContext({ open: true, elements: { reference: null, floating } })
  const { getFloatingProps, getItemProps } = useInteractions([
    useListNavigation(context, { listRef: buttons, activeIndex, onNavigate: setActiveIndex, loop: true }),
  ])

  /** Goes into an item's submenu, or from a submenu back to its item. */
  const open = ({ label, items: inner }: MenuItem) => {
    setTyped({ text: '', time: 0 })
    setOpened(inner && label)
    setActiveIndex(inner ? inner.findIndex((item) => !item.disabled) + 1 : items.findIndex((item) => item === parent))
  }
  const choose = (item: MenuItem) => {
    if (!item.run) return open(item)
    onClose()
    item.run()
  }
  /** Moves to the item that a letter finds, and says whether the key was one. A space counts only inside a name. */
  const search = ({ key, timeStamp, ctrlKey, metaKey, altKey }: KeyboardEvent) => {
    const before = timeStamp - typed.time < TYPING_PAUSE ? typed.text : ''
    if (key.length !== 1 || ctrlKey || metaKey || altKey || (key === ' ' && !before)) return false
    const text = before + key.toLowerCase()
    const found = findTyped(shown, text, activeIndex ?? -1)
    setTyped({ text: found === undefined ? '' : text, time: timeStamp })
    if (found !== undefined) setActiveIndex(found)
    return true
  }
  const onKeyDown = (event: KeyboardEvent) => {
    const active = shown[activeIndex ?? -1]
    const key = logicalKey(event.key, event.currentTarget)
    if (key === 'Tab') onClose()
    else if (key === 'ArrowLeft' && parent) open(shown[0])
    else if (key === 'ArrowRight' && active?.items) open(active)
    else if (!search(event)) return
    event.preventDefault()
    event.stopPropagation()
  }

  return (
    <Popover anchor={anchor} placement={placement} onClose={onClose}>
      <div
        {...getFloatingProps({ onKeyDown, onKeyUp: () => setUsesKeys(true), onPointerMove: () => setUsesKeys(false) })}
        ref={setFloating}
        role="menu"
        aria-label={parent?.label ?? label}
        className="rme-list"
        tabIndex={-1}
        data-keyboard={usesKeys || undefined}
      >
        {shown.map((item, index) => (
          <Fragment key={index}>
            {item.separated && index > 0 && <hr />}
            <button
              {...getItemProps({ onClick: () => choose(item) })}
              ref={(button) => void (buttons.current[index] = button)}
              type="button"
              role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
              className="rme-item"
              tabIndex={index === (activeIndex ?? first) ? 0 : -1}
              disabled={item.disabled}
              aria-checked={item.checked}
              aria-haspopup={item.items && 'menu'}
              data-danger={item.danger || undefined}
              data-autofocus={index === first || undefined}
            >
              {item.icon && <Icon icon={item.icon} />}
              <span className="rme-item-text">{item.label}</span>
              {item.keys && !item.checked && <kbd aria-hidden="true">{formatKeys(item.keys)}</kbd>}
              {(item.checked || item.items) && <Icon icon={item.checked ? Check : forward} />}
            </button>
          </Fragment>
        ))}
      </div>
    </Popover>
  )
}
