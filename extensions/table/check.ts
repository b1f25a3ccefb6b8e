import { fix, on, type Rule } from '../../parser/diagnostics/rule.ts'
import { childrenOf } from '../../parser/nodes.ts'
import { endOf, startOf } from '../../parser/position.ts'

const SEPARATOR = /^\|(?=.*--)[-:| \t]+$/

const cellsOf = (row: string): string[] =>
  row
    .replace(/\\./g, '_')
    .trimEnd()
    .replace(/^\||\|$/g, '')
    .split('|')

/** Pipe tables. */
export const pipeTableRules: Rule[] = [
  on(['table'], ({ children: [header, ...rows] }, context) => {
    for (const row of rows) {
      const extra = row.children.slice(header.children.length).filter((cell) => childrenOf(cell).length)
      if (!extra.length) continue
      const message =
        'This row has more cells than the header, so readers will not see this. Write \\| for a “|” in a cell, in code too.'
      context.error('extra-cells', [startOf(extra[0]), endOf(row)], message)
    }
  }),

  on(['paragraph'], (node, context) => {
    if (context.encodings.length || !node.children.some((child) => child.type === 'text' && child.value.includes('--')))
      return
    const source = context.source()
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
    const repaired = `| ${dashes.join(' | ')} |`
    // No fix if a row has more cells than the header, because the table would hide them.
    const isSafe = repaired !== line && header.length > 0 && rows.every((row) => row.length <= header.length)
    const message = 'This row of dashes does not fit the header above it, so the table shows as plain text.'
    context.warn('broken-table', at, message, isSafe && fix('Mend the row', context.replace(at, repaired)))
  }),
]
