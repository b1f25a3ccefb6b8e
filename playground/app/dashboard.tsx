import { Menu, Moon, Plus, Sun } from 'lucide'
import { lazy, type ReactNode, Suspense, useEffect, useMemo, useState, useSyncExternalStore } from 'react'
import type { Mode } from 'readme-editor'
import type { Listing } from '../protocol.ts'
import { NewPageDialog } from './dialogs/new-page-dialog.tsx'
import { listPages } from './files/api.ts'
import type { Drafts } from './files/drafts.ts'
import { OpenPage } from './files/open-page.ts'
import { titleOf } from './files/page-names.ts'
import { withStorage } from './files/storage.ts'
import { IconButton } from './icon.tsx'
import logo from './logo.svg'
import { PageEditor } from './page-editor.tsx'
import { addressOf, inListOrder, PageList } from './page-list.tsx'

// Yjs is loaded only with --collaborate.
const SharedPageEditor = lazy(async () => ({
  default: (await import('./collaboration/shared-page-editor.tsx')).SharedPageEditor,
}))

const pathInAddress = () => new URLSearchParams(location.search).get('page') ?? undefined

/** The theme that was last chosen, or else the system's, and a way to change it. */
function useTheme(): ['light' | 'dark', () => void] {
  const [dark, setDark] = useState(() => {
    const chosen = withStorage((storage) => storage.getItem('theme'))
    return chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches
  })
  const theme = dark ? 'dark' : 'light'
  useEffect(() => void (document.documentElement.style.colorScheme = theme), [theme])
  const toggle = () => {
    withStorage((storage) => storage.setItem('theme', dark ? 'light' : 'dark'))
    setDark(!dark)
  }
  return [theme, toggle]
}

/** The page at `path` once it has loaded, or why it did not. */
function usePage(path: string | undefined, drafts: Drafts): OpenPage | Error | undefined {
  const [loaded, setLoaded] = useState<OpenPage | Error>()
  useEffect(() => {
    if (!path) return
    let wanted = true
    const show = (result: OpenPage | Error) => wanted && setLoaded(result)
    OpenPage.load(path, drafts).then(show, show)
    document.title = `${titleOf(path)} · readme-editor playground`
    return () => {
      wanted = false
      setLoaded(undefined)
    }
  }, [path, drafts])
  return loaded
}

/** The whole app: the list of pages, and the editor of the open one. */
export function Dashboard({ firstListing, drafts }: { firstListing: Listing; drafts: Drafts }): ReactNode {
  const [listing, setListing] = useState(firstListing)
  const { paths: unsaved } = useSyncExternalStore(drafts.subscribe, drafts.getState)
  // A draft is listed even when its file is gone, so that it can be found.
  const pages = useMemo(() => inListOrder([...new Set([...listing.pages, ...unsaved])]), [listing, unsaved])
  const [firstPath] = useState<string | undefined>(pages[0])
  const [path, setPath] = useState(pathInAddress() ?? firstPath)
  const page = usePage(path, drafts)
  const [theme, toggleTheme] = useTheme()
  const [mode, setMode] = useState<Mode>('rich')
  const [listOpen, setListOpen] = useState(false)
  const [creating, setCreating] = useState(false)

  useEffect(() => {
    const listening = new AbortController()
    addEventListener('popstate', () => setPath(pathInAddress() ?? firstPath), listening)
    // If the server is down, keep the old list. The next save reports the failure.
    addEventListener('focus', () => listPages().then(setListing, () => {}), listening)
    return () => listening.abort()
  }, [firstPath])

  function open(next: string): void {
    if (next !== path) history.pushState(null, '', addressOf(next))
    setPath(next)
    setListOpen(false)
  }

  function openCreated(created: string): void {
    setListing({ ...listing, pages: [...listing.pages, created] })
    open(created)
  }

  const Editor = firstListing.isShared ? SharedPageEditor : PageEditor
  const listButton = <IconButton shape={Menu} label="Pages" className="list-button" onClick={() => setListOpen(true)} />
  return (
    <div
      className="dashboard"
      data-list-open={listOpen}
      onKeyDown={({ key }) => key === 'Escape' && setListOpen(false)}
    >
      <aside className="sidebar" aria-label="Folder">
        <div className="sidebar-head">
          <img src={logo} alt="" width={28} height={28} />
          <div className="folder-name" title={listing.folder}>
            <strong>readme-editor</strong>
            <span>{listing.folder.split(/[\\/]/).slice(-2).join('/')}</span>
          </div>
          <IconButton
            shape={theme === 'dark' ? Sun : Moon}
            label={theme === 'dark' ? 'Light theme' : 'Dark theme'}
            onClick={toggleTheme}
          />
          <IconButton shape={Plus} label="New page" onClick={() => setCreating(true)} />
        </div>
        <PageList pages={pages} current={path} unsaved={unsaved} onOpen={open} />
      </aside>
      <button className="scrim" aria-label="Close the list of pages" onClick={() => setListOpen(false)} />
      <main className="workspace">
        {page instanceof OpenPage ? (
          <Suspense>
            <Editor key={page.path} {...{ page, pages, listing, theme, mode, listButton }} onModeChange={setMode} />
          </Suspense>
        ) : (
          <>
            <header className="page-bar">{listButton}</header>
            {page && (
              <div className="blank" role="alert">
                <h1>{path} could not be opened</h1>
                <p>{page.message}</p>
              </div>
            )}
            {!path && (
              <div className="blank">
                <h1>No pages yet</h1>
                <p>This folder has no .md or .mdx files.</p>
                <button className="button primary" onClick={() => setCreating(true)}>
                  Write the first page
                </button>
              </div>
            )}
          </>
        )}
      </main>
      {creating && <NewPageDialog beside={path} onCreated={openCreated} onClose={() => setCreating(false)} />}
    </div>
  )
}
