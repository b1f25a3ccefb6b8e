import { diffLines, diffWordsWithSpace } from 'diff'
import type { Options } from 'readme-editor/markdown'

/** A range of the writer's text for which the file on disk has something else. */
export type Conflict = { id: string; from: number; to: number; theirs: string }

/** The writer's text with the disk's changes, and the places where it could not take them. */
export type Merged = { text: string; conflicts: Conflict[] }

type Edit = { from: number; to: number; insert: string }

/** Past this many differences, finding them takes too long, and all between the first and the last counts as one. */
const MAX_DIFFERENCES = 2000

/** The edits, by lines or by words, that turn one text into another. */
function editsBetween(before: string, after: string, by: 'lines' | 'words'): Edit[] {
  const limit = { maxEditLength: MAX_DIFFERENCES }
  const parts = by === 'lines' ? diffLines(before, after, limit) : diffWordsWithSpace(before, after, limit)
  if (!parts) return [{ from: 0, to: before.length, insert: after }]
  const edits: Edit[] = []
  let offset = 0
  for (const { value, added, removed } of parts) {
    if ((added || removed) && edits.at(-1)?.to !== offset) edits.push({ from: offset, to: offset, insert: '' })
    if (added) edits.at(-1)!.insert += value
    else offset += value.length
    if (removed) edits.at(-1)!.to = offset
  }
  return edits
}

/** Conflicts at their places in a changed text. What is typed at the edge of one stays outside it. */
export function mapConflicts(conflicts: Conflict[], before: string, after: string): Conflict[] {
  if (conflicts.length === 0 || before === after) return conflicts
  const shorter = Math.min(before.length, after.length)
  let [start, end] = [0, 0]
  while (start < shorter && before[start] === after[start]) start++
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end++
  const middleOf = (text: string) => text.slice(start, text.length - end)
  const edits = editsBetween(middleOf(before), middleOf(after), 'words')

  const map = (offset: number, isEnd: boolean) => {
    let shift = 0
    for (const edit of edits) {
      const [from, to] = [start + edit.from, start + edit.to]
      if (offset < from || (offset === from && (isEnd || from < to))) break
      if (offset < to) return from + shift + (isEnd ? edit.insert.length : 0)
      shift += edit.insert.length - (to - from)
    }
    return offset + shift
  }
  return conflicts.map((conflict) => {
    const to = map(conflict.to, true)
    return { ...conflict, from: Math.min(map(conflict.from, false), to), to }
  })
}

/** Merges a change on disk into the writer's work. */
export type Merge = (base: string | undefined, ours: Merged, theirs: string, options?: Options) => Merged

/** Loads the merge. With no `base`, as in a draft from release 0.1.0, each line that differs is a conflict. */
export async function loadMerge(): Promise<Merge> {
  // If it cannot be loaded, the writer is asked about every difference.
  const review = await import('readme-editor/review').catch(() => undefined)
  return (base, ours, theirs, options) => {
    let merged: { text: string; conflicts: Omit<Conflict, 'id'>[] } | undefined
    try {
      if (base !== undefined) merged = review?.mergeMarkdown(base, ours.text, theirs, options)
    } catch (error) {
      // One of the versions is past the parser's size limit.
      if (!(error instanceof RangeError)) console.error(error)
    }
    merged ??= {
      text: ours.text,
      conflicts: editsBetween(ours.text, theirs, 'lines').map(({ from, to, insert }) => ({
        from,
        to,
        theirs: insert,
      })),
    }
    const found = merged.conflicts.map(({ from, to, theirs }) => ({ id: crypto.randomUUID(), from, to, theirs }))
    const stillOpen = mapConflicts(ours.conflicts, ours.text, merged.text).filter(
      (old) => !found.some(({ from, to }) => from <= old.from && old.to <= to),
    )
    return { text: merged.text, conflicts: [...stillOpen, ...found].toSorted((a, b) => a.from - b.from) }
  }
}

/** The text and its other conflicts once one of them is settled. */
export function settle({ text, conflicts }: Merged, id: string, side: 'ours' | 'theirs'): Merged {
  const index = conflicts.findIndex((conflict) => conflict.id === id)
  if (index < 0) return { text, conflicts }
  const { from, to, theirs } = conflicts[index]
  const kept = side === 'ours' ? text.slice(from, to) : theirs
  // After an edit across several conflicts their ranges can overlap, so a later one is not moved before this one's end.
  const shifted = (offset: number) => Math.max(offset, to) + kept.length - (to - from)
  const later = conflicts.slice(index + 1).map((each) => ({ ...each, from: shifted(each.from), to: shifted(each.to) }))
  return { text: text.slice(0, from) + kept + text.slice(to), conflicts: [...conflicts.slice(0, index), ...later] }
}
