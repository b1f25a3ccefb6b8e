import type { Editor } from '@tiptap/core'
import { topBars } from '../ui/bars.ts'

/** The element that scrolls the page's content: a pane, one of the host's boxes, or the window's. */
export function scrollerOf(element: Element): Element {
  for (let box = element.parentElement; box && box !== document.body; box = box.parentElement) {
    if (box.scrollHeight > box.clientHeight && /auto|scroll/.test(getComputedStyle(box).overflowY)) return box
  }
  return document.scrollingElement ?? document.documentElement
}

/** The top and bottom of the part of the window in which the page's content can be seen. */
export function visibleBand(content: Element): { top: number; bottom: number } {
  const scroller = scrollerOf(content)
  const box = scroller === document.scrollingElement ? undefined : scroller.getBoundingClientRect()
  const covered = topBars(content).map((bar) => bar.getBoundingClientRect().bottom)
  return { top: Math.max(0, box?.top ?? 0, ...covered), bottom: Math.min(innerHeight, box?.bottom ?? Infinity) }
}

/** Scrolls a position to the top of what can be seen, or with `ifHidden` to the middle, and only if it is out of sight. */
export function scrollToPosition(editor: Editor, pos: number, how: 'top' | 'ifHidden'): void {
  const { view } = editor
  const scroll = (tries: number) => {
    if (editor.isDestroyed || pos > view.state.doc.content.size) return
    const { top, bottom } = visibleBand(view.dom)
    const place = view.coordsAtPos(pos)
    if (how === 'ifHidden' && place.top >= top && place.bottom <= bottom) return
    const distance = place.top - (how === 'top' ? top + 24 : (top + bottom) / 2)
    if (Math.abs(distance) < 1) return
    scrollerOf(view.dom).scrollBy({ top: distance, behavior: 'instant' })
    // Blocks out of sight have a guessed height until they are drawn.
    if (tries) requestAnimationFrame(() => scroll(tries - 1))
  }
  scroll(3)
}
