import type { TextEdit } from '../../parser/diagnostics/diagnostic.ts'
import { countWhile } from '../../util/count-while.ts'

const BOM = '\uFEFF'
const LINE_ENDING = /\r\n?|\n/g

/**
 * A page's text beside what CodeMirror shows of it, which has no BOM and ends every line with `\n`.
 * An offset points into the text, and a position into what is shown.
 */
export class SourceText {
  readonly text: string
  readonly shown: string
  #start: number
  /** The offset of each CRLF. */
  #pairs: number[] = []

  constructor(text: string) {
    this.text = text
    this.#start = text.startsWith(BOM) ? 1 : 0
    this.shown = text.slice(this.#start).replace(/\r\n?/g, (ending, at: number) => {
      if (ending.length === 2) this.#pairs.push(at + this.#start)
      return '\n'
    })
  }

  offsetAt(pos: number): number {
    const offset = pos + this.#start
    return offset + countWhile(this.#pairs, (pair, index) => pair - index < offset)
  }

  posAt(offset: number): number {
    const pos = offset - this.#start - countWhile(this.#pairs, (pair) => pair < offset)
    return Math.max(0, Math.min(pos, this.shown.length))
  }

  /** The text after edits, given in order and by position. A new line ends as the line that it is made in. */
  edited(edits: readonly TextEdit[]): string {
    return this.spliced(
      edits.map(({ from, to, insert }) => ({
        from,
        to,
        insert: insert.includes('\n') ? insert.replaceAll('\n', this.#endingAt(from)) : insert,
      })),
    )
  }

  /** The same, with the inserted text exactly as given. */
  spliced(edits: readonly TextEdit[]): string {
    const parts: string[] = []
    const add = (part: string) => {
      // A CR that comes to stand before an LF would be read with it as one line ending.
      if (part.startsWith('\n') && parts.at(-1)?.endsWith('\r')) parts.push('\n')
      if (part) parts.push(part)
    }
    let kept = 0
    for (const { from, to, insert } of edits) {
      add(this.text.slice(kept, this.offsetAt(from)))
      add(insert)
      kept = this.offsetAt(to)
    }
    add(this.text.slice(kept))
    return parts.join('')
  }

  #endingAt(pos: number): string {
    const next = this.shown.indexOf('\n', pos)
    const offset = this.offsetAt(next < 0 ? Math.max(0, this.shown.lastIndexOf('\n')) : next)
    return this.text.slice(offset, offset + 2).match(LINE_ENDING)?.[0] ?? '\n'
  }
}
