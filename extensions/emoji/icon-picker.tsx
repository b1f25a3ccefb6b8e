import { type ReactElement, useCallback, useLayoutEffect, useRef } from 'react'
import type { ViewContext } from '../../schema/view.ts'
import { SearchGrid } from '../../ui/search-grid.tsx'
import { labelsOf } from '../labels.ts'
import { iconClasses, searchIcons } from './icon-search.ts'
import { fontAwesomeName } from './icon-name.ts'
import { namedIcon } from './named-icon.ts'

/** Draws an icon as a page names it. */
export function NamedIcon({ context, icon }: { context: ViewContext; icon: string }): ReactElement {
  const ref = useRef<HTMLSpanElement>(null)
  useLayoutEffect(() => ref.current?.replaceChildren(namedIcon(context, icon)), [context, icon])
  return <span ref={ref} aria-hidden="true" />
}

interface IconPickerProps {
  context: ViewContext
  /** The icon that is to be replaced. */
  value: string
  onPick(icon: string): void
}

/** A searchable grid of Font Awesome's free icons. Put it in a `Popover` with a label. */
export function IconPicker({ context, value, onPick }: IconPickerProps): ReactElement {
  const labels = labelsOf(context)
  const search = useCallback(
    (query: string) => {
      // The current icon comes first, so that Enter changes nothing.
      const current = query ? undefined : fontAwesomeName(value)
      return Array.from(new Set([...(current ? [current] : []), ...searchIcons(query)]), (label) => ({ label }))
    },
    [value],
  )
  return (
    <SearchGrid
      name={labels.pickIcons}
      label={labels.pickIconSearch}
      empty={labels.nothingFound}
      search={search}
      draw={({ label }) => <NamedIcon context={context} icon={`fa-${label}`} />}
      onPick={({ label }) => onPick(label === fontAwesomeName(value) ? value : iconClasses(label, value))}
    />
  )
}
