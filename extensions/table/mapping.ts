import type { Node } from '@tiptap/pm/model'
import type { AlignType, RootContent, Table, TableCell, TableRow } from 'mdast'
import { childrenOf, type Element } from '../../parser/nodes.ts'
import { flowElement, isElement, type Props, propsOf, takeText } from '../../parser/props.ts'
import { hasProps } from '../../schema/attributes.ts'
import type { NodeMapping, ReadResult, Writer } from '../../schema/mapping.ts'
import { isPipesOnly } from './edits.ts'

const SIDE = /^(?:left|center|right)$/
const STYLE = /^\s*(?:\{\s*textAlign:\s*["'](\w+)["'],?\s*\}|text-align:\s*(\w+);?)\s*$/
const PHRASING_HOLDERS = ['paragraph', 'magicBlock', 'raw']

/**
 * A wider span is treated as a mistake, because prosemirror-tables would allocate a map entry for each spanned cell.
 */
const WIDEST_SPAN = 1000

const withAlign = (cell: Element, align: AlignType | undefined): Element => ({
  ...cell,
  attributes: align ? [{ type: 'mdxJsxAttribute', name: 'align', value: align }] : [],
})

function readPipes({ children, align }: Table): ReadResult {
  const readCell = (cell: TableCell | undefined, name: string): Element => {
    const content: RootContent[] = cell?.children ?? []
    // The parser has split a cell that holds a magic block into blocks.
    const isSplit = content.length && content.every(({ type }) => PHRASING_HOLDERS.includes(type))
    const blocks = isSplit ? content : [{ type: 'paragraph', children: content } as RootContent]
    return { ...flowElement(name, {}, blocks), position: cell?.position }
  }
  return {
    children: children.map((row, index) => {
      const cells = (align ?? []).map((side, column) =>
        withAlign(readCell(row.children[column], index ? 'td' : 'th'), side),
      )
      return { ...flowElement('tr', {}, cells), position: row.position }
    }),
  }
}

function takeColumnAligns(props: Props): AlignType[] {
  const { align } = props
  const list = typeof align === 'object' && /^\s*\[((?:\s*(?:null|"\w*"|'\w*')\s*,?)*)\s*\]\s*$/.exec(align.expression)
  if (!list) return []
  delete props.align
  return list[1].split(',').map((item) => (/left|center|right/.exec(item)?.[0] as AlignType) ?? null)
}

const rowsOf = (table: RootContent): RootContent[] =>
  childrenOf(table).flatMap((child) => (isElement(child, 'thead', 'tbody', 'tfoot') ? childrenOf(child) : child))

/** Whether a table's own `align` prop applies. ReadMe requires a header row, and cells with no attributes. */
export function alignsByColumn(table: RootContent): boolean {
  const cells = rowsOf(table).flatMap(childrenOf)
  const isPlain = cells.every((cell) => isElement(cell) && !cell.attributes.length)
  return isElement(table) && isElement(cells[0], 'th') && isPlain && takeColumnAligns(propsOf(table)).some(Boolean)
}

function readTags(table: Element): ReadResult | undefined {
  const rows = rowsOf(table)
  const isRow = (row: RootContent): boolean =>
    isElement(row, 'tr') && childrenOf(row).every((cell) => isElement(cell, 'td', 'th'))
  // A table with children other than rows is left to the `component` node, which can hold them.
  if (table.type !== 'mdxJsxFlowElement' || !rows.some((row) => childrenOf(row).length) || !rows.every(isRow)) return
  const props = propsOf(table)
  const aligns = takeColumnAligns(props)
  if (!alignsByColumn(table)) return { attrs: { props }, children: rows }
  const align = (row: RootContent): RootContent =>
    ({
      ...row,
      children: childrenOf(row).map((cell, column) => withAlign(cell as Element, aligns[column])),
    }) as RootContent
  return { attrs: { props }, children: rows.map(align) }
}

interface RowShape {
  /** Each cell's `align`, joined. */
  aligns: string
  kind: 'header' | 'body' | 'mixed'
  /** Whether neither it nor a cell has spans or props. */
  isPlain: boolean
  isInline: boolean
}

/** Whether a cell is one paragraph that can be written on one line, between pipes. */
export function isInlineCell({ childCount, firstChild }: Node): boolean {
  const breaksRow = (inline: Node): boolean => !!inline.type.spec.code && /[\n|]/.test(inline.textContent)
  return childCount === 1 && firstChild?.type.name === 'paragraph' && !firstChild.children.some(breaksRow)
}

const shapes = new WeakMap<Node, RowShape>()

function shapeOf(row: Node): RowShape {
  let shape = shapes.get(row)
  if (shape) return shape
  const cells = row.children
  const headers = cells.filter((cell) => cell.type.name === 'tableHeader').length
  shape = {
    aligns: cells.map((cell) => cell.attrs.align ?? 'none').join(),
    kind: headers === 0 ? 'body' : headers === cells.length ? 'header' : 'mixed',
    isPlain:
      !hasProps(row.attrs.props) &&
      cells.every(({ attrs }) => attrs.colspan === 1 && attrs.rowspan === 1 && !hasProps(attrs.props)),
    isInline: cells.every(isInlineCell),
  }
  shapes.set(row, shape)
  return shape
}

/** Whether a table is a header row over body rows, with no spans or props, and aligned by column. */
export function isGrid(table: Node): boolean {
  const { aligns } = shapeOf(table.child(0))
  return table.children.every((row, index) => {
    const shape = shapeOf(row)
    return shape.isPlain && shape.aligns === aligns && shape.kind === (index ? 'body' : 'header')
  })
}

/** Whether a table can be written as a pipe table. */
export function fitsPipes(table: Node): boolean {
  return !hasProps(table.attrs.props) && isGrid(table) && table.children.every((row) => shapeOf(row).isInline)
}

/** The alignment of each cell of a table's first row. */
export function columnAligns(table: Node): AlignType[] {
  return table.child(0).children.map((cell) => cell.attrs.align)
}

/** A row or cell without `align`, as it is written when the table's own tag aligns the columns. */
export function withoutAlign(node: Node): Node {
  if (node.type.name === 'tableRow') return node.type.create(node.attrs, node.children.map(withoutAlign))
  return node.type.spec.tableRole && node.attrs.align
    ? node.type.create({ ...node.attrs, align: null }, node.content)
    : node
}

function writePipes(table: Node, writer: Writer): Table {
  const writeRow = (row: Node): TableRow => ({
    type: 'tableRow',
    children: row.children.map((cell) => ({ type: 'tableCell', children: writer.inline(cell.child(0), 'cell') })),
  })
  return { type: 'table', align: columnAligns(table), children: table.children.map(writeRow) }
}

/** The tag that a table is written as, with no content. Only ReadMe's has a prop that aligns the columns. */
function tableTag(table: Node, { dialect }: Writer): { name: string; props: Props } {
  const { props } = table.attrs
  if (dialect !== 'readme') return { name: 'table', props }
  const aligns = isGrid(table) && !('align' in props) ? columnAligns(table) : []
  return {
    name: 'Table',
    props: aligns.some(Boolean) ? { align: { expression: JSON.stringify(aligns) }, ...props } : props,
  }
}

function writeTags(table: Node, writer: Writer): RootContent {
  const { name: tag, props } = tableTag(table, writer)
  const rows = props === table.attrs.props ? table.children : table.children.map(withoutAlign)
  const headRows = shapeOf(rows[0]).kind === 'header' ? 1 : 0
  const section = (name: string, nodes: readonly Node[]): RootContent[] =>
    nodes.length ? [flowElement(name, {}, writer.blocks(nodes))] : []
  return flowElement(tag, props, [
    ...section('thead', rows.slice(0, headRows)),
    ...section('tbody', rows.slice(headRows)),
  ])
}

/** For a dialect with only pipe tables: makes the first row the header, and applies its alignment to each column. */
function asGrid(table: Node): Node {
  const { tableHeader, tableCell } = table.type.schema.nodes
  const aligns = columnAligns(table)
  const rows = table.children.map((row, index) => {
    const type = index ? tableCell : tableHeader
    const cells = row.children.map((cell, column) =>
      type.create({ ...cell.attrs, align: aligns[column] }, cell.content),
    )
    return row.type.create(row.attrs, cells)
  })
  return table.type.create(table.attrs, rows)
}

/** Reads every form of table by converting it to `<tr>` elements, and writes a pipe table whenever possible. */
export const tableMapping: NodeMapping = {
  from: ['table', '<Table>', '<table>'],
  spacing: 'tight',
  hasSections: true,
  element(node, writer) {
    const { name, props } = tableTag(node, writer)
    return flowElement(name, props)
  },
  read: (node) => (node.type === 'table' ? readPipes(node) : isElement(node) ? readTags(node) : undefined),
  write: (node, writer) =>
    writer.dialect === 'gfm' || (!writer.prefersTag && fitsPipes(node))
      ? writePipes(node, writer)
      : writeTags(node, writer),
  settle: (node) => (!isPipesOnly(node.type.schema) || isGrid(node) ? node : asGrid(node)),
}

/** A row, as `<tr>`. */
export const rowMapping: NodeMapping = {
  from: ['<tr>'],
  spacing: 'tight',
  read: (node) => (isElement(node) ? { attrs: { props: propsOf(node) } } : undefined),
  write: (node, writer) => ({
    ...flowElement('tr', node.attrs.props, writer.blocks(node.children)),
    data: { paired: true },
  }),
}

function takeSpan(props: Props, name: string): number {
  const key = name in props ? name : name.toLowerCase()
  const span = Number(takeText({ [key]: props[key] }, key))
  if (!Number.isInteger(span) || span < 1 || span > WIDEST_SPAN) return 1
  delete props[key]
  return span
}

function takeAlign(props: Props): string | null {
  const { style, align } = props
  const match = STYLE.exec(typeof style === 'object' ? style.expression : String(style))
  const [key, side] = match ? ['style', match[1] ?? match[2]] : ['align', align]
  if (typeof side !== 'string' || !SIDE.test(side)) return null
  delete props[key]
  return side
}

/** A cell, as `<td>` or `<th>`. */
export function cellMapping(name: 'td' | 'th'): NodeMapping {
  return {
    from: [`<${name}>`],
    hints: ['colwidth'],
    read(node) {
      if (!isElement(node)) return
      const props = propsOf(node)
      return {
        attrs: {
          colspan: takeSpan(props, 'colSpan'),
          rowspan: takeSpan(props, 'rowSpan'),
          align: takeAlign(props),
          props,
        },
      }
    },
    write(node, writer) {
      const { colspan, rowspan, align, props } = node.attrs
      const span = (size: number): Props[string] | null => (size > 1 ? { expression: String(size) } : null)
      const side = !align ? {} : 'style' in props ? { align } : { style: { expression: `{ textAlign: "${align}" }` } }
      const all = { colSpan: span(colspan), rowSpan: span(rowspan), ...side, ...props }
      return { ...flowElement(name, all, writer.blocks(node.children)), data: { paired: true } }
    },
  }
}
