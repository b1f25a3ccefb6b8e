import type { Node } from '@tiptap/pm/model'

/**
 * A browser lays out every row of a table again on each key. So from this many rows on, each row is a grid of its own
 * with the same columns, and those out of sight are skipped.
 */
const LONG_TABLE = 100
/** How many rows, spread over the table, decide the widths of its columns. */
const ROWS_MEASURED = 200

/** Widths in characters: the padding of a cell, the least room for a word, and the most that a word or a line is given. */
const PADDING = 4
const SHORTEST = 6
const LONGEST_WORD = 28
const LONGEST_LINE = 80

/** Whether a table is long, and has no merged cell, which a grid for each row could not show. */
export function isLongTable({ children: rows }: Node): boolean {
  if (rows.length < LONG_TABLE) return false
  const isSingle = ({ attrs }: Node) => attrs.colspan === 1 && attrs.rowspan === 1
  return rows[0].children.every(isSingle) && rows.every((row) => row.childCount === rows[0].childCount)
}

/** The style that gives a long table its columns: room for the longest word of each, and the rest by the length of its text. */
export function columnsOf({ children: rows }: Node): string {
  const step = Math.ceil(rows.length / ROWS_MEASURED)
  const measured = rows.filter((_, index) => index % step === 0)
  const width = (texts: string[], most: number) =>
    PADDING + texts.reduce((widest, { length }) => Math.max(widest, Math.min(length, most)), SHORTEST)
  const columns = rows[0].children.map((_, index) => {
    const texts = measured.map((row) => row.child(index).textContent)
    return { least: width(texts.join(' ').split(/\s/), LONGEST_WORD), share: width(texts, LONGEST_LINE) }
  })
  const tracks = columns.map(({ least, share }) => `minmax(${least}ch, ${share}fr)`).join(' ')
  return `--columns: ${tracks}; --least-width: ${columns.reduce((sum, { least }) => sum + least, 0)}ch`
}
