import type { Node } from '@tiptap/pm/model'
import type { AlignType } from 'mdast'
import { gfmTableToMarkdown } from 'mdast-util-gfm-table'
import type { Options as ToMarkdownExtension } from 'mdast-util-to-markdown'
import type { Origin } from '../../schema/read-blocks.ts'
import type { Surroundings } from '../../schema/write-rules.ts'
import { abridge } from '../../serializer/blocks/abridge.ts'
import { keepContainer } from '../../serializer/blocks/container.ts'
import { joinParts, type Part } from '../../serializer/blocks/parts.ts'
import { spliceContent, writeContent } from '../../serializer/blocks/textblock.ts'
import { type Context, Effort, toWritten, type Written } from '../../serializer/context.ts'
import { prefixOf, sourceOf } from '../../serializer/prefixes.ts'
import { type Match, matchChildren } from '../../serializer/match.ts'
import { hasKeywordAt } from '../esm/parse.ts'
import { alignsByColumn, columnAligns, fitsPipes, isGrid, isInlineCell, withoutAlign } from './mapping.ts'

const DELIMITERS = { left: [':', '-'], center: [':', ':'], right: ['-', ':'], none: ['-', '-'] }

/**
 * The source range between a cell's pipes. Its mdast position includes the leading pipe, and for the last cell the
 * trailing pipe too.
 */
function cellRange({ text, from, to }: Origin): [from: number, to: number] {
  const start = from + Number(text[from] === '|')
  const closing = /(?<!\\)(?:\\\\)*(\|[ \t]*)$/.exec(text.slice(start, to))
  return [start, to - (closing?.[1].length ?? 0)]
}

function writeCell({ node, origin, relatedSources }: Match, context: Context): string {
  const paragraph = node.child(0)
  const inner = { ...context, parent: node.type, relatedSources }
  const range = origin?.source.position && cellRange(origin)
  if (range && node.content.eq(origin.node.content)) return origin.text.slice(...range)
  const old = origin?.children[0]
  return (
    (range && old && spliceContent(paragraph, 'cell', old, inner, ...range)) ??
    ` ${writeContent(paragraph, 'cell', undefined, inner)} `
  )
}

function writeRow({ node, origin, isSame, relatedSources }: Match, context: Context): string {
  if (origin && isSame) return sourceOf(origin)
  const matches = matchChildren(origin?.children ?? [], node.children, { ...context, relatedSources })
  const cells = matches.map((match) => writeCell(match, context))
  const old = origin?.children.filter((cell) => cell.source.position) ?? []
  if (!origin || !old.length) return `|${cells.join('|')}|`

  // Trailing cells that the source omits stay omitted while they are empty.
  if (node.childCount === origin.children.length)
    while (cells.length > old.length && !cells[cells.length - 1].trim()) cells.pop()
  // `tail` keeps any extra cells after the last column, which readers do not see.
  const head = origin.text.slice(origin.from, cellRange(old[0])[0])
  const tail = origin.text.slice(cellRange(old[old.length - 1])[1], origin.to)
  const needsPipes = cells.length !== old.length || !cells[0].trim() || !cells[cells.length - 1].trim()
  const line = cells.join('|')
  if (needsPipes) return (head || '|') + line + (tail || '|')
  const start = head || (hasKeywordAt(line.trimStart(), 0) ? '|' : '')
  return start + (start ? line : line.trimStart()) + tail
}

/** Writes the delimiter row. A column whose alignment is unchanged keeps its original text. */
function writeDelimiters(row: string, before: AlignType[], after: AlignType[], columns: readonly number[]): string {
  const [, head, inside, tail] = /^(\|?)(.*?)(\|?[ \t]*)$/.exec(row) ?? ['', '', row, '']
  const cells = inside.split('|')
  const written = after.map((side, at) => {
    const cell = cells[columns[at]] ?? ' --- '
    if (cells[columns[at]] && before[columns[at]] === side) return cell
    const [left, right] = DELIMITERS[side ?? 'none']
    return cell.replace(/[-:](?:[-: \t]*[-:])?/, (old) => left + '-'.repeat(Math.max(1, old.length - 2)) + right)
  })
  return after.length === before.length ? head + written.join('|') + tail : `|${written.join('|')}|`
}

