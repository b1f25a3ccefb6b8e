import type { Text } from 'mdast'
import { decodeReference, referenceAt } from './character-reference.ts'
import { endOf, span, startOf } from './position.ts'

/**
 * Maps each character of a parsed value to its offset in the source, which may also contain escapes, character
 * references and line prefixes. The result has one extra offset, for the end of the value.
 *
 * @param literal Whether escapes and references are not decoded in the value, as in code.
 */
export function align(value: string, source: string, from: number, to: number, literal = false): number[] {
  const offsets: number[] = []
  let at = from
  while (offsets.length < value.length && at < to) {
    const index = offsets.length
    const [length, count] = to - at === value.length - index ? [1, 1] : spelling(value, index, source, at, literal)
    for (let n = 0; n < count; n++) offsets.push(n ? at + length : at)
    at += length
  }
  while (offsets.length <= value.length) offsets.push(Math.min(at, to))
  return offsets
}

/** Returns how many source characters to consume at `at`, and how many characters of the value they produce. */
function spelling(value: string, index: number, source: string, at: number, literal: boolean): [number, number] {
  const wanted = value[index]
  const found = source[at]
  if (found === '\\' && source[at + 1] === wanted && (literal ? wanted !== '\\' : /[!-/:-@[-`{-~]/.test(wanted)))
    return [2, 1]
  const reference = found === '&' && !literal && referenceAt(source, at)
  if (reference && (reference.endsWith(';') || !value.startsWith(reference, index))) {
    const decoded = decodeReference(reference)
    if (value.startsWith(decoded, index)) return [reference.length, decoded.length]
  }
  // A newline in a JSON string is written as `\n`.
  if (wanted === '\n' && source.startsWith('\\n', at)) return [2, 1]
  if (found === '\r' && wanted === '\n') return [source[at + 1] === '\n' ? 2 : 1, 1]
  return [1, found === wanted || (found === '\0' && wanted === '\uFFFD') ? 1 : 0]
}

/** A part of a parsed text node, with its own position. */
export function sliceText(node: Text, source: string, from: number, to = node.value.length): Text {
  const offsets = align(node.value, source, startOf(node), endOf(node))
  return { type: 'text', value: node.value.slice(from, to), position: span(offsets[from], offsets[to]) }
}
