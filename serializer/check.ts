import type { Node } from '@tiptap/pm/model'
import { BLANK_LINE } from '../parser/lines.ts'
import { openPage } from '../schema/page.ts'
import { sameMeaning } from '../schema/same-meaning.ts'
import type { Part } from './blocks/parts.ts'
import type { Sample, Save } from './context.ts'

/** How many touching blocks before a range are read with it, since alone it could be read otherwise. */
const LONGEST_LEAD_IN = 3

/** Checks written blocks by parsing them again. It remembers what it read for this save and the one before. */
export class Checker {
  readonly #save: Save
  #recent = new Map<string, readonly Node[]>()
  #older = new Map<string, readonly Node[]>()

  constructor(save: Save) {
    this.#save = save
  }

  /** Forgets what the last save did not need. */
  nextSave(): void {
    this.#older = this.#recent
    this.#recent = new Map()
  }

  /** Whether the top-level blocks from one index to another reopen as the `nodes` that they were written from. */
  holds(parts: readonly Part[], nodes: readonly Node[], from: number, to: number): boolean {
    for (let count = 0; from > 0 && count < LONGEST_LEAD_IN && !BLANK_LINE.test(parts[from].gap); count++) from--
    const range = parts.slice(from, to)
    const samples = range.map((part) => part.written.sample())
    if (this.#reopen(range, samples, from === 0)) return true
    // Cutting a container short can bring two blocks together that do not belong so.
    const isShortened = samples.some((sample, at) => sample.text !== range[at].written.text)
    return (
      isShortened &&
      this.#reopen(
        range,
        range.map((part, at) => ({ text: part.written.text, node: nodes[from + at] })),
        from === 0,
      )
    )
  }

  #reopen(parts: readonly Part[], samples: readonly Sample[], isStart: boolean): boolean {
    const { language, labels, scope } = this.#save
    // A blank line first keeps what follows from being read as the start of a page.
    const lead = isStart ? parts[0].gap : `\n${/[ \t]*$/.exec(parts[0].gap)?.[0]}`
    const text = `${samples.map((sample, at) => (at ? parts[at].gap : lead) + sample.text).join('')}\n`
    const blocks =
      this.#recent.get(text) ??
      this.#older.get(text) ??
      openPage(text, language, { scope, labels }).origins.map((origin) => origin.node)
    this.#recent.set(text, blocks)
    return (
      blocks.length === samples.length &&
      samples.every(({ node }, at) => sameMeaning(node, blocks[at], language.dialect))
    )
  }
}