/**
 * Whether a table can remain a pipe table. A cell that we would not write between pipes, such as one with a magic
 * block, is allowed while it is unchanged.
 */
function canStay(table: Node, old: Node): boolean {
  if (fitsPipes(table)) return true
  const isKept = (cell: Node, row: number, column: number): boolean =>
    isInlineCell(cell) || !!old.maybeChild(row)?.maybeChild(column)?.content.eq(cell.content)
  return (
    table.sameMarkup(old) &&
    isGrid(table) &&
    table.children.every((row, at) => row.children.every((cell, column) => isKept(cell, at, column)))
  )
}

/**
 * Saves a pipe table with its original rows, cells and padding. Returns `undefined` if it can no longer be a pipe
 * table.
 */
function keepPipeTable(node: Node, origin: Origin, context: Context): Written | undefined {
  if (!canStay(node, origin.node)) return
  const { text } = origin
  const { children: rows, blocks, gapBefore, restore } = abridge(node.children, origin, context.effort <= Effort.splice)
  const newline = context.save.style.eol + prefixOf(origin)
  const matches = matchChildren(rows, blocks, context)

  // The delimiter row has no mdast node. It is in the gap after the header, or at the end if there are no other rows.
  const afterHeader = text.slice(rows[0].to, rows[1]?.from ?? origin.to)
  const [, lead, row, toBody] = /^([\s>]*)([^\r\n]*)([^]*)$/.exec(afterHeader) ?? ['', newline, '', '']
  const columns = matchChildren(rows[0].children, node.child(0).children, context).map(({ index }) => index)
  const [before, after] = [columnAligns(origin.node), columnAligns(node)]
  const delimiters =
    lead +
    (before.join() === after.join() && before.length === after.length
      ? row
      : writeDelimiters(row, before, after, columns))

  const parts = matches.map((match, at): Part => {
    const follows = match.index > 1 && matches[at - 1]?.index === match.index - 1
    const gap = at === 0 ? '' : at === 1 ? delimiters + (toBody || newline) : follows ? gapBefore(match.index) : newline
    return {
      gap,
      written: toWritten(writeRow(match, context), match.node),
      isTouched: !match.isSame || (at > 1 && !follows),
    }
  })
  return joinParts(node, restore(parts), parts.length === 1 ? delimiters : '')
}

/**
 * The context of text in a pipe table's cell. Any `|` ends the cell, so it is escaped. Backslash escapes do not work
 * inside a tag, so there it becomes a character reference.
 */
export const pipeCell: Surroundings = {
  before: '| ',
  after: ' |\n| - |',
  path: ['table', 'tableRow', 'tableHeader', 'paragraph'],
  escape: (text) => text.replace(/(?<!\\)\|/g, text.startsWith('<') ? '&#124;' : '\\|'),
}

const PADDED = gfmTableToMarkdown()
const COMPACT = gfmTableToMarkdown({ tablePipeAlign: false })

/** Rows wider than this are not padded, because aligned pipes would not make them easier to read. */
const WIDEST_PADDED_ROW = 120

/** Writes a new pipe table. */
export const pipesToMarkdown: ToMarkdownExtension = {
  extensions: [PADDED],
  handlers: {
    table(...given) {
      const padded = PADDED.handlers!.table!(...given)
      return padded.indexOf('\n') > WIDEST_PADDED_ROW ? COMPACT.handlers!.table!(...given) : padded
    },
  },
}

const byColumn = new WeakMap<Origin, boolean>()

/**
 * Saves a table in its original form, pipes or tags. If its own tag aligns the columns, cells are written without
 * `align`.
 */
export function keepTable(node: Node, origin: Origin, context: Context): Written | undefined {
  if (origin.source.type === 'table') return keepPipeTable(node, origin, context)
  if (!byColumn.has(origin)) byColumn.set(origin, alignsByColumn(origin.source))
  return keepContainer(node, origin, { ...context, asWritten: byColumn.get(origin) ? withoutAlign : undefined })
}
