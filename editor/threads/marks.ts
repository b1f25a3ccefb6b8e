export type Range = { from: number; to: number }

/** Where a thread's text is in one pane, in that pane's positions. It is empty once the text is deleted. */
export interface Mark extends Range {
  /** Who has edited the text since the mark was placed. */
  editedBy?: 'writer' | 'others'
  /** Whether the writer has just deleted or replaced its end, so that text typed there belongs to it. */
  isOpen?: boolean
  /** Whether it only stands near the thread's text, which is markup that the pane does not show. */
  isApproximate?: boolean
}

/** The range `from` to `to`, replaced by `length` positions. */
export interface Edit extends Range {
  length: number
  isWriters: boolean
  /** Whether a line or block ends in what is inserted. */
  breaksLine: boolean
}

/** Moves a mark through an edit. Returns whether its text has changed. */
export function mapMark(mark: Mark, { from, to, length, isWriters, breaksLine }: Edit): boolean {
  const shift = length - (to - from)
  const continues = !!mark.isOpen && isWriters && !breaksLine && from === mark.to && to === from && mark.from < mark.to
  if (!continues && (to <= mark.from || from >= mark.to)) {
    if (isWriters) mark.isOpen = false
    if (to <= mark.from) {
      mark.from += shift
      mark.to += shift
    }
    return false
  }
  if (mark.editedBy !== 'writer') mark.editedBy = isWriters ? 'writer' : 'others'
  if (from >= mark.from && to <= mark.to) {
    if (isWriters) mark.isOpen = to === mark.to
    mark.to += shift
  } else {
    // The edit reaches outside, so what it inserts may be anything. The mark keeps what is left of its own text.
    const start = from > mark.from ? mark.from : from + length
    mark.to = to < mark.to ? mark.to + shift : Math.max(start, from)
    mark.from = start
  }
  return true
}

/** Which threads are highlighted, and which of them stands out. */
export interface Highlighted {
  ids: Set<string>
  activeId?: string
}

/** The classes of a thread's highlight. */
export const classOf = (id: string, { activeId }: Highlighted): string =>
  id === activeId ? 'rme-thread-text rme-thread-text-active' : 'rme-thread-text'

/** What threads need of the rich or the raw pane. A `Range` is in offsets into the Markdown. */
export interface Pane {
  /** By the thread's id. The pane moves them through each edit. */
  readonly marks: Map<string, Mark>
  /** The element that holds the text. */
  readonly content: HTMLElement
  /** The element that scrolls if the editor has a height. */
  readonly scroller: HTMLElement
  /** Whether an input method is at work, which a redraw would interrupt. */
  readonly isComposing: boolean
  readonly selection: Range
  /** Nothing, if the pane does not have that part of the page. */
  markOf(range: Range): Mark | undefined
  rangeOf(mark: Mark): Range
  draw(highlighted: Highlighted): void
  /** How far down the window a mark is. */
  topOf(mark: Mark): number
  /** Unfolds what hides a mark, and scrolls to it. */
  reveal(mark: Mark, how: 'top' | 'ifHidden'): void
  /** Takes the focus, with a caret at the end of the mark if one is given. */
  focus(mark?: Mark): void
  destroy(): void
}

/** What a pane tells of the writer. */
export interface PaneEvents {
  onEdit(isWriters: boolean): void
  onCaret(pane: Pane, pos: number, how: 'move' | 'click'): void
}
