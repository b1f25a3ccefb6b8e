import type { Editor } from '@tiptap/core'
import { offsetAt, posAt } from '../../kit/source-positions.ts'
import { isShown } from '../../ui/dom.ts'
import { watchSize } from '../../ui/observe.ts'
import type { PageStore } from '../store/page-store.ts'
import type { RawEditor } from './raw-editor.ts'

/** A scroll this soon after the caret moved, in milliseconds, was caused by that. */
const CARET_SCROLL = 200
/** Blocks out of view have only an estimated height, so the follower is corrected over the next few frames. */
const FRAMES = 3
/** Room for a line of text, in pixels. */
const LINE = 28

/** What following needs of a pane. Places are offsets into the Markdown, and heights are from the pane's top. */
interface Pane {
  element: HTMLElement
  scroller: HTMLElement
  offsetAtHeight(y: number): number | undefined
  heightOf(offset: number): number
}

const topOf = (element: Element) => element.getBoundingClientRect().top

function richPane({ view }: Editor, scroller: HTMLElement): Pane {
  const heightOf = (offset: number) => view.coordsAtPos(posAt(view.state, offset)).top - topOf(scroller)
  return {
    element: scroller,
    scroller,
    heightOf,
    offsetAtHeight(y) {
      const { left, width } = view.dom.getBoundingClientRect()
      const found = view.posAtCoords({ left: left + width / 3, top: topOf(scroller) + y })
      return found ? offsetAt(view.state, found.pos) : undefined
    },
  }
}

function rawPane(raw: RawEditor): Pane {
  const { view } = raw
  const heightOf = (offset: number) => {
    const pos = raw.source.posAt(offset)
    return (view.coordsAtPos(pos)?.top ?? view.documentTop + view.lineBlockAt(pos).top) - topOf(view.scrollDOM)
  }
  return {
    element: view.dom,
    scroller: view.scrollDOM,
    heightOf,
    offsetAtHeight: (y) => raw.source.offsetAt(view.posAtCoords({ x: 0, y: topOf(view.scrollDOM) + y }, false)),
  }
}

/** Scrolls the follower until a place is as high in it as in the leader. */
function alignAt(offset: number, leader: Pane, follower: Pane): void {
  const y = Math.min(leader.heightOf(offset), follower.scroller.clientHeight - LINE)
  follower.scroller.scrollBy({ top: follower.heightOf(offset) - y, behavior: 'instant' })
}

/**
 * Lines up the follower with the leader. The line that they share moves from the top of the view to its bottom as the
 * leader scrolls, so both reach their ends together.
 */
function alignScroll(leader: Pane, follower: Pane): void {
  const { scrollTop, scrollHeight, clientHeight } = leader.scroller
  const share = scrollTop / Math.max(1, scrollHeight - clientHeight)
  if (share <= 0 || share > 0.999) {
    return follower.scroller.scrollTo({ top: share * follower.scroller.scrollHeight, behavior: 'instant' })
  }
  const offset = leader.offsetAtHeight(1 + share * (clientHeight - LINE))
  if (offset !== undefined) alignAt(offset, leader, follower)
}

function isInView(pane: Pane, offset: number, room = LINE): boolean {
  const y = pane.heightOf(offset)
  return y >= 0 && y + room <= pane.scroller.clientHeight + 1
}

/** Makes the panes of split mode follow each other's caret and scroll, until the returned function is called. */
export function followEachOther(raw: RawEditor, editor: Editor, store: PageStore): () => void {
  const scroller = editor.view.dom.closest<HTMLElement>('.rme-rich')
  if (!scroller) return () => {}
  const [rich, source] = [richPane(editor, scroller), rawPane(raw)]
  // The browser draws no caret in a pane without the focus.
  const caret = scroller.appendChild(Object.assign(document.createElement('div'), { className: 'rme-twin-caret' }))
  if (raw.isActive) store.selection.select(raw.selection)
  let leader = raw.isActive ? source : rich
  let movedAt = performance.now()
  let frame = 0

  const drawCaret = () => {
    const { head } = editor.state.selection
    // The position may be in source that a view hides, as views do for a reader.
    caret.hidden = !raw.isActive || !isShown(editor.view.domAtPos(head).node)
    if (caret.hidden) return
    const { left, top, bottom } = editor.view.coordsAtPos(head)
    const origin = scroller.getBoundingClientRect()
    caret.style.translate = `${left - origin.left + scroller.scrollLeft}px ${top - origin.top + scroller.scrollTop}px`
    caret.style.height = `${bottom - top}px`
  }
  const follow = (what: 'caret' | 'scroll') => {
    const selection = raw.isActive ? raw.selection : store.selection.rich
    const { anchor, head } = selection
    const [follower, followed] = raw.isActive ? [store.selection, store.selection.rich] : [raw, raw.selection]
    if (followed.head !== head || followed.anchor !== anchor) follower.select(selection)
    const other = leader === rich ? source : rich
    if (what === 'scroll') alignScroll(leader, other)
    else if (!isInView(other, head) && isInView(leader, head, 0)) alignAt(head, leader, other)
    drawCaret()
  }
  const repeat = (what: 'caret' | 'scroll', frames = FRAMES) => {
    cancelAnimationFrame(frame)
    frame = requestAnimationFrame(() => {
      if (store.loadedPage) store.host.guard(() => follow(what))
      if (frames > 1) repeat(what, frames - 1)
    })
  }
  const onCaretMove = (pane: Pane) => {
    if (raw.isActive !== (pane === source)) return
    leader = pane
    movedAt = performance.now()
    repeat('caret')
  }

  const listening = new AbortController()
  const options = { passive: true, signal: listening.signal }
  for (const pane of [rich, source]) {
    const lead = () => (leader = pane)
    const activate = () => {
      raw.isActive = pane === source
      onCaretMove(pane)
    }
    const onScroll = () => {
      if (leader === pane) repeat(performance.now() - movedAt < CARET_SCROLL ? 'caret' : 'scroll')
    }
    const leadByHand = () => {
      lead()
      movedAt = 0
    }
    for (const type of ['wheel', 'touchmove']) pane.element.addEventListener(type, leadByHand, options)
    for (const type of ['pointerdown', 'keydown']) pane.element.addEventListener(type, lead, options)
    pane.element.addEventListener('focusin', activate, options)
    pane.scroller.addEventListener('scroll', onScroll, options)
  }
  // The text moves when an image or a preview loads, or when the window is resized.
  const stopSizes = watchSize(editor.view.dom, drawCaret)
  const onRichMove = () => onCaretMove(rich)
  editor.on('selectionUpdate', onRichMove)
  raw.onCaretMove = () => onCaretMove(source)
  repeat('caret')

  return () => {
    cancelAnimationFrame(frame)
    listening.abort()
    stopSizes()
    editor.off('selectionUpdate', onRichMove)
    raw.onCaretMove = undefined
    raw.isActive = true
    caret.remove()
  }
}
