import type { Grammar } from '../../parser/grammar.ts'
import { containerPrefix, lineEnd, lineStart, matchAt } from '../../parser/lines.ts'
import type { Lookahead } from '../../parser/lookahead/lookahead.ts'
import { type Tag, tagAt } from '../../parser/lookahead/tag.ts'
import { OPAQUE_TAGS } from '../../parser/tag-names.ts'

/** Where an element's body ends, and where the element does. The two are the same when its closing tag is implied. */
export interface ElementEnd {
  bodyTo: number
  to: number
}

const NOT_CLOSED = -1
const NEXT_TOKEN = /\\[\\`]|\\<(?!\/)|`+|~{3,}|<[/>A-Za-z]/

const tokenPatterns = new WeakMap<Grammar, RegExp>()

/**
 * Matches the start of a tag, or of an escape, code or literal span, inside which tags are ignored. Each literal span's
 * opener has its own capture group.
 */
function tokenPatternOf({ grammar }: Lookahead): RegExp {
  const known = grammar && tokenPatterns.get(grammar)
  if (known) return known
  const openers = grammar?.literals.map(({ opener }) => `(${opener.source})`) ?? []
  const pattern = new RegExp([...openers, NEXT_TOKEN.source].join('|'), 'g')
  if (grammar) tokenPatterns.set(grammar, pattern)
  return pattern
}

/** Whether the content of a tag is not Markdown. */
export function isOpaqueTag({ grammar }: Lookahead, name: string): boolean {
  return !!(grammar?.tags.get(name)?.opaque ?? OPAQUE_TAGS.has(name))
}

/** Whether a component stays in a paragraph even when it starts that paragraph. */
export function isInlineTag({ grammar }: Lookahead, name: string): boolean {
  return !!grammar?.tags.get(name)?.isInline
}

const SECTIONS = ['thead', 'tbody', 'tfoot']
const TABLES = ['table', 'Table']
const CELL = { endsAt: ['td', 'th', 'tr', ...SECTIONS], nestsIn: TABLES }
const SECTION = { endsAt: SECTIONS, nestsIn: TABLES }
const TERM = { endsAt: ['dt', 'dd'], nestsIn: ['dl'] }

/**
 * The elements whose closing tag is optional in HTML. `endsAt` lists the tags that close one implicitly, and `nestsIn`
 * those that start a nested level.
 */
const OPTIONAL_CLOSERS = new Map(
  Object.entries({
    td: CELL,
    th: CELL,
    tr: { endsAt: ['tr', ...SECTIONS], nestsIn: TABLES },
    thead: SECTION,
    tbody: SECTION,
    tfoot: SECTION,
    li: { endsAt: ['li'], nestsIn: ['ul', 'ol'] },
    dt: TERM,
    dd: TERM,
  }),
)

/** Whether an element's closing tag is optional in HTML. */
export function hasOptionalCloser(name: string): boolean {
  return name === 'p' || OPTIONAL_CLOSERS.has(name)
}

/** Finds the end of the element that a tag opens. Tags in code and other literal text do not count. */
export function elementEnd(lookahead: Lookahead, opener: Tag): ElementEnd | undefined {
  if (opener.kind !== 'open') return { bodyTo: opener.to, to: opener.to }
  if (isOpaqueTag(lookahead, opener.name)) return opaqueEnd(lookahead, opener)
  const optional = OPTIONAL_CLOSERS.get(opener.name)
  if (!optional) return pairedEnd(lookahead, opener)

  let depth = 0
  for (const tag of tagsAfter(lookahead, opener.to)) {
    if (optional.nestsIn.includes(tag.name)) depth += { open: 1, close: -1, empty: 0 }[tag.kind]
    if (depth > 0 || (depth === 0 && !optional.endsAt.includes(tag.name))) continue
    const closesIt = tag.kind === 'close' && OPTIONAL_CLOSERS.get(tag.name) === optional
    return { bodyTo: tag.from, to: closesIt ? tag.to : tag.from }
  }
}

function opaqueEnd(lookahead: Lookahead, { name, to }: Tag): ElementEnd | undefined {
  const own = (lookahead.grammar?.tags.get(name)?.opaque || undefined)?.closer(lookahead, to)
  const closer = own ?? lookahead.find(new RegExp(`</ ?${name}\\s*>`, 'g'), to)
  return closer && { bodyTo: closer.index, to: closer.index + closer[0].length }
}

function pairedEnd(lookahead: Lookahead, opener: Tag): ElementEnd | undefined {
  const closers = lookahead.cache('closing tag')
  const reaches = lookahead.cache('reach of closing tag')
  if (!closers.has(opener.from) && lookahead.find(new RegExp(`</[ \\t]*${opener.name}\\s*>`, 'g'), opener.to)) {
    // `reach` (how far the search has read) is tracked per open element, so that the value cached for a nested element
    // equals what a separate search for it would give.
    const open = [{ from: opener.from, reachBefore: lookahead.reach }]
    lookahead.reach = 0
    for (const tag of tagsAfter(lookahead, opener.to)) {
      if (tag.name !== opener.name || tag.kind === 'empty') continue
      if (tag.kind === 'open') {
        open.push({ from: tag.from, reachBefore: lookahead.reach })
        lookahead.reach = 0
      } else {
        const { from, reachBefore } = open.pop() as (typeof open)[number]
        closers.set(from, tag.from)
        // The reach can be far beyond this tag, if the search looked for the end of a comment or a fence.
        reaches.set(from, lookahead.reach)
        lookahead.reached(reachBefore)
      }
      if (!open.length) break
    }
    for (const { from } of open) closers.set(from, NOT_CLOSED)
  }
  const from = closers.get(opener.from) ?? NOT_CLOSED
  const closer = from === NOT_CLOSED ? undefined : tagAt(lookahead, from)
  lookahead.reached(reaches.get(opener.from) ?? Infinity)
  return closer && { bodyTo: closer.from, to: closer.to }
}

function* tagsAfter(lookahead: Lookahead, at: number): Generator<Tag> {
  const pattern = tokenPatternOf(lookahead)
  for (let match; (match = matchAt(pattern, lookahead.text, at));) {
    const [token, ...openers] = match
    const after = match.index + token.length
    const literal = lookahead.grammar?.literals[openers.findIndex(Boolean)]
    const tag = !literal && token[0] === '<' ? tagAt(lookahead, match.index) : undefined
    if (!tag) {
      at = (literal ? literal.end?.(lookahead, match.index) : codeEnd(lookahead, token, match.index)) ?? after
      continue
    }
    lookahead.reached(tag.to)
    yield tag
    at = (isOpaqueTag(lookahead, tag.name) && elementEnd(lookahead, tag)?.to) || tag.to
  }
  lookahead.reached(Infinity)
}

/** The end of the code span or fenced code that starts with `token`, if there is one. */
function codeEnd(lookahead: Lookahead, token: string, from: number): number | undefined {
  const { text } = lookahead
  const after = from + token.length
  if (!/^[`~]/.test(token)) return

  if (token.length >= 3 && startsFence(text, from, after)) {
    const closer = new RegExp(`^[ \\t>]*${token}${token[0]}*[ \\t]*(?=$|</)`, 'gm')
    return lookahead.after(closer, after)
  }
  if (token[0] === '~') return
  const span = matchAt(new RegExp(`(?<!\`)${token}(?!\`)|[\\r\\n]`, 'g'), text, after)
  return span?.[0] === token ? span.index + token.length : undefined
}

function startsFence(text: string, from: number, after: number): boolean {
  if (text[from] === '`' && text.slice(after, lineEnd(text, after)).includes('`')) return false
  const start = lineStart(text, from)
  return start + containerPrefix(text, start, from).length === from || text[from - 1] === '>'
}
