import { lineEnd, lineStart } from '../../lines.ts'
import { childrenOf } from '../../nodes.ts'
import { endOf, startOf } from '../../position.ts'
import { isHtmlName } from '../../tag-names.ts'
import type { Place } from '../place.ts'
import { fix, on, type Range, type Rule } from '../rule.ts'
import { reportVanishing } from './tags.ts'

const SEPARATOR = /^\|(?=.*--)[-:| \t]+$/

const cellsOf = (row: string): string[] =>
  row
    .replace(/\\./g, '_')
    .trimEnd()
    .replace(/^\||\|$/g, '')
    .split('|')

/** Where the fences of the code at a place stand, if it has any. */
export function fenceOf(place: Place): { marker: string; opener: Range; closer?: Range } | undefined {
  const source = place.source()
  const { text } = source
  const [marker] = /^(?:`{3,}|~{3,})/.exec(text) ?? []
  if (!marker) return
  const lastLine = lineStart(text, text.length)
  const [, margin, closer] = /^([ \t>]*)(`+|~+)[ \t]*$/.exec(text.slice(lastLine)) ?? []
  const isClosed = lastLine > 0 && closer?.startsWith(marker)
  const from = lastLine + margin?.length
  return {
    marker,
    opener: source.range(0, marker.length),
    closer: isClosed ? source.range(from, from + closer.length) : undefined,
  }
}

const PAST_LIMIT = {
  'too-deep': 'This is nested too deeply to be read, so it has not been checked.',
  'too-many-markers': 'This paragraph has too many markers to be read, so the rest has not been checked.',
  'too-many-lines': 'This paragraph has too many lines to be read, so the rest has not been checked.',
}

const isPastLimit = (reason: string): reason is keyof typeof PAST_LIMIT => reason in PAST_LIMIT

/** What goes wrong in either dialect. */
export const commonRules: Rule[] = [
  on(['raw', 'rawInline'], (node, place) => {
    if (isPastLimit(node.reason)) place.report(node.reason, node, PAST_LIMIT[node.reason])
  }),

  on(['code'], (node, place) => {
    const fence = node.value && fenceOf(place)
    if (!fence || fence.closer) return
    const source = place.source()
    const end = place.parent ? 'of what holds it' : 'of the page'
    const message = `This code is never closed with ${fence.marker.slice(0, 10)}, so it runs to the end ${end}.`
    place.report('unclosed-fence', source.range(0, lineEnd(source.text, 0)), message)
  }),

  on(['table'], ({ children: [header, ...rows] }, place) => {
    for (const row of rows) {
      const extra = row.children.slice(header.children.length).filter((cell) => childrenOf(cell).length)
      if (!extra.length) continue
      const message =
        'This row has more cells than the header, so readers will not see this. Write \\| for a “|” in a cell, in code too.'
      place.report('extra-cells', [startOf(extra[0]), endOf(row)], message)
    }
  }),

  on(['paragraph'], (node, place) => {
    if (place.encodings.length || !node.children.some((child) => child.type === 'text' && child.value.includes('--')))
      return
    const source = place.source()
    const lines = [...source.text.matchAll(/[^\s>].*/g)]
    const index = lines.findIndex(([line], at) => SEPARATOR.test(line) && lines[at - 1]?.[0].startsWith('|'))
    if (index < 0) return
    const [header, separator, ...rows] = lines.slice(index - 1).map(([line]) => cellsOf(line))
    const dashes = header.map((_, column) => {
      const old = separator[column]?.trim() ?? ''
      return `${old.startsWith(':') ? ':' : ''}---${old.endsWith(':') ? ':' : ''}`
    })
    const { 0: line, index: from } = lines[index]
    const at = source.range(from, from + line.length)
    const mended = `| ${dashes.join(' | ')} |`
    // In a table, cells beyond the header's would be hidden.
    const isSafe = mended !== line && header.length > 0 && rows.every((row) => row.length <= header.length)
    const message = 'This row of dashes does not fit the header above it, so the table shows as plain text.'
    place.report('broken-table', at, message, isSafe && fix('Mend the row', place.replace(at, mended)))
  }),

  on(['yaml'], (node, place) => {
    const lines = node.value.split(/[\r\n]+/).filter((line) => line.trim())
    if (!lines.length || lines.some((line) => /^(?:[\w-]+|"[^"]*"|'[^']*') *:(?:\s|$)|^\{/.test(line))) return
    const source = place.source()
    const closer = lineStart(source.text, source.text.length)
    const mend = fix(
      'Make the lines rules',
      place.replace(source.range(0, 3), '***'),
      place.replace(source.range(closer, closer + 3), '***'),
    )
    place.report(
      'accidental-front-matter',
      node,
      'Text between two “---” lines at the top of a page is taken for settings, and is not shown.',
      mend,
    )
  }),
]

/** What goes wrong in HTML that is passed on as it stands. */
export const gfmRules: Rule[] = [
  on(['html'], (node, place) => {
    const [tag, name] = /^<([A-Za-z][A-Za-z\d]*)>$/.exec(node.value) ?? []
    if (tag && !isHtmlName(name.toLowerCase())) reportVanishing(tag, node, place)

    if (!/^\s*<!--/.test(node.value) || node.value.includes('-->')) return
    const { text } = place.section
    const from = text.indexOf('<!--', startOf(node))
    const to = lineEnd(text, from)
    const message = 'This comment is never closed, so it hides the rest of the page. It needs a -->.'
    place.report('unclosed-comment', [from, to], message, fix('End the comment on this line', place.insert(to, ' -->')))
  }),
]
