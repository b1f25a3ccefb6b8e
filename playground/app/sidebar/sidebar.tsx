import { Moon, Plus, Search, Sun, Trash2 } from 'lucide'
import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react'
import type { Hit } from '../../protocol.ts'
import { useDashboard } from '../context.ts'
import { listDeleted, readProblems, searchText } from '../files/api.ts'
import { Icon, IconButton } from '../icon.tsx'
import logo from '../logo.svg'
import { useAnswer } from '../use-answer.ts'
import { countOf } from '../../words.ts'
import { HitList } from './page-link.tsx'
import { PageTree } from './page-tree.tsx'
import { ProblemList } from './problem-list.tsx'
import { ReviewPanel } from './review-panel.tsx'

/** A search reads every page, so it waits for a pause in typing. */
const SEARCH_PAUSE_MS = 100

const VIEWS = ['Pages', 'Review', 'Problems'] as const

function SearchResults({ query }: { query: string }): ReactNode {
  const { ticks } = useDashboard()
  const [found, setFound] = useState<{ hits: Hit[]; total: number } | Error>()
  useEffect(() => {
    let isWanted = true
    const show = (result: typeof found) => isWanted && setFound(result)
    const timer = setTimeout(() => searchText(query).then(show, show), SEARCH_PAUSE_MS)
    return () => {
      isWanted = false
      clearTimeout(timer)
    }
  }, [query, ticks.project])

  const { hits, total } = !found || found instanceof Error ? { hits: [], total: 0 } : found
  const count = total > hits.length ? `The first ${hits.length} of ${countOf(total, 'page')}` : countOf(total, 'page')
  return (
    <nav className="panel" aria-label="Search results">
      <p role="status">
        {!found ? 'Searching…' : found instanceof Error ? found.message : total ? count : 'No page matches.'}
      </p>
      <HitList hits={hits} />
    </nav>
  )
}

/** The project's pages, a search over their text, what there is to review, and the problems. */
export function Sidebar({ theme, onToggleTheme }: { theme: 'light' | 'dark'; onToggleTheme(): void }): ReactNode {
  const { folder, listing, ticks, open, ask, tell } = useDashboard()
  const { paths: unsaved } = useSyncExternalStore(folder.drafts.subscribe, folder.drafts.getState)
  const [view, setView] = useState<(typeof VIEWS)[number]>('Pages')
  const [query, setQuery] = useState('')
  // Asking has the server read and check every page, so it waits for the first event, which follows the first page.
  const problems = useAnswer(readProblems, ticks.problems > 0 ? [] : undefined, ticks.problems).value
  const problemCount = problems ? problems.errors + problems.warnings : 0
  const deleted = useAnswer(listDeleted, [], ticks.files).value ?? []
  const shown = query.trim() ? 'Search' : view

  async function openFirstHit(): Promise<void> {
    const [hit] = (await searchText(query)).hits
    if (hit) open(hit.path, hit.words ? hit : undefined)
  }

  return (
    <aside className="sidebar" aria-label="Folder">
      <div className="sidebar-head">
        <img src={logo} alt="" width={28} height={28} />
        <div className="folder-name" title={listing.folder}>
          <strong>readme-editor</strong>
          <span>{listing.isSamples ? 'Sample pages' : listing.folder.split(/[\\/]/).at(-1)}</span>
        </div>
        <IconButton
          shape={theme === 'dark' ? Sun : Moon}
          label={theme === 'dark' ? 'Light theme' : 'Dark theme'}
          onClick={onToggleTheme}
        />
        <IconButton shape={Plus} label="New page" onClick={() => ask({ kind: 'create' })} />
      </div>
      <form
        className="page-search"
        role="search"
        onSubmit={(event) => {
          event.preventDefault()
          openFirstHit().catch(({ message }) => tell(message))
        }}
      >
        <Icon shape={Search} />
        <input
          type="search"
          aria-label="Search pages"
          placeholder="Search pages"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
      </form>
      <div className="views" role="group" aria-label="Sidebar">
        {VIEWS.map((name) => (
          <button
            key={name}
            aria-pressed={name === shown}
            onClick={() => {
              setQuery('')
              setView(name)
            }}
          >
            {name}{' '}
            {name === 'Problems' && problemCount > 0 && (
              <small data-errors={problems!.errors > 0}>{problemCount > 999 ? '999+' : problemCount}</small>
            )}
          </button>
        ))}
      </div>
      {/* The tree is only hidden, so that it keeps which folders are open. */}
      <div className="sidebar-body" hidden={shown !== 'Pages'}>
        <PageTree unsaved={unsaved} />
      </div>
      {shown !== 'Pages' && (
        <div className="sidebar-body" key={shown}>
          {shown === 'Search' && <SearchResults query={query} />}
          {shown === 'Review' && <ReviewPanel unsaved={unsaved} />}
          {shown === 'Problems' && <ProblemList problems={problems} />}
        </div>
      )}
      {deleted.length > 0 && (
        <button className="sidebar-foot" onClick={() => ask({ kind: 'deleted' })}>
          <Icon shape={Trash2} /> Deleted pages
        </button>
      )}
    </aside>
  )
}
