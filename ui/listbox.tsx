import type { IconNode } from 'lucide'
import { type ReactElement, type ReactNode, useEffect, useId, useRef, useState } from 'react'
import { Icon } from './icon.tsx'
import { isComposing, stepOf } from './keys.ts'

export interface Option {
  label: string
  /** An icon from `lucide`, or a character. */
  icon?: IconNode | string
  /** A second line. */
  description?: string
  /** A few quiet characters at the end of the line. */
  hint?: string
  /** Neighbours with the same group stand under it as a heading. */
  group?: string
}

/** A list whose focus stays in a field, or in the page, while the arrows move in it. */
export interface ListState<T extends Option> {
  id: string
  options: T[]
  /** The index of the option that Enter picks, or -1. */
  active: number
  /** Whether the writer has moved to that option, by an arrow or the pointer. */
  isChosen: boolean
  /** For the field's `aria-activedescendant`. */
  activeId: string | undefined
  setActive(index: number): void
  pick(option: T): void
  /** Takes the arrows and Enter, and says whether it did. */
  handleKey(event: KeyboardEvent): boolean
}

/**
 * The state of a `Listbox`. Each new `query` makes option `start` the active one again; -1 is none.
 * With several `columns` it is a grid, in which all four arrows move.
 */
export function useList<T extends Option>(
  options: T[],
  query: string,
  pick: (option: T) => void,
  start = 0,
  columns = 1,
): ListState<T> {
  const id = useId()
  const [moved, setMoved] = useState<{ query: string; index: number }>()
  if (moved && moved.query !== query) setMoved(undefined)
  const active = Math.min(moved?.query === query ? moved.index : start, options.length - 1)
  const setActive = (index: number) => setMoved({ query, index })
  const handleKey = (event: KeyboardEvent) => {
    if (isComposing(event) || !options.length || event.shiftKey || event.altKey) return false
    const gridStep = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key]
    if (gridStep && columns > 1) setActive(Math.max(0, active + gridStep))
    else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      setActive(stepOf(event.key, active, options.length, 'column') ?? 0)
    } else if (event.key === 'Enter' && active >= 0) pick(options[active])
    else return false
    event.preventDefault()
    return true
  }
  const activeId = active < 0 ? undefined : `${id}-${active}`
  return { id, options, active, isChosen: moved?.query === query, activeId, setActive, pick, handleKey }
}

/** Scrolls a positioned box so that a child shows. `scrollIntoView` would scroll the host's page too. */
export function revealChild(box: HTMLElement | null, selector: string): void {
  const child = box?.querySelector<HTMLElement>(selector)
  if (!box || !child) return
  const least = child.offsetTop + child.offsetHeight + 4 - box.clientHeight
  box.scrollTop = Math.min(child.offsetTop - 4, Math.max(box.scrollTop, least))
}

/** Draws an option's icon or character. */
export function OptionIcon({ icon }: Pick<Option, 'icon'>): ReactNode {
  return typeof icon === 'object' ? <Icon icon={icon} /> : icon
}

/** Draws the options of `useList`. One that belongs to no field needs a `tabIndex`, because it scrolls. */
export function Listbox<T extends Option>(props: {
  list: ListState<T>
  label: string
  tabIndex?: number
}): ReactElement {
  const { list, label, tabIndex } = props
  const ref = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (list.active > 0) revealChild(ref.current, '[aria-selected=true]')
    else ref.current?.scrollTo(0, 0)
  }, [list.active])

  const groups: { name?: string; rows: ReactElement[] }[] = []
  list.options.forEach((option, index) => {
    if (!index || option.group !== list.options[index - 1].group) groups.push({ name: option.group, rows: [] })
    groups[groups.length - 1].rows.push(
      <div
        key={index}
        id={`${list.id}-${index}`}
        role="option"
        className="rme-item"
        aria-selected={index === list.active}
        onPointerMove={(event) => (event.movementX || event.movementY) && list.setActive(index)}
        onClick={() => list.pick(option)}
      >
        {option.icon && (
          <span className="rme-item-icon" aria-hidden="true">
            <OptionIcon icon={option.icon} />
          </span>
        )}
        <span className="rme-item-text">
          {option.label}
          {option.description && <small>{option.description}</small>}
        </span>
        {option.hint && <kbd aria-hidden="true">{option.hint}</kbd>}
      </div>,
    )
  })
  return (
    <div
      ref={ref}
      id={list.id}
      role="listbox"
      aria-label={label}
      className="rme-list"
      tabIndex={tabIndex}
      hidden={!groups.length}
      onMouseDown={(event) => event.preventDefault()}
    >
      {groups.map(({ name, rows }, index) => (
        <div key={index} role={name ? 'group' : 'presentation'} aria-label={name}>
          {name && (
            <div className="rme-list-heading" aria-hidden="true">
              {name}
            </div>
          )}
          {rows}
        </div>
      ))}
    </div>
  )
}
