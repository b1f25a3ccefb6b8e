// Lays HTML out as a browser would. Afterwards each element holds either blocks or one paragraph's inline content, which
// is the only shape that ProseMirror's parser reads without joining or splitting lines.
import { DOMParser, type NodeType, type Schema } from '@tiptap/pm/model'
import {
  all,
  create,
  flatten,
  HEADINGS,
  isBlank,
  isElement,
  isText,
  rename,
  runsOf,
  STRUCTURE,
  unwrap,
  wrap,
} from '../../../extensions/editing/pasted-html.ts'
import { inheritedStyle, isBlock, isRow, styleOf, WRAPPERS } from './styles.ts'

/** Collapses the white space that was collapsed, and makes a `br` of each line ending that was shown. */
function resolveWhiteSpace(body: HTMLElement): void {
  let isAfterSpace = false
  /** The latest text of the line, if it ends in a space that would not show at the line's end. */
  let spaced: Text | undefined

  function endLine(): void {
    spaced?.deleteData(spaced.length - 1, 1)
    spaced = undefined
    isAfterSpace = true
  }

  function visitText(node: Text): void {
    const mode = inheritedStyle(node, 'white-space')
    const keepsLines = /^(?:pre|break-spaces)/.test(mode)
    const keepsSpaces = keepsLines && !/pre-line|preserve-breaks/.test(mode)
    for (const [index, line] of (keepsLines ? node.data.split('\n') : [node.data]).entries()) {
      if (index) {
        endLine()
        node.before(create(body, 'br'))
      }
      const shown = keepsSpaces ? line : line.replace(/[ \t\r\n\f]+/g, ' ').replace(/^ /, isAfterSpace ? '' : ' ')
      if (!shown) continue
      const text = body.ownerDocument.createTextNode(shown)
      node.before(text)
      isAfterSpace = !keepsSpaces && shown.endsWith(' ')
      spaced = isAfterSpace ? text : undefined
    }
    node.remove()
  }

  function visit(node: ChildNode): void {
    if (isText(node)) return visitText(node)
    if (!isElement(node)) return
    const isLine = isBlock(node) || node.matches('br')
    if (isLine) endLine()
    if (node.matches('img')) [isAfterSpace, spaced] = [false, undefined]
    if (!node.matches('pre')) Array.from(node.childNodes).forEach(visit)
    if (isLine) endLine()
  }

  Array.from(body.childNodes).forEach(visit)
}

/** A selector for the elements that the schema reads as some kind of node. A host's own nodes are among them. */
function selectorFor(schema: Schema, test: (type: NodeType) => boolean): string {
  return DOMParser.fromSchema(schema)
    .rules.flatMap((rule) => ('node' in rule && rule.node && test(schema.nodes[rule.node]) ? rule.tag : []))
    .join()
}

/** Finds the blocks, and gives each element a tag that agrees with its style, so that later passes need only the tag. */
function nameBlocks(body: HTMLElement, schema: Schema): Set<Node> {
  const known = `${STRUCTURE}, ${selectorFor(schema, (type) => type.isBlock)}`
  const blocks = new Set<Node>()
  for (const [element, isShownAsBlock] of all(body, '*').map((found) => [found, isBlock(found)] as const)) {
    if (element.matches(known) || (isShownAsBlock && element.matches('div'))) blocks.add(element)
    else if (!isShownAsBlock && element.matches(WRAPPERS)) rename(element, 'span')
    else if (element.matches(WRAPPERS)) blocks.add(rename(element, 'div'))
    else if (isShownAsBlock) blocks.add(wrap([element], create(body, 'div')))
  }
  return blocks
}

/** Makes each line that was shown a line of one paragraph, with no block inside a paragraph or an inline element. */
export function layOut(body: HTMLElement, schema: Schema): void {
  for (const element of all(body, '[style]')) {
    const parts = isRow(element) && !element.matches('tr') ? [...element.childNodes] : []
    for (const part of parts.slice(1)) part.before(' ')
    if (styleOf(element, 'display') === 'table-cell' && !element.matches('td, th')) element.after(' ')
  }
  resolveWhiteSpace(body)
  const blocks = nameBlocks(body, schema)
  const hasBlocks = (element: Element): boolean => [...element.children].some((child) => blocks.has(child))
  const inlineRuns = (element: Element): ChildNode[][] => runsOf([...element.childNodes], (node) => !blocks.has(node))

  /** Puts a copy of an inline element round each run of text in a block, as for a link round a whole card. */
  function distribute(inline: Element, parent: Element): void {
    if (parent.matches('pre')) return
    for (const run of inlineRuns(parent)) wrap(run, inline.cloneNode() as HTMLElement)
    for (const child of parent.children) if (blocks.has(child)) distribute(inline, child)
  }

  for (const element of all(body, '*').toReversed()) {
    if (blocks.has(element) || !hasBlocks(element)) continue
    distribute(element, element)
    unwrap(element)
  }
  const textblocks = selectorFor(schema, (type) => type.isTextblock || (type.isBlock && type.isLeaf))
  for (const element of [body, ...all(body, '*').filter((found) => blocks.has(found))].toReversed()) {
    // A paste of inline content alone is a part of a sentence, whose edge spaces count.
    if (!hasBlocks(element) && (element === body || element.matches(textblocks))) continue
    const holdsParts = element.matches('ul, ol, table, thead, tbody, tfoot, tr')
    for (const run of inlineRuns(element)) {
      if (holdsParts && run.every(isBlank)) for (const node of run) node.remove()
      else wrap(run, create(body, 'p'))
    }
    if (element.matches(HEADINGS)) flatten(element)
    else if (element.matches('p')) blocks.add(rename(element, 'div'))
  }
}
