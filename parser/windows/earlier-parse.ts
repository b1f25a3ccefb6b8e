import type { RootContent } from 'mdast'
import type { Grammar } from '../grammar.ts'
import { lineStart } from '../lines.ts'
import { childrenOf } from '../nodes.ts'
import { indexAtOrBefore, shifted, startOf } from '../position.ts'
import type { Parse, Section } from '../sections.ts'
import { sharedEnds } from '../shared-ends.ts'
import { omissionsAround, type SkippedRange, reinsert } from './omissions.ts'
import { startsPlainly } from './window.ts'

/** Children of a long container that an edit did not touch, with their range in the edited text. */
export interface KnownPart extends SkippedRange {
  /** Reinserts them into the nodes of the section that starts at `start`. Returns whether they fit. */
  reinsert(root: { children: RootContent[] }, start: number): boolean
}

/** Whether the children of a container are read as before, after an edit between two offsets. */
function keepsContext({ kinds }: Grammar, container: RootContent, text: string, from: number, to: number): boolean {
  const keeps = kinds[container.type]?.keepsChildren?.(text)
  if (keeps !== undefined) return keeps
  // The container's marker or opening tag affects how every child parses, so the edit must not touch it.
  return from > startOf(childrenOf(container)[0]) || to < lineStart(text, startOf(container))
}

/** Finds the parts of an earlier parse that are still valid after an edit. */
export class EarlierParse {
  readonly isEdited: boolean
  readonly #parse: Parse
  /** The range of the earlier text that was replaced, and by how much that moved the rest. */
  readonly #from: number
  readonly #to: number
  readonly #growth: number
  /** The index of the section last looked up. The next lookup is usually for the one after it. */
  #index = 0

  constructor(parse: Parse, text: string) {
    const [start, end] = sharedEnds(parse.text, text)
    this.isEdited = text !== parse.text
    this.#parse = parse
    this.#from = start
    this.#to = parse.text.length - end
    this.#growth = text.length - parse.text.length
  }

  #isAfterEdit(offset: number): boolean {
    return offset >= this.#to + this.#growth
  }

  /** The earlier section that started at this offset of the edited text, if any. */
  sectionAt(offset: number): Section | undefined {
    const { sections, starts } = this.#parse
    const old = this.#isAfterEdit(offset) ? offset - this.#growth : offset
    this.#index = starts[this.#index + 1] === old ? this.#index + 1 : indexAtOrBefore(starts, old)
    // A preamble is recognized only at offset 0, so a section that moved to or from there cannot be reused.
    return starts[this.#index] === old && (old === 0) === (offset === 0) ? sections[this.#index] : undefined
  }

  /** Like `sectionAt`, unless the edit touched the section, or the part of the next one that decides where it ends. */
  untouchedAt(offset: number): Section | undefined {
    const section = this.sectionAt(offset)
    const { text, starts } = this.#parse
    const [next = Infinity, afterNext = Infinity] = starts.slice(this.#index + 1, this.#index + 3)
    const endsBeforeEdit = afterNext <= this.#from || (next < this.#from && startsPlainly(text, next))
    return !this.isEdited || this.#isAfterEdit(offset) || endsBeforeEdit ? section : undefined
  }

  /** Where the first section after the edit starts in the edited text. */
  get resumesAt(): number {
    const { text, starts } = this.#parse
    return (starts[indexAtOrBefore(starts, this.#to) + 1] ?? text.length) + this.#growth
  }

  /** The reusable parts of the sections around the edit, in order. Only sections longer than `long` are considered. */
  knownParts(long: number, grammar: Grammar): KnownPart[] {
    const { sections, starts } = this.#parse
    const [first, last] = [this.#from, this.#to].map((offset) => indexAtOrBefore(starts, offset))
    return [...new Set([first - 1, first, last])].flatMap((index) => {
      const section: Section | undefined = sections[index]
      if (!section || section.text.length <= long || section.hasNonLocalScan) return []
      const base = starts[index]
      const move = (offset: number): number => base + offset + (base + offset > this.#from ? this.#growth : 0)
      const { nodes, text } = section
      const [from, to] = [this.#from - base, this.#to - base]
      const omissions = omissionsAround(grammar, nodes, text, from, to)
      return omissions
        .filter(({ path }) => path.every((container) => keepsContext(grammar, container, text, from, to)))
        .map((omission): KnownPart => ({
          from: move(omission.from),
          to: move(omission.to),
          reinsert: (root, start) =>
            reinsert(
              root,
              omission,
              (offset) => move(offset) - start,
              shifted(omission.children, move(omission.from) - start - omission.from),
            ),
        }))
    })
  }
}
