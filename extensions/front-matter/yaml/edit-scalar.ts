import type { Scalar } from 'yaml'
import type { TextEdit } from '../../../parser/diagnostics/diagnostic.ts'
import { diffText } from '../../../serializer/diff.ts'
import { isBlockScalar, withoutFinalNewlines } from './read.ts'

// The library says what a scalar means and where it is, but not which characters of the source spell which of the text.
// That is worked out here. The results are only candidates: the caller parses each, and takes the first that is right.

/** How one style of scalar spells its text. */
interface Style {
  /** Matches the spelling of one character, or of a line break with the whitespace around it. */
  unit: RegExp
  escape(text: string): string
}

const PLAIN: Style = { unit: /[ \t]*\n[ \t\n]*|[^]/g, escape: (text) => text }
const SINGLE: Style = { unit: /[ \t]*\n[ \t\n]*|''|[^]/g, escape: (text) => text.replaceAll("'", "''") }
const DOUBLE: Style = {
  unit: /[ \t]*\n[ \t\n]*|\\(?:\n[ \t]*|x..|u.{4}|U.{8}|.)|[^]/g,
  escape: (text) => JSON.stringify(text).slice(1, -1),
}

const blockStyle = (indent: string, isFolded: boolean): Style => ({
  unit: new RegExp(`(?:\\n {0,${indent.length}})+|[^]`, 'g'),
  escape: (text) => text.replace(/\n+/g, (lines) => `${lines}${isFolded ? '\n' : ''}${indent}`),
})

/** The range and style of a scalar's text in the source, inside any quotes and after any block header. */
function bodyOf(source: string, node: Scalar.Parsed): { from: number; to: number; style: Style } {
  const [from, to] = node.range
  if (node.type === 'PLAIN') return { from, to, style: PLAIN }
  if (!isBlockScalar(node)) return { from: from + 1, to: to - 1, style: node.type === 'QUOTE_SINGLE' ? SINGLE : DOUBLE }
  const block = withoutFinalNewlines(source.slice(from, to))
  const [header, indent = ''] = /^.*\n( *)/.exec(block) ?? [block]
  return {
    from: from + header.length,
    to: from + block.length,
    style: blockStyle(indent, node.type === 'BLOCK_FOLDED'),
  }
}

/** How many characters of `text`, from `at`, one unit of source spells. */
function lengthOf(unit: string, text: string, at: number, isBlock: boolean): number {
  if (unit.startsWith('\\\n')) return 0
  if (unit.startsWith('\\U')) return text.codePointAt(at)! > 0xffff ? 2 : 1
  if (!unit.includes('\n')) return 1
  // Whether a block keeps a line break depends on the lines around it, so the parsed text is asked.
  return Math.max(1, isBlock ? /^\n*/.exec(text.slice(at))![0].length : unit.split('\n').length - 2)
}

/** The source of each character of a scalar's text. Joined, they are the scalar's body. */
function spellingsOf(body: string, text: string, style: Style, isBlock: boolean): string[] {
  const spellings: string[] = []
  let carried = ''
  for (const [unit] of body.matchAll(style.unit)) {
    const length = lengthOf(unit, text, spellings.length, isBlock)
    carried += unit
    if (!length) continue
    spellings.push(carried, ...Array<string>(length - 1).fill(''))
    carried = ''
  }
  return spellings
}

/** A space typed beside a folded line break can go on either side of it, and a block takes it only before. */
function shiftedBack(edit: TextEdit, text: string): TextEdit {
  const canShift = edit.from === edit.to && edit.insert === text[edit.from - 1]
  return canShift ? { ...edit, from: edit.from - 1, to: edit.to - 1 } : edit
}

/**
 * Yields the source with a scalar's text changed from `before` to `after`, the smallest change first. The scalar keeps
 * its style, except that a plain one is put in quotes if `addsQuotes`.
 */
export function* editedScalars(
  source: string,
  node: Scalar.Parsed,
  { before, after, addsQuotes = false }: { before: string; after: string; addsQuotes?: boolean },
): Generator<string> {
  const isBlock = isBlockScalar(node)
  const { from, to, style } = bodyOf(source, node)
  if (from === to && (isBlock || style === PLAIN)) return
  if ((isBlock && !after) || (addsQuotes && style !== PLAIN)) return
  const spellings = spellingsOf(source.slice(from, to), before, style, isBlock)
  if (spellings.length !== before.length) return
  const { escape } = addsQuotes ? SINGLE : style
  const quote = addsQuotes ? "'" : ''

  function apply(edits: TextEdit[], unfolds: boolean): string {
    const parts = addsQuotes ? spellings.map(escape) : [...spellings]
    for (const edit of unfolds ? edits : [])
      for (const at of [edit.from - 1, edit.to]) if (/\s/.test(before[at] ?? '')) parts[at] = escape(before[at])
    for (const edit of edits.toReversed()) parts.splice(edit.from, edit.to - edit.from, escape(edit.insert))
    return source.slice(0, from) + quote + parts.join('') + quote + source.slice(to)
  }

  const edits = diffText(before, after)
  yield apply(edits, false)
  yield apply(
    edits.map((edit) => shiftedBack(edit, before)),
    false,
  )
  // Whitespace beside a folded line break is dropped by YAML, so the lines there are joined.
  yield apply(edits, true)
}

/** The ways to write a text on one line, the simplest first. */
export const freshScalars = (text: string): string[] => [text, `'${SINGLE.escape(text)}'`, `"${DOUBLE.escape(text)}"`]
