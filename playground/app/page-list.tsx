import { ChevronRight, FileText, Search } from 'lucide'
import { type MouseEvent, type ReactNode, useState } from 'react'
import { filterPages, titleOf } from './files/page-names.ts'
import { Icon } from './icon.tsx'

const { compare } = new Intl.Collator(undefined, { numeric: true })

/** The address of the playground with this page open. */
export function addressOf(path: string): string {
  return `?${new URLSearchParams({ page: path })}`
}

/** Paths as the list shows them: in each folder its own pages, then its subfolders. */
export function inListOrder(paths: string[]): string[] {
  const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1)
  return paths.toSorted((a, b) => compare(folderOf(a), folderOf(b)) || compare(a, b))
}

const bringIntoView = (link: HTMLElement | null) => void link?.scrollIntoView({ block: 'nearest' })

type PageListProps = { pages: string[]; current?: string; unsaved: string[]; onOpen(path: string): void }

/** The pages under `prefix`, which is empty or ends in `/`. */
function Folder({ prefix, ...list }: PageListProps & { prefix: string }): ReactNode {
  const { pages, current, unsaved, onOpen } = list
  const subfolderOf = (path: string) => path.slice(prefix.length, path.indexOf('/', prefix.length) + 1)
  const subfolders = [...new Set(pages.map(subfolderOf))].filter(Boolean)
  const follow = (event: MouseEvent, path: string) => {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return
    event.preventDefault()
    onOpen(path)
  }
  return (
    <ul>
      {pages
        .filter((path) => !subfolderOf(path))
        .map((path) => (
          <li key={path}>
            <a
              ref={path === current ? bringIntoView : undefined}
              href={addressOf(path)}
              title={path}
              aria-current={path === current && 'page'}
              onClick={(event) => follow(event, path)}
            >
              <Icon shape={FileText} />
              <span>{titleOf(path)}</span>
              {unsaved.includes(path) && <i className="unsaved-mark" role="img" aria-label="unsaved" />}
            </a>
          </li>
        ))}
      {subfolders.map((name) => (
        <li key={name}>
          <details open>
            <summary>
              <Icon shape={ChevronRight} />
              <span>{name.slice(0, -1)}</span>
            </summary>
            <Folder {...list} prefix={prefix + name} pages={pages.filter((path) => subfolderOf(path) === name)} />
          </details>
        </li>
      ))}
    </ul>
  )
}

/** The folder's pages, grouped by subfolder. */
export function PageList(props: PageListProps): ReactNode {
  const [query, setQuery] = useState('')
  const found = filterPages(props.pages, query)
  return (
    <>
      <form
        className="page-filter"
        role="search"
        onSubmit={(event) => {
          event.preventDefault()
          if (found.length > 0) props.onOpen(found[0])
        }}
      >
        <Icon shape={Search} />
        <input
          type="search"
          aria-label="Filter pages"
          placeholder="Filter pages"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      </form>
      <nav className="page-list" aria-label="Pages">
        {/* A new key opens the folders that were closed, which could hide a match. */}
        <Folder key={query} {...props} prefix="" pages={found} />
        {query && found.length === 0 && <p>No page matches.</p>}
      </nav>
    </>
  )
}
