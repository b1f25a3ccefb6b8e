import { type KeyboardEvent, type ReactElement, useEffect, useId, useMemo, useRef, useState } from 'react'
import { isComposing } from './keys.ts'
import { type Option, OptionIcon } from './listbox.tsx'

const COLUMNS = 8
const PAGE = COLUMNS * 20
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -COLUMNS, ArrowDown: COLUMNS }

/** A search field over a grid of icons. It draws more rows as the writer scrolls, because colour glyphs are slow to lay out. */
export function SearchGrid<T extends Option>(props: {
  /** The name of the grid. */
  name: string
  /** The name of the field. */
  label: string
  /** Shown when nothing is found. */
  empty: string
  search(query: string): T[]
  onPick(option: T): void
}): ReactElement {
  const { name, label, empty, search, onPick } = props
  const id = useId()
  const field = useRef<HTMLInputElement>(null)
  const grid = useRef<HTMLDivElement>(null)
  const [query, setQuery] = useState('')
  const [active, setActive] = useState(0)
  const [drawn, setDrawn] = useState(PAGE)
  const found = useMemo(() => search(query), [search, query])

  useEffect(() => field.current?.focus({ preventScroll: true }), [])

  const onKeyDown = (event: KeyboardEvent) => {
    if (isComposing(event.nativeEvent) || !found.length || event.shiftKey) return
    if (event.key === 'Enter') onPick(found[active])
    else if (event.key in STEPS) {
      const next = Math.max(0, Math.min(found.length - 1, active + STEPS[event.key]))
      setActive(next)
      grid.current?.children[next]?.scrollIntoView({ block: 'nearest' })
    } else return
    event.preventDefault()
  }

  return (
    <div className="rme-search-grid">
      <div className="rme-search">
        <input
          ref={field}
          className="rme-input"
          role="combobox"
          aria-label={label}
          aria-controls={id}
          aria-expanded={found.length > 0}
          aria-activedescendant={found.length ? `${id}-${active}` : undefined}
          placeholder={label}
          autoComplete="off"
          spellCheck={false}
          value={query}
          onKeyDown={onKeyDown}
          onChange={(event) => {
            setQuery(event.target.value)
            setActive(0)
            setDrawn(PAGE)
            grid.current?.scrollTo(0, 0)
          }}
        />
      </div>
      <div
        ref={grid}
        id={id}
        role="listbox"
        aria-label={name}
        className="rme-icon-grid"
        hidden={!found.length}
        onMouseDown={(event) => event.preventDefault()}
        onScroll={({ currentTarget: box }) => {
          if (box.scrollTop + 2 * box.clientHeight > box.scrollHeight) setDrawn(drawn + PAGE)
        }}
      >
        {found.slice(0, Math.max(drawn, active + 2 * COLUMNS)).map((option, index) => (
          <div
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-label={option.label.replace(/[:_]/g, ' ').trim()}
            aria-selected={index === active}
            onPointerMove={() => setActive(index)}
            onClick={() => onPick(option)}
          >
            <OptionIcon icon={option.icon} />
          </div>
        ))}
      </div>
      <p className="rme-note" role="status">
        {found.length ? found[active].label : empty}
      </p>
    </div>
  )
}
