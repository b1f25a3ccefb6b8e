import type { Conflict, Merged } from 'readme-editor/review'

/** Whole lines of a merged text that hold one or more conflicts, and their side's version of those lines. */
type Hunk = Omit<Conflict, 'ours'>

const isLineEnd = (text: string, at: number) =>
  at === 0 || text[at - 1] === '\n' || (text[at - 1] === '\r' && text[at] !== '\n')
const linesOf = (text: string): string[] => text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []

/** Widens conflicts to whole lines of both sides. Those that come to share a line become one. */
function hunksOf({ text, conflicts }: Merged): Hunk[] {
  const hunks: Hunk[] = []
  for (let next = 0; next < conflicts.length;) {
    let { from } = conflicts[next]
    while (!isLineEnd(text, from)) from--
    const hunk = { from, to: from, theirs: '' }
    do {
      const conflict = conflicts.at(next)
      if (conflict?.from === hunk.to) {
        hunk.theirs += conflict.theirs
        hunk.to = conflict.to
        next++
      } else if (hunk.to < text.length) hunk.theirs += text[hunk.to++]
      else break
    } while (conflicts.at(next)?.from === hunk.to || !isLineEnd(text, hunk.to) || /[^\r\n]/.test(hunk.theirs.slice(-1)))
    hunks.push(hunk)
  }
  return hunks
}

/** A merged text with git's markers round each conflict, and the number of those. */
export function withMarkers(merged: Merged, size: number): { text: string; count: number } {
  const { text } = merged
  const hunks = hunksOf(merged)
  let [result, at] = ['', 0]
  for (const hunk of hunks) {
    const [ours, theirs] = [text.slice(hunk.from, hunk.to), hunk.theirs].map(linesOf)
    const [before, after]: string[][] = [[], []]
    while (ours.length && ours[0] === theirs[0]) {
      before.push(...ours.splice(0, 1))
      theirs.shift()
    }
    while (ours.length && ours.at(-1) === theirs.at(-1)) {
      after.unshift(...ours.splice(-1))
      theirs.pop()
    }
    const ending = /\r\n?|\n/.exec([...ours, ...theirs, text].join(''))?.[0] ?? '\n'
    // The last line of a file may have no ending, and a marker needs a line of its own.
    const side = (lines: string[]) => lines.join('').replace(/[^\r\n]$/, `$&${ending}`)
    const marker = (sign: string, label = '') => sign.repeat(size) + label + ending
    result += text.slice(at, hunk.from) + before.join('')
    result += marker('<', ' ours') + side(ours) + marker('=') + side(theirs) + marker('>', ' theirs') + after.join('')
    at = hunk.to
  }
  return { text: result + text.slice(at), count: hunks.length }
}
