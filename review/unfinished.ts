import { BLANK_LINE } from '../parser/lines.ts'
import { openPage, type Page } from '../schema/page.ts'
import { isUnparsed } from '../schema/traits.ts'
import { isInsideWord, offsetsOf, uniqueMatches } from './sequences.ts'

/** The most words at the end of what has arrived that are looked for in the base. */
const MOST_WORDS = 300

const WORD = /[\p{L}\p{N}\p{M}]+|\S/gu

const wordsFrom = (text: string, from: number, to?: number) =>
  Array.from(text.slice(from, to).matchAll(WORD), ({ 0: word, index }) => ({ word, end: from + index + word.length }))

/** Where the last line that stands once in each text ends, in each. */
function lastSharedLine(arrived: string, base: string): [number, number] {
  const [lines, oldLines] = [arrived, base].map((text) => text.split(/(?<=\n)/))
  const pair = uniqueMatches(
    lines.map((line) => line.trimEnd()),
    oldLines.map((line) => line.trimEnd()),
  ).findLast(([index]) => /[\p{L}\p{N}]/u.test(lines[index]))
  const endOf = (all: string[], index: number): number => offsetsOf(all)[index] + all[index].trimEnd().length
  return pair ? [endOf(lines, pair[0]), endOf(oldLines, pair[1])] : [0, 0]
}

/** A replaced word costs more than a new one, so that a shared full stop does not make new text a version of the old. */
const REPLACING = 1.5

/** How many of the first `olds` some words are a version of: the start that is nearest by edit distance, or the shortest. */
function reachOf(words: readonly string[], olds: readonly string[]): number {
  let row = Array.from({ length: olds.length + 1 }, (_, count) => count)
  for (const word of words) {
    const next = [row[0] + 1]
    olds.forEach((old, at) =>
      next.push(Math.min(row[at] + (old === word ? 0 : REPLACING), row[at + 1] + 1, next[at] + 1)),
    )
    row = next
  }
  return row.indexOf(Math.min(...row))
}

/** The offset in the base that a text has come to. If it is whole lines, it can have come to the base's end. */
function reachIn(base: string, arrived: string): number {
  const [start, oldStart] = lastSharedLine(arrived, base)
  const words = wordsFrom(arrived, start).slice(-MOST_WORDS)
  const olds = wordsFrom(base, oldStart, oldStart + 20 * MOST_WORDS).slice(0, 2 * words.length + 20)
  if (arrived.endsWith('\n') && !base.slice(olds.at(-1)?.end ?? oldStart).trim()) {
    for (const list of [words, olds]) list.push({ word: '\n', end: base.length })
  }
  const [news, old] = [words, olds].map((list) => list.map(({ word }) => word))
  return olds[reachOf(news, old) - 1]?.end ?? oldStart
}

/** Whether a new version of a page, of which nothing else is known, seems to be cut off. */
export function seemsUnfinished(text: string, base: string): boolean {
  const endingOf = (each: string): string => each.slice(each.trimEnd().length)
  if (text && endingOf(text) === endingOf(base)) return false
  return base.startsWith(text) || BLANK_LINE.test(base.slice(reachIn(base, text)).trim())
}

/** Whether the blocks after an offset of the base are the last ones of a page too, and nothing more is broken. */
function keepsTheRest(page: Page, base: Page, offset: number): boolean {
  const rest = base.origins.filter(({ from }, index) => base.bases[index] + from >= offset)
  const brokenIn = ({ doc }: Page): number => doc.children.filter(isUnparsed).length
  const isKept = rest.every(({ node }, index) => page.origins.at(index - rest.length)?.node.eq(node))
  return isKept && brokenIn(page) <= brokenIn(base)
}

/**
 * Completes a new version of a page of which only the start has arrived, with the part of the base that it has not come
 * to. New text that is cut off inside a fence or a tag would take that part in, so it waits until its end has arrived.
 *
 * @param previous The result for the last piece, which stands in while even the last shared line is inside such text.
 */
export function complete(arrived: string, base: Page, previous = base): Page {
  const open = (text: string): Page => openPage(text, base.language, { previous })
  if (!base.text.slice(reachIn(base.text, arrived)).trim()) return open(arrived)

  let end = arrived.trimEnd().length
  // The last word may be only half there.
  for (const padded = `${arrived}a`; isInsideWord(padded, end);) end--
  end = arrived.slice(0, end).trimEnd().length
  const offset = reachIn(base.text, arrived.slice(0, end))
  const gap = end && !offset ? '\n\n' : ''
  const page = open(arrived.slice(0, end) + gap + base.text.slice(offset))
  if (keepsTheRest(page, base, offset)) return page
  const [start, oldStart] = lastSharedLine(arrived, base.text)
  const shorter = open(arrived.slice(0, start) + base.text.slice(oldStart))
  return keepsTheRest(shorter, base, oldStart) ? shorter : previous
}
