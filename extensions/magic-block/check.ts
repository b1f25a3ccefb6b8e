import { type ParseError, parseTree } from 'jsonc-parser'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import type { TextEdit } from '../../parser/diagnostics/diagnostic.ts'
import { fix, on, quoted, type Rule } from '../../parser/diagnostics/rule.ts'
import { onText } from '../../parser/diagnostics/spelling.ts'
import type { Excerpt } from '../../parser/excerpt.ts'
import { BLANK_LINE, lineEnd, trimmedEnd } from '../../parser/lines.ts'
import { Lookahead } from '../../parser/lookahead/lookahead.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { tableOf } from '../readme-checks.ts'
import { isMagicType, magicFrameAt, type MagicType } from './markers.ts'

/** The source of a magic block. */
export interface MagicSource {
  type: MagicType
  /** The range of its opening marker. */
  marker: [from: number, to: number]
  /** Its JSON, with the markers of enclosing blockquotes replaced by spaces. */
  json: string
  /** Maps a range of `json` to the source. */
  range: Excerpt['range']
}

/** Reads the source of the current node as a magic block, valid or not. */
export function magicSource(context: RuleContext): MagicSource | undefined {
  const source = context.source()
  const isQuoted = context.margin.includes('>')
  const text = isQuoted ? source.text.replace(/^[ \t>]+/gm, (margin) => ' '.repeat(margin.length)) : source.text
  const frame = magicFrameAt(new Lookahead(text), 0)
  if (!frame) return
  const { type, jsonFrom, jsonTo } = frame
  return {
    type,
    marker: source.range(0, text.indexOf(']') + 1),
    json: text.slice(jsonFrom, jsonTo),
    range: (from, to) => source.range(jsonFrom + from, jsonFrom + to),
  }
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** The edits that fix trailing commas and missing escapes. Returns `undefined` unless they make the JSON valid. */
export function repairs(json: string): TextEdit[] | undefined {
  const edits: TextEdit[] = []
  for (const { 0: token, index } of json.matchAll(/"[^"\\]*(?:\\[^][^"\\]*)*"?|,(?=\s*[}\]])/g)) {
    if (token === ',') edits.push({ from: index, to: index + 1, insert: '' })
    for (const { 0: character, 1: valid, index: at } of token.matchAll(
      /(\\(?:["\\/bfnrt]|u[\da-fA-F]{4}))|\r\n|[\\\t\r\n]/g,
    )) {
      const insert = JSON.stringify(character.replace('\r\n', '\n')).slice(1, -1)
      if (!valid) edits.push({ from: index + at, to: index + at + character.length, insert })
    }
  }
  const repaired = edits.map(({ from, insert }, index) => json.slice(edits[index - 1]?.to, from) + insert).join('')
  return edits.length && isJson(repaired + json.slice(edits[edits.length - 1].to)) ? edits : undefined
}

/** The range from the first invalid token to the end of its line. */
function firstFault(json: string): [from: number, to: number] {
  const errors: ParseError[] = []
  const end = trimmedEnd(json, 0, json.length)
  try {
    parseTree(json, errors, { disallowComments: true })
  } catch {
    // Nested too deeply for the stack.
  }
  const from = Math.min(errors[0]?.offset ?? 0, end - 1)
  return [from, Math.max(from + 1, Math.min(end, lineEnd(json, from)))]
}

/** Magic blocks that are not read as blocks. */
export const magicFrameRules: Rule[] = [
  on(['raw', 'rawInline'], (node, context) => {
    if (node.reason !== 'invalid-json') return
    const source = magicSource(context)
    const message = 'The JSON of this block is not valid, so its content is not shown.'
    if (!source) return context.error('invalid-json', node, message)
    const edits = repairs(source.json)
    if (!edits)
      return context.error(
        'invalid-json',
        source.range(...firstFault(source.json)),
        `${message} Look for a missing comma or quote here.`,
      )
    const [first] = edits
    const hint = first.insert
      ? 'A line break, tab or backslash in a string needs an escape.'
      : 'The last item takes no comma.'
    // Inside a blockquote, joining lines would pull the `>` markers into the string.
    const isSafe = !context.margin.includes('>') || edits.every(({ insert }) => insert !== '\\n')
    const quickFix =
      isSafe &&
      fix(
        'Mend the JSON',
        edits.map(({ from, to, insert }) => context.replace(source.range(from, to), insert)),
      )
    context.error('invalid-json', source.range(first.from, first.to), `${message} ${hint}`, quickFix)
  }),

  onText(/\[block:([\w-]{1,40})\](?=\s*(?:\{|$))/g, ({ match, range, isEscaped }, context) => {
    const { next } = context
    const json = next?.type === 'mdxTextExpression' ? next : undefined
    const endsText = !context.section.isOneLine(range()[1], endOf(context.node))
    if (isEscaped(0) || !(json || endsText)) return
    if (!isMagicType(match[1])) {
      return context.warn(
        'unread-magic-block',
        range(),
        `ReadMe has no block of type ${quoted(match[1])}, so this shows as text.`,
      )
    }
    const quickFix =
      json &&
      !tableOf(context) &&
      isJson(`{${json.value}}`) &&
      fix('Close the block', context.insert(endOf(json), `${context.newline()}[/block]`))
    context.warn('unread-magic-block', range(), 'This block has no [/block], so it shows as text.', quickFix)
  }),

  on(['magicBlock'], (node, context) => {
    const { previous, section } = context
    const from = startOf(node)
    if (previous?.type !== 'list' || section.lineStart(from) !== from) return
    const { text } = section
    if (BLANK_LINE.test(text.slice(endOf(previous) - 1, from))) return
    const blanks = [...text.slice(from, endOf(node)).matchAll(/(?<=\n)[ \t]*\r?\n/g)]
    if (!blanks.length) return
    const edits = blanks.map(({ 0: line, index }) => context.replace([from + index, from + index + line.length], ''))
    const message = 'Directly under a list item, a block with a blank line in it shows as text.'
    context.warn(
      'unread-magic-block',
      magicSource(context)?.marker ?? node,
      message,
      fix('Remove the blank lines', edits),
    )
  }),
]
