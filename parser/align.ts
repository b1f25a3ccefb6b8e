import type { Text } from 'mdast'
import { decodeReference, referenceAt } from './character-reference.ts'
import { endOf, span, startOf } from './position.ts'

/**
 * Finds where each character of a parsed value stands in its source, which may also hold escapes, references and line
 * prefixes. The result has one more offset than the value has characters, for the end.
 *
 * @param literal Whether the value is one in which escapes and references are not read, such as code.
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

/** How many characters of the source, at `at`, spell how many of the value. */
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
  // In a JSON string.
  if (wanted === '\n' && source.startsWith('\\n', at)) return [2, 1]
  if (found === '\r' && wanted === '\n') return [source[at + 1] === '\n' ? 2 : 1, 1]
  return [1, found === wanted || (found === '\0' && wanted === '\uFFFD') ? 1 : 0]
}

/** A part of a parsed text node, with its own position. */
export function sliceText(node: Text, source: string, from: number, to = node.value.length): Text {
  const offsets = align(node.value, source, startOf(node), endOf(node))
  return { type: 'text', value: node.value.slice(from, to), position: span(offsets[from], offsets[to]) }
}
