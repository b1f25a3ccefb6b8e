import type { Grammar } from '../grammar.ts'
import { Lookahead } from '../lookahead/lookahead.ts'
import { indexAtOrBefore } from '../position.ts'
import type { Facts, Finding, Question } from './rule.ts'

/** What the rules find in one section. */
export class SectionCheck {
  readonly text: string
  readonly lookahead: Lookahead
  readonly findings: Finding[] = []
  readonly questions: Question[] = []
  readonly facts: Facts
  #lineStarts?: number[]

  constructor(text: string, grammar: Grammar) {
    this.text = text
    this.lookahead = new Lookahead(text, grammar)
    const fenceRuns = Array.from(text.matchAll(/```/g), (match) => match.index)
    this.facts = { ids: [], names: [], definitions: [], fenceRuns }
  }

  /**
   * The start of the line that contains an offset. Line starts are indexed, since one long line can have many problems.
   */
  lineStart(offset: number): number {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)]
    return this.#lineStarts[indexAtOrBefore(this.#lineStarts, offset)]
  }

  /** Whether two offsets are on one line. */
  isOneLine(from: number, to: number): boolean {
    return this.lineStart(to) <= from
  }
}
