// An accepted change leaves its proposal at once, but reaches the file only with a save. If the writer discards the
// unsaved text instead, the change would be in neither place. So a draft remembers what was decided in it.
import type { Proposal } from 'readme-editor'
import { isSameJson, mergeReviews } from '../../review.ts'

/** The proposals that had changes decided: as they were before the first decision, and after the last. */
export type Decisions = { before: Proposal[]; after: Proposal[] }

/** Adds a decision, given all proposals before and after it. */
export function withDecision(earlier: Decisions | undefined, before: Proposal[], after: Proposal[]): Decisions {
  const isIn = (list: Proposal[], { id }: Proposal) => list.some((each) => each.id === id)
  const decided = before.filter((proposal) => !after.some((each) => isSameJson(each, proposal)))
  const known = earlier?.before ?? []
  const all = [...known, ...decided.filter((proposal) => !isIn(known, proposal))]
  return { before: all, after: after.filter((proposal) => isIn(all, proposal)) }
}

/** The proposals with some decisions taken back. */
export function withoutDecisions(proposals: Proposal[], { before, after }: Decisions): Proposal[] {
  const [base, ours, theirs] = [after, before, proposals].map((list) => ({ threads: [], proposals: list }))
  return mergeReviews(base, ours, theirs).proposals
}
