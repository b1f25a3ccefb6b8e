import type { Editor } from '@tiptap/core'
import { X } from 'lucide'
import { type CSSProperties, type ReactElement, useEffect, useLayoutEffect, useRef, useState } from 'react'
import { headingsOf } from '../../../kit/headings.ts'
import { Button } from '../../../ui/button.tsx'
import { revealChild } from '../../../ui/listbox.tsx'
import { countWhile } from '../../../util/count-while.ts'
import { watchSize } from '../../../ui/observe.ts'
import { useHost } from '../../host.ts'
import { scrollerOf, visibleBand } from '../../scrolling.ts'
import type { PageStore } from '../../store/page-store.ts'
import { setPanels } from '../panels.ts'
import { useRovingFocus } from '../roving-focus.ts'
import { activePane, type Pane } from './pane.ts'

const PAUSE = 200
const NARROW = 720
/** A heading is the one being read once it is this near the top. */
const READING_LINE = 80

/** The index of the heading whose section is being read. */
function sectionInView(editor: Editor, pane: Pane): number {
  const headings = headingsOf(editor.state.doc)
  const { top, bottom } = visibleBand(pane.content)
  const { scrollTop, scrollHeight, clientHeight } = scrollerOf(pane.content)
  // The last sections never reach the top, so over the last screen the line moves down to meet them.
  const lastStretch = Math.min(bottom - top, scrollHeight - clientHeight)
  const left = scrollHeight - clientHeight - scrollTop
  const line = top + READING_LINE + (left < lastStretch ? (1 - left / lastStretch) * (bottom - top - READING_LINE) : 0)
  return Math.max(0, countWhile(headings, ({ pos }) => pane.topOf(pos) <= line) - 1)
}

/** Whether the editor is too narrow to have the outline beside the page, and the height of the toolbar above it. */
function useRoom(editor: Editor): { isOverlay: boolean; covered: number } {
  const [isOverlay, setIsOverlay] = useState(false)
  const [covered, setCovered] = useState(0)
  useLayoutEffect(() => {
    const root = editor.view.dom.closest('.rme')
    if (!root) return
    const measure = () => {
      setIsOverlay(root.clientWidth < NARROW)
      setCovered(root.querySelector<HTMLElement>('.rme-toolbar')?.offsetHeight ?? 0)
    }
    measure()
    return watchSize(root, measure)
  }, [editor])
  return { isOverlay, covered }
}

export interface OutlineProps {
  editor: Editor
  store: PageStore
  /** Whether the rich pane is shown, alone or beside the source. */
  showsRich: boolean
}

/** The list of headings. It catches up when typing pauses, so a key costs nothing here. */
export function OutlinePanel({ editor, store, showsRich }: OutlineProps): ReactElement {
  const { labels } = useHost(editor)
  const list = useRovingFocus<HTMLOListElement>('column')
  const [headings, setHeadings] = useState(() => headingsOf(editor.state.doc))
  const [current, setCurrent] = useState(0)
  const { isOverlay, covered } = useRoom(editor)
  const jumpedAt = useRef(-Infinity)

  useEffect(() => {
    let timer: number | undefined
    let frame = 0
    const follow = (event?: Event) => {
      // The heading that was chosen stays marked, even if it cannot reach the top.
      if (event && (event.timeStamp - jumpedAt.current < PAUSE || event.target === list.current)) return
      cancelAnimationFrame(frame)
      frame = requestAnimationFrame(
        () => editor.isDestroyed || setCurrent(sectionInView(editor, activePane(editor, store))),
      )
    }
    const onUpdate = () => {
      clearTimeout(timer)
      timer = window.setTimeout(() => {
        setHeadings(headingsOf(editor.state.doc))
        follow()
      }, PAUSE)
    }
    let doc = editor.state.doc
    const onTransaction = () => {
      if (doc !== editor.state.doc) onUpdate()
      doc = editor.state.doc
    }
    follow()
    editor.on('transaction', onTransaction)
    window.addEventListener('scroll', follow, { capture: true, passive: true })
    return () => {
      clearTimeout(timer)
      cancelAnimationFrame(frame)
      editor.off('transaction', onTransaction)
      window.removeEventListener('scroll', follow, { capture: true })
    }
  }, [editor, store, showsRich, list])

  useEffect(() => {
    revealChild(list.current, '[aria-current]')
  }, [current, list])

  const close = () => {
    setPanels(editor, { outline: false })
    activePane(editor, store).focus()
  }
  const jump = (index: number, time: number) => {
    const heading = headingsOf(editor.state.doc)[index]
    if (!heading) return
    jumpedAt.current = time
    setCurrent(index)
    activePane(editor, store).goTo(heading.pos)
    if (isOverlay) close()
  }

  const least = headings.reduce((depth, heading) => Math.min(depth, heading.depth), 6)
  return (
    <nav
      className="rme-outline"
      data-overlay={isOverlay || undefined}
      style={{ '--covered': `${covered}px` } as CSSProperties}
      aria-label={labels.outline}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div>
        <div className="rme-outline-title">
          {labels.outline}
          <Button icon={X} label={labels.outlineClose} onClick={close} />
        </div>
        {!headings.length && <p className="rme-note">{labels.outlineEmpty}</p>}
        <ol ref={list}>
          {headings.map(({ depth, text }, index) => (
            <li key={index}>
              <button
                type="button"
                aria-current={index === current ? 'location' : undefined}
                style={{ paddingInlineStart: 12 * (1 + depth - least) }}
                onClick={(event) => jump(index, event.timeStamp)}
              >
                {text.trim() || labels.heading(depth)}
              </button>
            </li>
          ))}
        </ol>
      </div>
    </nav>
  )
}
