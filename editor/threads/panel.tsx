import type { Editor } from '@tiptap/core'
import { ChevronDown, ChevronUp, X } from 'lucide'
import { type ReactElement, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react'
import { createPortal } from 'react-dom'
import { childrenMatching } from '../../ui/bars.ts'
import { Button } from '../../ui/button.tsx'
import { isComposing } from '../../ui/keys.ts'
import { watchSize } from '../../ui/observe.ts'
import type { Thread } from '../props.ts'
import { AddFromText } from './buttons.tsx'
import { Card } from './card.tsx'
import type { PanesProps } from './index.tsx'
import { Margin } from './margin.ts'
import { isPanelOpen, type Threads, type ThreadsState, useThreads } from './threads.ts'

/** The width of the editor, in pixels, below which the threads are a sheet: with one pane, and with two. */
const NARROW = { single: 760, split: 1100 }

type ListProps = { threads: Threads; state: ThreadsState }

function cardsOf(list: Thread[], { threads, state: { labels, activeId, canChange } }: ListProps): ReactElement[] {
  return list.map((thread) => (
    <Card
      key={thread.id}
      {...{ threads, thread, labels, canChange }}
      isActive={thread.id === activeId}
      isGone={threads.isGone(thread.id)}
      wantsFocus={thread.id === threads.wantsFocus}
    />
  ))
}

/** The threads that have no place beside the text: those whose words are gone, and the resolved ones. */
function Unplaced(props: ListProps): ReactNode {
  const { threads, state } = props
  const { placed, gone, resolved, activeId, isSheet, labels } = state
  if (!gone.length && !resolved.length) return null
  return (
    <div className="rme-threads-unplaced">
      {gone.length > 0 && (
        // In the margin it lies over the other cards, so it folds while one of them is in use.
        <details open={isSheet || !placed.some(({ id }) => id === activeId)}>
          <summary>{labels.threadsGone(gone.length)}</summary>
          {cardsOf(gone, props)}
        </details>
      )}
      {resolved.length > 0 && (
        // It opens to show a half-typed reply, and only the writer closes it.
        <details
          ref={(element) =>
            void (element && resolved.some(({ id }) => threads.wantsFocus === id) && (element.open = true))
          }
        >
          <summary>{labels.threadsResolved(resolved.length)}</summary>
          {cardsOf(resolved, props)}
        </details>
      )}
    </div>
  )
}

function OpenPanel(props: ListProps): ReactElement {
  const { threads, state } = props
  const { placed, gone, isSheet, lacksSelection, canChange, activeId, labels } = state
  const count = placed.length + gone.length
  const panel = useRef<HTMLElement>(null)
  const list = useRef<HTMLDivElement>(null)
  const margin = useRef<Margin | undefined>(undefined)
  const { pane } = threads

  useLayoutEffect(() => {
    if (isSheet || !pane || !list.current) return
    const made = (margin.current = new Margin(list.current, pane))
    return () => {
      made.destroy()
      margin.current = undefined
    }
  }, [isSheet, pane])
  useLayoutEffect(() => margin.current?.arrange())
  useLayoutEffect(() => {
    const card = panel.current?.querySelector('[aria-current]')
    // In the margin, scrolling to a card scrolls the text, which must not move under a writer who is in it.
    const isBesideText = !isSheet && card?.parentElement === list.current
    if (!isBesideText || !pane?.content.matches(':focus-within')) card?.scrollIntoView?.({ block: 'nearest' })
  }, [activeId, isSheet, pane])

  const close = () => {
    if (panel.current?.matches(':focus-within')) threads.leave()
    threads.setOpen(false)
  }

  return (
    <section
      ref={panel}
      className={isSheet ? 'rme-threads rme-threads-sheet' : 'rme-threads rme-threads-margin'}
      aria-label={labels.threads}
      tabIndex={-1}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || isComposing(event.nativeEvent)) return
        event.preventDefault()
        event.stopPropagation()
        if (isSheet) close()
        else threads.leave()
      }}
    >
      <div className="rme-threads-head">
        <div className="rme-bar">
          <span>{labels.threadsCount(count)}</span>
          <Button icon={ChevronUp} label={labels.threadsPrevious} disabled={!count} onClick={() => threads.step(-1)} />
          <Button icon={ChevronDown} label={labels.threadsNext} disabled={!count} onClick={() => threads.step(1)} />
          <Button icon={X} label={labels.threadsClose} onClick={close} />
        </div>
        {(lacksSelection || (!count && canChange)) && (
          <p className="rme-note">{lacksSelection ? labels.threadsSelectFirst : labels.threadsNone}</p>
        )}
      </div>
      <div className="rme-threads-track">
        <div ref={list} className="rme-threads-list">
          {cardsOf(placed, props)}
        </div>
        {isSheet && <Unplaced {...props} />}
      </div>
      {!isSheet && <Unplaced {...props} />}
    </section>
  )
}

/** Follows the editor's width, and guards against losing an anchor or a half-typed comment when the writer leaves. */
function useSurroundings(editor: Editor, threads: Threads, isSplit: boolean): void {
  useLayoutEffect(() => {
    const root = editor.view.dom.closest('.rme')
    if (!root) return
    const measure = () => {
      const isSheet = root.clientWidth > 0 && root.clientWidth < (isSplit ? NARROW.split : NARROW.single)
      if (isSheet !== threads.state.isSheet) threads.set({ isSheet })
    }
    const stopWatching = watchSize(root, measure)
    measure()
    const listening = new AbortController()
    const options = { signal: listening.signal }
    // Not at once, since the editor may be in the middle of an update.
    root.addEventListener('focusout', () => queueMicrotask(() => threads.flush()), options)
    // In split mode, the margin is level with the pane that is being written in.
    root.addEventListener('focusin', () => isSplit && queueMicrotask(() => threads.set({})), options)
    const onUnload = (event: Event) => threads.hasDrafts && event.preventDefault()
    window.addEventListener('beforeunload', onUnload, options)
    return () => {
      stopWatching()
      listening.abort()
    }
  }, [editor, threads, isSplit])
}

/** Runs a page's threads, and shows them in a margin beside the panes or in a sheet below them. */
export function Panel({ editor, store, showsRich, showsRaw }: PanesProps): ReactElement {
  const [threads, state] = useThreads(store)
  useEffect(() => threads.start(editor), [threads, editor])
  useEffect(() => threads.followPanes(), [threads, editor, showsRich, showsRaw])
  useSurroundings(editor, threads, showsRich && showsRaw)

  const [footer] = childrenMatching(editor.view.dom.closest('.rme'), '.rme-footer')
  const panel = isPanelOpen(state) && <OpenPanel {...{ threads, state }} />
  return (
    <>
      {state.canChange && <AddFromText {...{ editor, store, showsRich }} />}
      {state.isSheet && footer ? createPortal(panel, footer) : panel}
      <span className="rme-threads-announcement" aria-live="polite">
        {state.announcement}
      </span>
    </>
  )
}
