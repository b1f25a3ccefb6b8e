import { align } from '../parser/align.ts'
import { applyEdits, diffText } from './diff.ts'

/**
 * Replaces the literal text inside unprefixed source, such as the code in a fence, and keeps the delimiters as they
 * are. Returns undefined if the old text cannot be found.
 *
 * @param from Where the text starts, if that is known.
 */
export function spliceLiteral(source: string, before: string, after: string, from?: number): string | undefined {
  if (!before || !after) return before === after ? source : undefined
  const whole = source.lastIndexOf(before)
  const start = from ?? (whole >= 0 ? whole : source.indexOf(/^[^\n`$]*/.exec(before)?.[0] || before[0]))
  if (start < 0) return
  const offsets = align(before, source, start, source.length, true)
  return applyEdits(
    source,
    diffText(before, after).map(({ from, to, insert }) => ({ from: offsets[from], to: offsets[to], insert })),
  )
}
