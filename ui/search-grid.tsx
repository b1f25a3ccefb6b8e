import { type ReactElement, type ReactNode, useEffect, useMemo, useRef, useState } from 'react'
import { SearchField, type SearchProps } from './fields.tsx'
import { type Option, OptionIcon, revealChild, useList } from './listbox.tsx'

const COLUMNS = 8
const PAGE = COLUMNS * 20

/**
 * A search field over a grid of icons, which `name` names. It draws more rows as the writer scrolls, because colour
 * glyphs are slow to lay out.
 */
export function SearchGrid<T extends Option>(
  props: SearchProps<T> & { name: string; draw?(option: T): ReactNode },
): ReactElement {
  const { name, label, empty, search, draw, onPick } = props
  const grid = useRef<HTMLDivElement>(null)
  const [query, setQuery] = useState('')
  const [drawn, setDrawn] = useState(PAGE)
  const found = useMemo(() => search(query), [search, query])
  const list = useList(found, query, onPick, 0, COLUMNS)
  useEffect(() => revealChild(grid.current, '[aria-selected=true]'), [list.active])

  const onChange = (value: string) => {
    setQuery(value)
    setDrawn(PAGE)
    grid.current?.scrollTo(0, 0)
  }
  return (
    <div className="rme-search-grid">
      <SearchField list={list} label={label} value={query} onChange={onChange} />
      <div
        ref={grid}
        id={list.id}
        role="listbox"
        aria-label={name}
        className="rme-icon-grid"
        hidden={!found.length}
        onMouseDown={(event) => event.preventDefault()}
        onScroll={({ currentTarget: box }) => {
          if (box.scrollTop + 2 * box.clientHeight > box.scrollHeight) setDrawn(drawn + PAGE)
        }}
      >
        {found.slice(0, Math.max(drawn, list.active + 2 * COLUMNS)).map((option, index) => (
          <div
            key={index}
            id={`${list.id}-${index}`}
            role="option"
            aria-label={option.label.replace(/[:_]/g, ' ').trim()}
            aria-selected={index === list.active}
            onPointerMove={(event) => (event.movementX || event.movementY) && list.setActive(index)}
            onClick={() => onPick(option)}
          >
            {draw ? draw(option) : <OptionIcon icon={option.icon} />}
          </div>
        ))}
      </div>
      <p className="rme-note" role="status">
        {found[list.active]?.label ?? empty}
      </p>
    </div>
  )
}
