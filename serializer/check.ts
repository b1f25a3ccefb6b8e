import type { Node } from '@tiptap/pm/model'
import { BLANK_LINE } from '../parser/lines.ts'
import { openPage, type Page } from '../schema/page.ts'
import { sameMeaning } from '../schema/same-meaning.ts'
import type { Part } from './blocks/parts.ts'
import type { Sample, Save } from './context.ts'

/** The output for the top-level blocks of a page. */
export interface WrittenBlocks {
  nodes: readonly Node[]
  parts: readonly Part[]
  /** What follows the last block. */
  tail: string
}

/**
 * How many blocks before a range are parsed with it when no blank line separates them, since they can affect its parse.
 */
const LONGEST_LEAD_IN = 3

/**
 * The round-trip check: reparses written blocks and compares them with their nodes. It caches the parses of the last
 * two saves.
 */
export class Checker {
  readonly #save: Save
  #recent = new Map<string, readonly Node[]>()
  #older = new Map<string, readonly Node[]>()
  /** The last parse. Passing it as `previous` avoids reparsing the unchanged neighbours on each keystroke. */
  #previous?: Page

  constructor(save: Save) {
    this.#save = save
  }

  /** Starts a new save, and evicts the parses that the last one did not use. */
  nextSave(): void {
    this.#older = this.#recent
    this.#recent = new Map()
  }

  /** Whether the blocks from one index to another reopen as the nodes that they were written from. */
  roundTrips({ nodes, parts, tail }: WrittenBlocks, from: number, to: number): boolean {
    for (let count = 0; from > 0 && count < LONGEST_LEAD_IN && !BLANK_LINE.test(parts[from].gap); count++) from--
    const range = parts.slice(from, to)
    // A blank line first keeps what follows from being read as the start of a page.
    const lead = from === 0 ? range[0].gap : `\n${/[ \t]*$/.exec(range[0].gap)?.[0]}`
    const end = parts[to] ? `${/^[ \t]*/.exec(parts[to].gap)?.[0]}\n` : tail
    const reopens = (samples: Sample[]): boolean => {
      const blocks = this.#read(samples.map((sample, at) => (at ? range[at].gap : lead) + sample.text).join('') + end)

      return blocks.length === samples.length && samples.every(({ node }, at) => sameMeaning(node, blocks[at]))
    }

    const samples = range.map((part) => part.written.sample())
    if (reopens(samples)) return true
    // Omitting children from a sample can join two blocks that were separate, so retry with the full text.
    const isShortened = samples.some((sample, at) => sample.text !== range[at].written.text)
    return isShortened && reopens(range.map((part, at) => ({ text: part.written.text, node: nodes[from + at] })))
  }

  #read(text: string): readonly Node[] {
    const blocks = this.#recent.get(text) ?? this.#older.get(text) ?? this.#parse(text)
    this.#recent.set(text, blocks)
    return blocks
  }

  #parse(text: string): readonly Node[] {
    const { language, labels, scope } = this.#save
    this.#previous = openPage(text, language, { scope, labels, previous: this.#previous })
    return this.#previous.origins.map((origin) => origin.node)
  }
}
