import type { Editor } from '@tiptap/core'
import { Selection } from '@tiptap/pm/state'
import { X } from 'lucide'
import { type CSSProperties, type ReactElement, useEffect, useLayoutEffect, useRef, useState } from 'react'
import { headingsOf } from '../../../kit/headings.ts'
import { Button } from '../../../ui/button.tsx'
import { revealChild } from '../../../ui/listbox.tsx'
import { countWhile } from '../../../util/count-while.ts'
import { useHost } from '../../host.ts'
import { scrollerOf, scrollToPosition, visibleBand } from '../../scrolling.ts'
import { setPanels } from '../panels.ts'
import { useRovingFocus } from '../roving-focus.ts'

const PAUSE = 200
const NARROW = 720
/** A heading is the one being read once it is this near the top. */
const READING_LINE = 80

/** The top of a heading, or of the nearest block round it that is drawn, as for one in a closed tab. */
function topOf(editor: Editor, pos: number): number {
  let element = editor.view.nodeDOM(pos) as Element | null
  while (element && !element.getClientRects().length) element = element.parentElement
  return element?.getBoundingClientRect().top ?? 0
}

/** The index of the heading whose section is being read. */
function sectionInView(editor: Editor): number {
  const headings = headingsOf(editor.state.doc)
  const { top, bottom } = visibleBand(editor.view.dom)
  const { scrollTop, scrollHeight, clientHeight } = scrollerOf(editor.view.dom)
  // The last sections never reach the top, so over the last screen the line moves down to meet them.
  const lastStretch = Math.min(bottom - top, scrollHeight - clientHeight)
  const left = scrollHeight - clientHeight - scrollTop
  const line = top + READING_LINE + (left < lastStretch ? (1 - left / lastStretch) * (bottom - top - READING_LINE) : 0)
  return Math.max(0, countWhile(headings, ({ pos }) => topOf(editor, pos) <= line) - 1)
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
    const sizes = new ResizeObserver(measure)
    sizes.observe(root)
    measure()
    return () => sizes.disconnect()
  }, [editor])
  return { isOverlay, covered }
}

/** The list of headings. It catches up when typing pauses, so a key costs nothing here. */
export function OutlinePanel({ editor }: { editor: Editor }): ReactElement {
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
      frame = requestAnimationFrame(() => editor.isDestroyed || setCurrent(sectionInView(editor)))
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
  }, [editor, list])

  useEffect(() => {
    revealChild(list.current, '[aria-current]')
  }, [current, list])

  const close = () => {
    setPanels(editor, { outline: false })
    editor.view.focus()
  }
  const jump = (index: number, time: number) => {
    const heading = headingsOf(editor.state.doc)[index]
    if (!heading) return
    jumpedAt.current = time
    setCurrent(index)
    editor.view.dispatch(editor.state.tr.setSelection(Selection.near(editor.state.doc.resolve(heading.pos + 1))))
    editor.view.focus()
    scrollToPosition(editor, heading.pos + 1, 'top')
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
