import type { Code } from 'mdast'
import { endOf, indexAtOrBefore, startOf } from '../../position.ts'
import { isElement } from '../../props.ts'
import { isHtmlName, VOID_TAGS } from '../../tag-names.ts'
import type { Place } from '../place.ts'
import {
  type Finding,
  fix,
  type Fix,
  offsetsOf,
  on,
  quoted,
  type Range,
  type Rule,
  type Surroundings,
} from '../rule.ts'
import { onAttribute } from './attributes.ts'
import { fenceOf } from './gfm.ts'

/** A change that ReadMe makes to the raw text of a page before it reads it, and so to literal text too. */
interface Rewrite {
  /** Global. Its first group, if it has one, is a name for `unless`. */
  pattern: RegExp
  unless?(name: string): boolean
  does: string
  code?: Finding['code']
  /** Whether it reaches between runs of backticks too. */
  sparesNothing?: boolean
}

const COMMENT: Rewrite = { pattern: /\{\/\*(?:(?!\{\/\*)[^])*?\*\/\}/g, does: 'deletes', code: 'deleted-from-code' }
const HASH: Rewrite = { pattern: /(?<=[\r\n])#{1,6}[^#\s]\S*/g, does: 'puts a space after the “#” of' }
const IN_CODE: Rewrite[] = [
  COMMENT,
  HASH,
  {
    pattern: /<([a-z][a-z\d-]*)(?:\s[^<>]*)?\/>/g,
    unless: (name) => VOID_TAGS.has(name),
    does: 'adds a closing tag to',
  },
  { pattern: /<\/(?= |\w+ +>) *(\w+) *>/g, unless: (name) => !isHtmlName(name), does: 'takes the spaces out of' },
  {
    pattern: /(?<=[\r\n])(?=\|[-:| \t]+$)(?=.*(?:\|:[ \t:]+-|-[ \t]+:[ \t]*\|)).+/gm,
    does: 'tidies',
    sparesNothing: true,
  },
]

/** Whether an offset lies between one run of three backticks and the next, as ReadMe pairs them over the whole page. */
function isFenced(offset: number, { section }: Place, { fenceRuns }: Surroundings): boolean {
  const own = section.facts.fenceRuns
  const before = fenceRuns.before + (own[0] <= offset ? indexAtOrBefore(own, offset) + 1 : 0)
  return before % 2 === 1 && before < fenceRuns.total
}

/** Reports each place in a range that some rewrites would change. */
function findRewrites(range: Range, rewrites: Rewrite[], place: Place, mend: (from: number) => Fix | undefined): void {
  const [start, end] = offsetsOf(range)
  const source = place.section.text.slice(start, end)
  const spared = source.replace(/(?<!`)`[^`\r\n]+`/g, (span) => '`'.repeat(span.length))
  for (const { pattern, unless, does, code = 'rewritten-code', sparesNothing } of rewrites) {
    for (const { 0: found, 1: name, index } of (sparesNothing ? source : spared).matchAll(pattern)) {
      if (unless?.(name)) continue
      const from = start + index
      place.ask((page) => {
        if (!sparesNothing && isFenced(from, place, page)) return
        const isOffset = isFenced(start, place, page)
        const hint = isOffset && !sparesNothing ? ' Three backticks further up have no partner.' : ''
        const message = `ReadMe ${does} ${quoted(source.slice(index, index + found.length))} here, so readers do not get what you wrote.${hint}`
        return {
          code,
          at: [from, from + found.length],
          message,
          fix: !sparesNothing && !(isOffset && !place.magic) && mend(from),
        }
      })
    }
  }
}

function toBackticks(node: Code, place: Place): Fix | undefined {
  const fence = fenceOf(place)
  if (
    !fence?.closer ||
    !fence.marker.startsWith('~') ||
    `${node.lang}${node.meta}`.includes('`') ||
    node.value.includes('```')
  )
    return
  return fix('Use backticks', place.replace(fence.opener, '```'), place.replace(fence.closer, '```'))
}

/** Spells a character of a JSON string so that no rewrite knows it. */
function escapeInJson(from: number, { section }: Place): Fix {
  const at = section.text[from] === '{' ? from + 1 : from
  return fix('Escape it', { from: at, to: at + 1, insert: section.text[at] === '<' ? '\\u003c' : '\\u002f' })
}

/** Literal text that does not reach readers as it was written. */
export const rewriteRules: Rule[] = [
  on(['code'], (node, place) => {
    if (!node.value) return
    const asFence = place.magic ? undefined : toBackticks(node, place)
    findRewrites(node, IN_CODE, place, (from) => (place.magic ? escapeInJson(from, place) : asFence))
  }),

  on(['html'], (node, place) => {
    if (place.magic) return
    // Indenting a line would show in preformatted text.
    const canIndent = !/<(?:pre|textarea)\b/.test(node.value)
    findRewrites(node, [HASH], place, (from) =>
      canIndent ? fix('Indent the line', place.insert(from, ' ')) : undefined,
    )
  }),

  onAttribute((attribute, place) => {
    if (place.encodings.length || !/\{\/\*|\n#/.test(attribute.value)) return
    const escape = (from: number): Fix =>
      fix('Escape it', place.replace([from, from + 1], `&#${place.section.text.charCodeAt(from)};`))
    findRewrites(attribute, [COMMENT, HASH], place, escape)
  }),

  on(['mdxJsxFlowElement'], (node, place) => {
    const [markup] = node.children
    if (!isElement(node, 'HTMLBlock') || !place.hasTags || markup?.type !== 'html') return
    const last = markup.value.lastIndexOf('`')
    if (last < 0 || !markup.value.slice(0, last).includes('\\')) return
    const json = JSON.stringify({ html: markup.value }).replaceAll('{/*', '{\\u002f*')
    const block = ['[block:html]', json, '[/block]'].join(place.newline())
    const isSame = !node.attributes.length && !place.table && !/<script/i.test(markup.value)
    const message = 'In an HTML block that has backticks, ReadMe may turn a backslash into one too.'
    place.report(
      'rewritten-code',
      [startOf(markup), endOf(markup)],
      message,
      isSame && fix('Write it as [block:html]', place.replace(node, block)),
    )
  }),
]
