import type { Thread } from '../props.ts'

/** What a writer has typed and not sent. */
export interface Unsent {
  /** The text of each field, by the thread's id. */
  drafts: Map<string, string>
  /** The threads that those belong to. */
  threads: Thread[]
}

/** Half-typed comments of editors that the host has unmounted, as when the writer looks at another page. */
const kept = new Map<Unsent['drafts'], Unsent & { text: string; author?: string }>()

/** Keeps half-typed comments until the same author opens the same text again in this window. */
export function keepUnsent(unsent: Unsent, text: string, author?: string): void {
  kept.set(unsent.drafts, { ...unsent, text, author })
}

/** Forgets what `keepUnsent` was given, since an editor shows it again. */
export function forgetUnsent(drafts: Unsent['drafts']): void {
  kept.delete(drafts)
}

/** What was kept for a text and an author. It is given once. */
export function takeUnsent(text: string, author?: string): Unsent | undefined {
  const found = [...kept.values()].find((each) => each.author === author && each.text === text)
  if (found) forgetUnsent(found.drafts)
  return found
}
