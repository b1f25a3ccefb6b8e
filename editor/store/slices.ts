import type { Editor } from '@tiptap/core'
import { loadedShare, loadMore } from '../../kit/source-loading.ts'
import { nextLine } from '../../parser/lines.ts'

/** A text longer than this is loaded in slices, in characters. */
export const LONG_PAGE = 6000
/** Drawing a slice costs more as the page grows, so later slices are larger, up to a size that does not hold up typing. */
const SMALLEST_SLICE = 10_000
const LARGEST_SLICE = 50_000

/** A new value is applied as the smallest change, unless it is longer than this and plainly another page. */
const VERY_LONG_PAGE = 50_000

/** The most characters in a row of text, and the least pixels that a row and a gap between blocks take. */
const ROW = { length: 120, height: 24, gap: 16 }
/** The window may be an iframe that is hidden or about to grow, so at least this height is assumed. */
const LEAST_HEIGHT = 600

/** How much of a text will about fill a window. The parser is slow the first time, so it is given no more. */
export function screenful(text: string, height: number): number {
  let at = 0
  for (let left = Math.max(height, LEAST_HEIGHT); left > 0 && at < text.length;) {
    const line = text.slice(at, (at = nextLine(text, at))).trim()
    left -= line ? Math.ceil(line.length / ROW.length) * ROW.height : ROW.gap
  }
  return at
}

/** Whether a new text should be loaded in slices: it is very long, and has none of three samples of the old one. */
export function isAnotherLongPage(before: string, text: string): boolean {
  const sampleAt = (share: number) => before.slice(before.length * share, before.length * share + 200)
  return text.length > VERY_LONG_PAGE && !(before.trim() && [0.25, 0.5, 0.75].some((at) => text.includes(sampleAt(at))))
}

/** Loads the rest of a page that has begun to load, and lets the browser paint and take keys between the slices. */
export class Slices {
  #editor: Editor
  #run: (load: () => void) => boolean
  #timer?: ReturnType<typeof setTimeout>
  #isStopped = false
  #length = SMALLEST_SLICE

  /** @param run Runs the loading of a slice, and says whether it worked. */
  constructor(editor: Editor, run: (load: () => void) => boolean) {
    this.#editor = editor
    this.#run = run
    // The first screen is not on the display until the frame after the one that draws it.
    requestAnimationFrame(() => requestAnimationFrame(() => this.#schedule()))
  }

  /** How much is loaded, from 0 to 1. */
  get share(): number {
    return this.#isStopped || this.#editor.isDestroyed ? 1 : loadedShare(this.#editor.state)
  }

  #schedule(): void {
    if (this.share === 1) return
    this.#timer = setTimeout(() => {
      // The last slice can redraw the block in which a word is being composed.
      if (!this.#editor.view.composing) this.#load(this.#length)
      this.#length = Math.min(LARGEST_SLICE, Math.round(this.#length * 1.25))
      this.#schedule()
    })
  }

  #load(length: number): void {
    if (this.share === 1) return
    if (!this.#run(() => this.#editor.view.dispatch(loadMore(this.#editor.state, length)))) this.stop()
  }

  /** Loads all the rest now. */
  finish(): void {
    this.#load(Infinity)
  }

  stop(): void {
    this.#isStopped = true
    clearTimeout(this.#timer)
  }
}
