import { topBars } from '../../ui/bars.ts'
import { watchSize } from '../../ui/observe.ts'
import type { Pane } from './marks.ts'

/** The space between two cards, in pixels. */
const GAP = 8
/** A card's first line is this far below its top. */
const INSET = 8
/** Cards far out of sight have rough places, which are corrected this many milliseconds into a scroll. */
const SCROLL_DELAY = 100

/**
 * The tops of cards that do not overlap, each as near as it can be to the top that it wants. The active card comes
 * first, and pushes those before it up, if need be out of sight.
 */
export function stack(cards: { wanted: number; height: number }[], active = -1): number[] {
  const tops = cards.map(({ wanted }) => Math.max(wanted, GAP))
  for (let index = active - 1; index >= 0; index--) {
    tops[index] = Math.min(tops[index], tops[index + 1] - GAP - cards[index].height)
  }
  for (let index = 1; index < tops.length; index++) {
    tops[index] = Math.max(tops[index], tops[index - 1] + cards[index - 1].height + GAP)
  }
  return tops
}

/**
 * Keeps the cards of a list level with their text. They stay in the normal flow, with margins between them, so they never
 * overlap. If the pane scrolls by itself, the list's parent scrolls with it, and further if the cards need more room.
 */
export class Margin {
  #list: HTMLElement
  #track: HTMLElement
  #pane: Pane
  #stops: (() => void)[]
  #listening = new AbortController()
  #frame = 0
  #timer?: ReturnType<typeof setTimeout>
  /** The scroll positions that were last seen, to tell a scroll by the writer from the one that follows it. */
  #scrolled = { pane: -1, track: -1 }

  constructor(list: HTMLElement, pane: Pane) {
    this.#list = list
    this.#track = list.parentElement ?? list
    this.#pane = pane
    this.#stops = [list, pane.content, pane.scroller].map((element) => watchSize(element, () => this.#arrangeSoon()))
    const options = { capture: true, passive: true, signal: this.#listening.signal }
    const onScroll = () => {
      this.#scrollTogether()
      this.#timer ??= setTimeout(() => this.#arrangeSoon(), SCROLL_DELAY)
    }
    // A scroll inside a shadow root does not reach the window.
    for (const target of [window, pane.scroller, this.#track]) target.addEventListener('scroll', onScroll, options)
    // A card grows with its field, and a tab shows other text, while the heights that are observed may stay the same.
    for (const type of ['input', 'pointerup']) list.addEventListener(type, () => this.#arrangeSoon(), options)
    pane.content.addEventListener('click', () => this.#arrangeSoon(), options)
  }

  destroy(): void {
    for (const stop of this.#stops) stop()
    this.#listening.abort()
    cancelAnimationFrame(this.#frame)
    clearTimeout(this.#timer)
  }

  #arrangeSoon(): void {
    cancelAnimationFrame(this.#frame)
    this.#frame = requestAnimationFrame(() => this.arrange())
  }

  #scrollTogether(): void {
    const [{ scroller }, track] = [this.#pane, this.#track]
    if (scroller.scrollTop !== this.#scrolled.pane) track.scrollTop = scroller.scrollTop
    else if (track.scrollTop !== this.#scrolled.track) scroller.scrollTop = track.scrollTop
    this.#scrolled = { pane: scroller.scrollTop, track: track.scrollTop }
  }

  arrange(): void {
    const [list, track, pane] = [this.#list, this.#track, this.#pane]
    clearTimeout(this.#timer)
    this.#timer = undefined
    if (!pane.content.isConnected || !pane.content.getClientRects().length) return
    const { scrollHeight, clientHeight, scrollTop } = pane.scroller
    const overflow = scrollHeight - clientHeight
    const bars = topBars(list).reduce((sum, bar) => sum + bar.clientHeight, 0)
    track.parentElement?.style.setProperty(
      '--covered',
      overflow > 0 ? '0px' : `calc(var(--rme-sticky-top) + ${bars}px)`,
    )
    list.style.minHeight = overflow > 0 ? `${overflow + track.clientHeight}px` : ''
    this.#scrollTogether()

    const elements = Array.from(list.querySelectorAll<HTMLElement>(':scope > [data-thread]'))
    const origin = list.getBoundingClientRect().top + track.scrollTop - scrollTop
    const cards = elements.map((element) => {
      const mark = pane.marks.get(element.dataset.thread ?? '')
      return { wanted: mark ? Math.round(pane.topOf(mark) - origin) - INSET : 0, height: element.offsetHeight }
    })
    const tops = stack(
      cards,
      elements.findIndex((element) => element.hasAttribute('aria-current')),
    )
    for (const [index, { style }] of elements.entries()) {
      const margin = `${tops[index] - (index && tops[index - 1] + cards[index - 1].height)}px`
      if (style.marginTop !== margin) style.marginTop = margin
    }
  }
}
