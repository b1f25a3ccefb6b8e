import { ArrowDown, ArrowUp, FileText, Link, Plus, X } from 'lucide'
import { type ReactElement, useRef, useState } from 'react'
import type { ViewContext } from '../../schema/view.ts'
import { Button } from '../../ui/button.tsx'
import { SearchField } from '../../ui/fields.tsx'
import { Listbox, useList } from '../../ui/listbox.tsx'
import { LiveField } from '../../ui/live-field.tsx'
import { Popover } from '../../ui/popover.tsx'
import { labelsOf } from '../labels.ts'
import { publishedAddress } from '../link/address.ts'
import type { PageLink, PageSearch } from '../link/pages.ts'
import { usePages } from '../link/use-pages.ts'
import { type NextPage, nextPageOf } from './next-page.ts'

const MOST_SHOWN = 50

/** A search among the host's pages, which also takes an address. With no search, a word is taken for a guide's slug. */
function Search({ context, onPick }: { context: ViewContext; onPick(page: PageLink): void }): ReactElement {
  const labels = labelsOf(context)
  const [query, setQuery] = useState('')
  const typed = query.trim()
  const { pages, status } = usePages(context, typed)
  const options = pages
    .slice(0, MOST_SHOWN)
    .map((page) => ({ page, label: page.title, description: page.description ?? page.href, icon: FileText }))
  const isSlug = /^[\w-]+$/.test(typed) && !(context.props as PageSearch).searchPages
  if (isSlug || (/^(?:\/|\w+:)\S+$/.test(typed) && publishedAddress(typed))) {
    const page = { href: isSlug ? `doc:${typed}` : typed, title: typed.replace(/^\w+:(?:\/\/)?/, '') }
    options.push({ page, label: labels.chipUse(typed), description: page.href, icon: Link })
  }
  const list = useList(options, query, ({ page }) => onPick(page))
  const notes = { searching: labels.linkSearching, failed: labels.linkSearchFailed, done: labels.nothingFound }
  return (
    <div className="rme-picker">
      <SearchField list={list} label={labels.pageNextSearch} value={query} onChange={setQuery} />
      <Listbox list={list} label={labels.pageNextPages} />
      {!options.length && typed && (
        <p className="rme-note" role="status">
          {notes[status]}
        </p>
      )}
    </div>
  )
}

interface NextPagesProps {
  context: ViewContext
  label: string
  pages: NextPage[]
  onChange(pages: NextPage[]): void
  onTitle(index: number, title: string): void
}

/** The pages that a reader is offered next: each can be renamed, moved and removed. */
export function NextPages({ context, label, pages, onChange, onTitle }: NextPagesProps): ReactElement {
  const labels = labelsOf(context)
  const [anchor, setAnchor] = useState<Element>()
  const add = useRef<HTMLButtonElement>(null)
  const addresses = pages.map(({ slug, url }) => String(slug ?? url ?? ''))

  function row(page: NextPage, index: number): ReactElement {
    const address = addresses[index]
    const others = pages.toSpliced(index, 1)
    // Not `disabled`, which would drop the focus when the page reaches an end.
    const move = (to: number) =>
      to in pages ? { onClick: () => onChange(others.toSpliced(to, 0, page)) } : { 'aria-disabled': true }
    const remove = () => {
      add.current?.focus()
      onChange(others)
    }
    // The key follows the page, so that the focus moves with it.
    const key = `${addresses.slice(0, index).filter((each) => each === address).length} ${address}`
    return (
      <div key={key} className="rme-next-page" role="group" aria-label={address}>
        <LiveField
          label={labels.pageNextTitle(address)}
          value={String(page.title ?? '')}
          onChange={(title) => onTitle(index, title)}
        />
        <Button icon={ArrowUp} label={labels.partMoveBack} {...move(index - 1)} />
        <Button icon={ArrowDown} label={labels.partMoveOn} {...move(index + 1)} />
        <Button icon={X} label={labels.pageNextRemove} variant="danger" onClick={remove} />
      </div>
    )
  }

  function pick(page: PageLink): void {
    setAnchor(undefined)
    onChange([...pages, nextPageOf(page)])
  }

  return (
    <div className="rme-next-pages" role="group" aria-label={label}>
      {pages.map(row)}
      <Button
        ref={add}
        icon={Plus}
        variant="outline"
        aria-haspopup="dialog"
        aria-expanded={!!anchor}
        onClick={({ currentTarget }) => setAnchor(anchor ? undefined : currentTarget)}
      >
        {labels.pageNextAdd}
      </Button>
      {anchor && (
        <Popover anchor={anchor} label={labels.pageNextAdd} onClose={() => setAnchor(undefined)}>
          <Search context={context} onPick={pick} />
        </Popover>
      )}
    </div>
  )
}
