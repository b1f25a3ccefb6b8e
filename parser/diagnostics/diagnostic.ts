/** A replacement of the text between two offsets. */
export interface TextEdit {
  from: number
  to: number
  insert: string
}

/** Something on a page that ReadMe cannot render (an error), or renders differently from what was meant (a warning). */
export interface Diagnostic {
  /** A stable name for the kind of problem. */
  code: string
  severity: 'error' | 'warning'
  message: string
  /** Offsets into the page's Markdown. */
  from: number
  to: number
  /**
   * A change to the Markdown that fixes the problem, if there is one. It is safe to apply unseen unless it `isGuess`, as
   * a page of a similar name is.
   */
  fix?: { label: string; edits: TextEdit[]; isGuess?: boolean }
}
