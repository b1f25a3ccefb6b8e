import type { Editor } from '@tiptap/core'
import { childrenMatching, scrollerOf, topBars, visibleBand } from '../ui/bars.ts'

export { scrollerOf, visibleBand }

/** Scrolls a position to the top of what can be seen, or with `ifHidden` to the middle, and only if it is out of sight. */
export function scrollToPosition(editor: Editor, pos: number, how: 'top' | 'ifHidden'): void {
  const { view } = editor
  keepScrolling(() => {
    if (editor.isDestroyed || pos > view.state.doc.content.size) return
    const { top, bottom } = visibleBand(view.dom)
    const place = view.coordsAtPos(pos)
    if (how === 'ifHidden' && place.top >= top && place.bottom <= bottom) return
    const distance = place.top - (how === 'top' ? top + 24 : (top + bottom) / 2)
    if (Math.abs(distance) < 1) return
    scrollerOf(view.dom).scrollBy({ top: distance, behavior: 'instant' })
    return true
  })
}

/**
 * Scrolls now and, if `scroll` returns true, in the next few frames too. Text out of sight has a guessed height until it
 * is drawn, which is only after the first frame's callbacks.
 */
export function keepScrolling(scroll: () => boolean | undefined): void {
  const again = (frames: number) =>
    requestAnimationFrame(() => {
      scroll()
      if (frames > 1) again(frames - 1)
    })
  if (scroll()) again(3)
}

/**
 * How much of the window's top and bottom the editor's bars cover, for the caret to be kept clear of them. They cover
 * nothing of a pane that scrolls by itself.
 */
function coveredByBars(pane: Element | null): { top: number; bottom: number } {
  if (!pane || pane.scrollHeight > pane.clientHeight) return { top: 0, bottom: 0 }
  const heightOf = (bars: Element[]) => bars.reduce((sum, bar) => sum + bar.clientHeight, 0)
  const above = [...topBars(pane), ...childrenMatching(pane.closest('.rme-raw'), '.rme-bar')]
  // The toolbar sticks below the host's header, which covers the text too.
  const offset = above[0]?.matches('.rme-toolbar') ? parseFloat(getComputedStyle(above[0]).top) || 0 : 0
  return {
    top: offset + heightOf(above),
    bottom: heightOf(childrenMatching(pane.closest('.rme'), '.rme-footer')),
  }
}

/** The space that scrolling leaves round the caret, in pixels. */
const ROOM = 8
/** Above and below the caret there is a line or so more, so that the writer sees what is next. */
const LINE = 32

/** How much of a pane's top and bottom the caret is kept out of: what the bars cover, and a line of text. */
export function caretClearance(pane: Element | null): { top: number; bottom: number } {
  const { top, bottom } = coveredByBars(pane)
  // Under a pressed pointer the text must not move, or a double click would land on two lines.
  const line = pane?.matches(':active') ? 0 : LINE
  return { top: top + line, bottom: bottom + line }
}

/** How far ProseMirror keeps the caret from each side of the window. */
export function scrollMargins(pane: () => Element | null): Record<'top' | 'right' | 'bottom' | 'left', number> {
  let measured: ReturnType<typeof coveredByBars> | undefined
  // ProseMirror reads these once for each ancestor element on each key, so the measurement is cached for that long.
  function covered() {
    if (!measured) queueMicrotask(() => (measured = undefined))
    return (measured ??= caretClearance(pane()))
  }
  return {
    left: ROOM,
    right: ROOM,
    get top() {
      return covered().top + ROOM
    },
    get bottom() {
      return covered().bottom + ROOM
    },
  }
}
