import { type ReactElement, useLayoutEffect, useRef } from 'react'
import type { ViewContext } from '../../schema/view.ts'
import { SearchGrid } from '../../ui/search-grid.tsx'
import { labelsOf } from '../labels.ts'
import { iconClasses, searchIcons } from './icon-search.ts'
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

const search = (query: string) => searchIcons(query).map((label) => ({ label }))

/** A searchable grid of Font Awesome's free icons. Put it in a `Popover` with a label. */
export function IconPicker({ context, value, onPick }: IconPickerProps): ReactElement {
  const labels = labelsOf(context)
  return (
    <SearchGrid
      name={labels.pickIcons}
      label={labels.pickIconSearch}
      empty={labels.nothingFound}
      search={search}
      draw={({ label }) => <NamedIcon context={context} icon={`fa-${label}`} />}
      onPick={({ label }) => onPick(iconClasses(label, value))}
    />
  )
}
