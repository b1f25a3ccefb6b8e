import { useEffect, useState } from 'react'
import type { Target } from './context.ts'
import type { Folder } from './files/folder.ts'
import { OpenPage } from './files/open-page.ts'
import { addressOf } from './files/page-names.ts'
import { mayLeavePage } from './may-leave.ts'
import { pagesIn } from './sidebar/tree.ts'

type Location = { path?: string; target?: Target }

function locationIn(folder: Folder): Location {
  const first = pagesIn(folder.getState().overview.root).find(({ path }) => !/\.html$/i.test(path))?.path
  const path = new URLSearchParams(location.search).get('page') ?? first ?? folder.drafts.getState().paths[0]
  return { path, target: location.hash ? { heading: location.hash.slice(1) } : undefined }
}

type Navigation = Location & {
  /** The page once it has loaded, or why it did not. */
  page?: OpenPage | Error
  open(path: string | undefined, target?: Target): void
}

/** The open page, which follows the browser's address and history, and its file when that moves. */
export function useNavigation(folder: Folder, filesTick: number): Navigation {
  const [{ path, target }, setLocation] = useState(() => locationIn(folder))
  const [loaded, setLoaded] = useState<{ path: string; page: OpenPage | Error }>()
  const page = loaded?.path === path ? loaded?.page : undefined
  // A page that could not be opened is tried again when files change.
  const [failedAt, setFailedAt] = useState<number>()
  const [attempt, setAttempt] = useState(0)
  if (page instanceof Error && failedAt !== filesTick) {
    setFailedAt(filesTick)
    if (failedAt !== undefined) setAttempt(attempt + 1)
  }

  useEffect(() => {
    const follow = () => {
      const next = locationIn(folder)
      if (!path || next.path === path || mayLeavePage()) setLocation(next)
      else history.pushState(null, '', addressOf(path))
    }
    addEventListener('popstate', follow)
    return () => removeEventListener('popstate', follow)
  }, [folder, path])

  useEffect(() => {
    if (!path) return
    let isWanted = true
    const followMove = (to: string | undefined) => {
      if (!to || !isWanted) return
      history.replaceState(null, '', addressOf(to))
      setLocation({ path: to })
    }
    const loading = OpenPage.load(path, folder.drafts).then(
      (opened) => {
        opened.subscribe(() => followMove(opened.getState().movedTo))
        if (opened.path !== path) followMove(opened.path)
        else if (isWanted) {
          folder.show(opened)
          setLoaded({ path, page: opened })
        }
        return opened
      },
      (error: Error) => void (isWanted && setLoaded({ path, page: error })),
    )
    return () => {
      isWanted = false
      folder.show(undefined)
      setLoaded((old) => (old?.page instanceof Error ? old : undefined))
      void loading.then((opened) => opened?.close())
    }
  }, [folder, path, attempt])

  const isSettled = Boolean(page || !path)
  useEffect(() => void (isSettled && folder.follow()), [folder, isSettled])

  function open(next: string | undefined, place?: Target): void {
    if (next !== path && !mayLeavePage()) return
    const address = next ? addressOf(next) : ''
    if (address !== location.search) history.pushState(null, '', address || location.pathname)
    // A copy of the target shows the place again when the same link is followed twice.
    setLocation({ path: next, target: place && { ...place } })
  }
  return { path, target, page, open }
}
