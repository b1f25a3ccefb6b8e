import { type KeyboardEvent, type ReactElement, useEffect, useId, useMemo, useRef, useState } from 'react'
import { isComposing } from '../../ui/keys.ts'
import type { EmojiPickerProps } from './picker.tsx'
import { searchEmoji } from './search.ts'

const COLUMNS = 8
const PAGE = COLUMNS * 20
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -COLUMNS, ArrowDown: COLUMNS }

/** The inside of `EmojiPicker`. It draws more rows as the writer scrolls, because colour glyphs are slow to lay out. */
export function EmojiGrid({ host: { labels }, onPick }: EmojiPickerProps): ReactElement {
  const id = useId()
  const field = useRef<HTMLInputElement>(null)
  const grid = useRef<HTMLDivElement>(null)
  const [query, setQuery] = useState('')
  const [active, setActive] = useState(0)
  const [drawn, setDrawn] = useState(PAGE)
  const found = useMemo(() => searchEmoji(query), [query])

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
    <>
      <div className="rme-search">
        <input
          ref={field}
          className="rme-input"
          role="combobox"
          aria-label={labels.emojiSearch}
          aria-controls={id}
          aria-expanded={found.length > 0}
          aria-activedescendant={found.length ? `${id}-${active}` : undefined}
          placeholder={labels.emojiSearch}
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
        aria-label={labels.emoji}
        className="rme-emoji-grid"
        hidden={!found.length}
        onMouseDown={(event) => event.preventDefault()}
        onScroll={({ currentTarget: box }) => {
          if (box.scrollTop + 2 * box.clientHeight > box.scrollHeight) setDrawn(drawn + PAGE)
        }}
      >
        {found.slice(0, Math.max(drawn, active + 2 * COLUMNS)).map((emoji, index) => (
          <div
            key={emoji.name}
            id={`${id}-${index}`}
            role="option"
            aria-label={emoji.name.replaceAll('_', ' ')}
            aria-selected={index === active}
            onPointerMove={() => setActive(index)}
            onClick={() => onPick(emoji)}
          >
            {emoji.character}
          </div>
        ))}
      </div>
      <p className="rme-note" role="status">
        {found.length ? `:${found[active].name}:` : labels.nothingFound}
      </p>
    </>
  )
}
