import type { Language } from '../../schema/language.ts'
import { openPage, type Page } from '../../schema/page.ts'
import { diffPages } from '../../review/diff.ts'
import { type Conflict, mergePages } from '../../review/merge.ts'
import { type Difference, inOrder } from '../../review/recorder.ts'
import { complete, seemsUnfinished } from '../../review/unfinished.ts'
import { applyEdits } from '../../serializer/diff.ts'
import type { Proposal } from '../props.ts'

/** Why a value is not a proposal, if it is not. */
export function faultOf(value: unknown): string | undefined {
  if (!(value instanceof Object)) return 'it is not an object'
  const missing = ['id', 'author', 'base', 'markdown'].find((name) => typeof Reflect.get(value, name) !== 'string')
  return missing && `its \`${missing}\` is not a string`
}

/** How the page differs from another version of it. */
export interface Comparison {
  page: Page
  other: Page
  /** From `page` to `other`. */
  differences: Difference[]
  /** For a proposal: the changes that no longer fit the page. */
  conflicts: Conflict[]
}

/** Compares the page with another text. */
export function compare(page: Page, text: string, previous = page, conflicts: Conflict[] = []): Comparison {
  const other = openPage(text, page.language, { previous })
  return { page, other, differences: diffPages(page, other), conflicts }
}

/** A text with some of its differences made. */
export const textWith = (page: Page, differences: readonly Difference[]): string =>
  applyEdits(page.text, differences.flatMap(({ edits }) => edits).sort(inOrder))

/** One proposal over time: its parses, which each new version starts from, and whether it is still arriving. */
export class TrackedProposal {
  proposal: Proposal
  #hasGrown = false
  #pages?: { base: Page; version: Page; of: Proposal }
  #comparison?: Comparison

  constructor(proposal: Proposal) {
    this.proposal = proposal
  }

  /** Takes the host's latest version. */
  update(proposal: Proposal): void {
    const old = this.proposal
    this.proposal = proposal
    if (old.base === proposal.base && old.markdown === proposal.markdown && old.streaming === proposal.streaming) {
      if (this.#pages?.of === old) this.#pages.of = proposal
    } else if (old.markdown !== proposal.markdown || old.base !== proposal.base)
      this.#hasGrown = old.base === proposal.base && proposal.markdown.startsWith(old.markdown)
  }

  /** Unless the host says, a text counts as unfinished if it has been growing, or seems to be cut off. */
  get #isUnfinished(): boolean {
    const { streaming, markdown, base } = this.proposal
    return streaming ?? (this.#hasGrown || seemsUnfinished(markdown, base))
  }

  #open(language: Language, near: Page): { base: Page; version: Page } {
    const { proposal } = this
    if (this.#pages?.of === proposal) return this.#pages
    const base = openPage(proposal.base, language, { previous: this.#pages?.base ?? near })
    const previous = base === this.#pages?.base ? this.#pages.version : base
    const version = this.#isUnfinished
      ? complete(proposal.markdown, base, previous)
      : openPage(proposal.markdown, language, { previous })
    this.#comparison = undefined
    this.#pages = { base, version, of: proposal }
    return this.#pages
  }

  /** What accepting the proposal would do to the page as it now is. */
  compare(page: Page): Comparison {
    const { base, version } = this.#open(page.language, page)
    if (this.#comparison?.page.text === page.text) return this.#comparison
    const { text, conflicts } = mergePages(base, page, version)
    return (this.#comparison = compare(page, text, page, conflicts))
  }

  /** The proposal once some of its changes are decided, or nothing if there is no more to decide. */
  after(page: Page, decided: readonly Difference[], isAccepted: boolean): Proposal | undefined {
    const { other, differences, conflicts } = this.compare(page)
    const rest = differences.filter((each) => !decided.includes(each))
    if (!conflicts.length && rest.every(({ kind }) => kind === 'spelling')) return
    const [base, markdown] = isAccepted ? [textWith(page, decided), other.text] : [page.text, textWith(page, rest)]
    if (!conflicts.length) return { ...this.proposal, base, markdown }
    // Moving the proposal to the present page would drop what no longer fits, so the decision is carried back to it.
    const own = this.#open(page.language, page)
    const carry = (from: Page, to: string, into: Page): string =>
      mergePages(from, into, openPage(to, page.language, { previous: from })).text
    return isAccepted
      ? { ...this.proposal, base: carry(page, base, own.base), markdown: own.version.text }
      : { ...this.proposal, markdown: carry(other, markdown, own.version) }
  }
}
