import { type ReactNode, useCallback, useEffect, useRef, useState, useSyncExternalStore } from 'react'
import { serverHtml } from '#server-html'
import { lateData, lateViews } from '../../extensions/views.ts'
import type { PageStore } from '../store/page-store.ts'

const watchNothing = () => () => {}

/** Whether the editor was first rendered on a server or from its HTML, and has been a reader's page ever since. */
export function useServerPage(isReading: boolean): boolean {
  const isServerRender = useSyncExternalStore(
    watchNothing,
    () => false,
    () => true,
  )
  const [isServerPage, setServerPage] = useState(isServerRender && isReading)
  if (isServerPage && !isReading) setServerPage(false)
  return isServerPage
}

/** In an editor with a height the pane scrolls, and the editor's own pane has to start from where the server's was. */
function handOverScroll(pane: HTMLElement, store: PageStore): void {
  const { scrollTop } = pane
  if (scrollTop)
    queueMicrotask(() => store.editor?.view.dom.closest('.rme-rich')?.scrollTo({ top: scrollTop, behavior: 'instant' }))
}

function render({ host, text }: PageStore): string {
  try {
    return serverHtml?.(text, { ...host.props, onError: host.report }) ?? ''
  } catch (error) {
    // A page past the size limit is shown in raw mode, once there is an editor.
    if (!(error instanceof RangeError)) host.report(error)
    return ''
  }
}

/**
 * A reader's page as the server rendered it. The style sheet shows it in place of the editor's own, until that has all of
 * its text and views. So the two change places in one step, and the page keeps its height and scroll position.
 */
export function ServerPage({ store }: { store: PageStore }): ReactNode {
  // React leaves the server's HTML alone for as long as this is the same object.
  const [html] = useState(() => ({ __html: render(store) }))
  const [hasViews, setHasViews] = useState(false)
  useEffect(() => void Promise.allSettled([lateData.load(), lateViews.load()]).then(() => setHasViews(true)), [])
  const isDone = useSyncExternalStore(
    store.subscribe,
    () => store.loads > 0 || (hasViews && store.loadedShare === 1),
    () => false,
  )
  const pane = useRef<HTMLElement | null>(null)
  // React calls this with `null` just before it removes the element.
  const watchPane = useCallback(
    (element: HTMLElement | null) => {
      if (pane.current) handOverScroll(pane.current, store)
      pane.current = element
    },
    [store],
  )
  if (isDone) return null
  return (
    <div className="rme-panes rme-server">
      <div ref={watchPane} className="rme-rich">
        <div className="rme-page" dangerouslySetInnerHTML={html} suppressHydrationWarning />
      </div>
    </div>
  )
}
