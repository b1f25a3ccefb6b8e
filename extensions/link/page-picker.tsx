import { FileText } from 'lucide'
import { type ReactElement, useState } from 'react'
import type { ViewContext } from '../../schema/view.ts'
import { SearchField } from '../../ui/fields.tsx'
import { Listbox, useList } from '../../ui/listbox.tsx'
import { labelsOf } from '../labels.ts'
import type { PageLink } from './pages.ts'
import { usePages } from './use-pages.ts'

const MOST_SHOWN = 50

/** A search among the host's pages. Put it in a `Popover` with a label. */
export function PagePicker({ context, onPick }: { context: ViewContext; onPick(page: PageLink): void }): ReactElement {
  const labels = labelsOf(context)
  const [query, setQuery] = useState('')
  const { pages, status } = usePages(context, query.trim())
  const options = pages
    .slice(0, MOST_SHOWN)
    .map((page) => ({ page, label: page.title, description: page.description ?? page.href, icon: FileText }))
  const list = useList(options, query, ({ page }) => onPick(page))
  const notes = { searching: labels.linkSearching, failed: labels.linkSearchFailed, done: labels.nothingFound }
  return (
    <div className="rme-picker">
      <SearchField list={list} label={labels.pickPageSearch} value={query} onChange={setQuery} />
      <Listbox list={list} label={labels.linkPages} />
      {!options.length && (
        <p className="rme-note" role="status">
          {notes[status]}
        </p>
      )}
    </div>
  )
}
