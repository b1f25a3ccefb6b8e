// A page's comment threads and proposals, as the server stores them and the app edits them.
import type { Proposal, Thread } from 'readme-editor'
import { Refusal } from './protocol.ts'

/** A page's threads and proposals. */
export type Review = { threads: Thread[]; proposals: Proposal[] }

/** The review of a page that has none. */
export const NO_REVIEW: Review = { threads: [], proposals: [] }

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const lacksText = (value: unknown, keys: string[]) =>
  isObject(value) ? keys.find((key) => typeof value[key] !== 'string') : keys[0]

function faultOfThread(thread: unknown): string | undefined {
  if (!isObject(thread) || lacksText(thread, ['id'])) return 'has no "id"'
  if (!isObject(thread.anchor)) return 'has no "anchor"'
  if (!Array.isArray(thread.comments)) return 'has no list of "comments"'
  const key = thread.comments.map((comment) => lacksText(comment, ['author', 'body', 'time'])).find(Boolean)
  return key && `has a comment with no "${key}"`
}

function faultOfProposal(proposal: unknown): string | undefined {
  const key = lacksText(proposal, ['id', 'author', 'base', 'markdown'])
  return key && `has no "${key}"`
}

function checkList<Item>(list: unknown, noun: string, faultOf: (item: unknown) => string | undefined): Item[] {
  if (!Array.isArray(list)) throw new Refusal('invalid', `"${noun}s" is not a list.`)
  const ids = new Set<string>()
  list.forEach((item, index) => {
    const fault = faultOf(item) ?? (ids.has(item.id) && 'has the "id" of an earlier one')
    if (fault) throw new Refusal('invalid', `The ${noun} at position ${index + 1} ${fault}.`)
    ids.add(item.id)
  })
  return list
}

/** The review in parsed JSON. It throws a `Refusal` that names the first fault. */
export function toReview(json: unknown): Review {
  if (!isObject(json)) throw new Refusal('invalid', 'It is not a JSON object.')
  return {
    threads: checkList(json.threads ?? [], 'thread', faultOfThread),
    proposals: checkList(json.proposals ?? [], 'proposal', faultOfProposal),
  }
}

/** Whether two values are the same as JSON. */
export const isSameJson = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

/** Merges three versions of a list. An item that one side deleted and the other changed is kept. */
function mergeLists<Item>(
  lists: [base: Item[], ours: Item[], theirs: Item[]],
  keyOf: (item: Item) => string,
  mergeBoth: (base: Item | undefined, ours: Item, theirs: Item) => Item[],
): Item[] {
  const [bases, ours, theirs] = lists.map((list) => new Map(list.map((item) => [keyOf(item), item])))
  return [...new Set([...theirs.keys(), ...ours.keys()])].flatMap((key) => {
    const [base, our, their] = [bases.get(key), ours.get(key), theirs.get(key)]
    if (isSameJson(their, base) || isSameJson(their, our)) return our ? [our] : []
    if (isSameJson(our, base)) return their ? [their] : []
    return our && their ? mergeBoth(base, our, their) : [(our ?? their)!]
  })
}

function mergeThread(base: Thread | undefined, ours: Thread, theirs: Thread): Thread[] {
  const comments = mergeLists(
    [base?.comments ?? [], ours.comments, theirs.comments],
    (comment) => JSON.stringify(comment),
    (_base, our) => [our],
  )
  const changedByUs = Object.keys({ ...base, ...ours }).filter(
    (key) => !isSameJson(ours[key as keyof Thread], base?.[key as keyof Thread]),
  )
  return [{ ...theirs, ...Object.fromEntries(changedByUs.map((key) => [key, ours[key as keyof Thread]])), comments }]
}

/**
 * Takes both sides' changes to a review. Replies to one thread are joined. A proposal that both changed is kept twice,
 * since either version may hold words that the other lacks.
 */
export function mergeReviews(base: Review, ours: Review, theirs: Review): Review {
  const idOf = ({ id }: { id: string }) => id
  return {
    threads: mergeLists([base.threads, ours.threads, theirs.threads], idOf, mergeThread),
    proposals: mergeLists([base.proposals, ours.proposals, theirs.proposals], idOf, (_base, our, their) => [
      our,
      { ...their, id: crypto.randomUUID() },
    ]),
  }
}
