import { Menu } from 'lucide'
import { lazy, type ReactNode, Suspense, useEffect, useState, useSyncExternalStore } from 'react'
import type { Mode } from 'readme-editor'
import type { Entry, Placement } from '../protocol.ts'
import { type Dashboard as Parts, DashboardContext, type Question } from './context.ts'
import { DeletedDialog, DeleteDialog } from './dialogs/delete-dialogs.tsx'
import { NameDialog } from './dialogs/name-dialog.tsx'
import { PlaceDialog } from './dialogs/place-dialog.tsx'
import { compareWith, readGit } from './files/api.ts'
import type { Folder } from './files/folder.ts'
import { moveWithDrafts } from './files/move.ts'
import { OpenPage } from './files/open-page.ts'
import { useStored } from './files/storage.ts'
import { IconButton } from './icon.tsx'
import { mayLeavePage } from './may-leave.ts'
import { MissingPage } from './missing-page.tsx'
import { PageEditor } from './page-editor.tsx'
import { Sidebar } from './sidebar/sidebar.tsx'
import { pagesIn, placementOf, titleAt } from './sidebar/tree.ts'
import { type Message, Toast } from './toast.tsx'
import { useAnswer } from './use-answer.ts'
import { useNavigation } from './use-navigation.ts'
import { useTheme } from './use-theme.ts'
import { countOf } from '../words.ts'

// Yjs is loaded only with --collaborate.
const SharedPageEditor = lazy(async () => ({
  default: (await import('./collaboration/shared-page-editor.tsx')).SharedPageEditor,
}))

/** The whole app: the sidebar, and the editor of the open page. */
export function Dashboard({ folder }: { folder: Folder }): ReactNode {
  const { listing, overview, ticks } = useSyncExternalStore(folder.subscribe, folder.getState)
  const { path, target, page, open } = useNavigation(folder, ticks.files)
  const [theme, toggleTheme] = useTheme()
  const [mode, setMode] = useState<Mode>('rich')
  const [listOpen, setListOpen] = useState(false)
  const [question, setQuestion] = useState<Question>()
  const [message, setMessage] = useState<Message>()

  const [revision, setRevision] = useStored('sessionStorage', `revision:${listing.folder}`)
  const comparison = useAnswer(compareWith, revision ? [revision] : undefined, ticks.files)
  const [suggesting, setSuggesting] = useStored('sessionStorage', `suggesting:${listing.folder}`)
  const [givenName, setGivenName] = useStored('localStorage', 'author')
  const gitName = useAnswer(readGit, []).value?.author

  const title = path && titleAt(overview.root, path)
  useEffect(() => void (document.title = title ? `${title} · readme-editor` : 'readme-editor'), [title])

  // On a narrow screen the sidebar covers the page, so the focus goes into it, and back when it closes.
  useEffect(() => {
    if (!listOpen) return
    const sidebar = document.querySelector('.sidebar')!
    const opener = document.activeElement as HTMLElement | null
    const links = sidebar.querySelectorAll<HTMLElement>("[aria-current='page']")
    const first = [...links].find((link) => link.offsetParent) ?? sidebar.querySelector('button')
    first?.focus()
    return () => opener?.focus()
  }, [listOpen])

  async function move(entry: Entry, to: Placement): Promise<void> {
    const back = placementOf(overview.root, entry)
    const isReorder = to.parent === back.parent && to.name === back.name
    // A page that moves is opened again at its new path, as is one that gets its first child.
    const reopens = !isReorder && (to.parent === path || pagesIn(entry).some((each) => each.path === path))
    if (reopens && !mayLeavePage()) return
    const moved = await moveWithDrafts(folder, { ...to, path: entry.path })
    const now = (old: string) => moved.moves[old] ?? old
    const links = moved.relinked > 0 ? ` Links were changed in ${countOf(moved.relinked, 'other page')}.` : ''
    setMessage({
      text: `“${entry.title}” was ${to.name === entry.name ? 'moved' : 'renamed'}.${links}`,
      undo: () =>
        moveWithDrafts(folder, {
          ...back,
          path: moved.path,
          parent: now(back.parent),
          before: back.before && now(back.before),
        }),
    })
  }

  const parts: Parts = {
    folder,
    listing,
    overview,
    ticks,
    target,
    revision,
    comparison,
    move,
    current: path,
    open(next, place) {
      open(next, place)
      setListOpen(false)
    },
    ask: setQuestion,
    tell: (text, undo) => setMessage({ text, undo }),
    compareWith: setRevision,
    author: givenName ?? gitName,
    isSuggesting: Boolean(suggesting),
    setSuggesting: (isOn) => setSuggesting(isOn ? 'on' : undefined),
  }
  const Editor = listing.isShared ? SharedPageEditor : PageEditor
  const listButton = <IconButton shape={Menu} label="Pages" className="list-button" onClick={() => setListOpen(true)} />
  function onClose(): void {
    setQuestion(undefined)
    // A dialog gives the focus back to the row that it was opened from, which a rename or a delete has removed.
    requestAnimationFrame(() => {
      if (document.activeElement !== document.body) return
      document.querySelector<HTMLElement>(".page-tree [aria-current='page']")?.focus()
    })
  }
  return (
    <DashboardContext value={parts}>
      <div
        className="dashboard"
        data-list-open={listOpen}
        onKeyDown={({ key }) => key === 'Escape' && setListOpen(false)}
      >
        <Sidebar theme={theme} onToggleTheme={toggleTheme} />
        <button className="scrim" aria-label="Close the list of pages" onClick={() => setListOpen(false)} />
        <main className="workspace">
          {page instanceof OpenPage ? (
            <Suspense>
              <Editor key={page.path} {...{ page, theme, mode, listButton }} onModeChange={setMode} />
            </Suspense>
          ) : (
            <MissingPage {...{ path, theme, listButton }} error={page} />
          )}
          <Toast message={message} onChange={setMessage} />
        </main>
        {question?.kind === 'create' && <PlaceDialog parent={question.parent} onClose={onClose} />}
        {question?.kind === 'move' && <PlaceDialog entry={question.entry} onClose={onClose} />}
        {question?.kind === 'delete' && <DeleteDialog entry={question.entry} onClose={onClose} />}
        {question?.kind === 'deleted' && <DeletedDialog onClose={onClose} />}
        {question?.kind === 'name' && (
          <NameDialog
            name={parts.author}
            onNamed={(name) => {
              setGivenName(name)
              question.onNamed?.(name)
            }}
            onClose={onClose}
          />
        )}
      </div>
    </DashboardContext>
  )
}
