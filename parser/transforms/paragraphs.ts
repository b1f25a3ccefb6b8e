import type { Paragraph, RootContent } from 'mdast'
import { toString } from 'mdast-util-to-string'
import { BLANK_LINE, endsLine } from '../lines.ts'
import { endOf, span, startOf } from '../position.ts'
import { isElement } from '../props.ts'
import { paragraphOf } from './phrasing.ts'

/** Joins paragraphs that no blank line parts, which a comment over several lines leaves. */
export function joinParagraphs(nodes: RootContent[], source: string): RootContent[] {
  const result: RootContent[] = []
  for (const node of nodes) {
    const last = result.at(-1)
    const gap = last && source.slice(endOf(last), startOf(node))
    if (
      node.type !== 'paragraph' ||
      last?.type !== 'paragraph' ||
      last.data ||
      !gap ||
      !/[\r\n]/.test(gap) ||
      BLANK_LINE.test(gap)
    ) {
      result.push(node)
      continue
    }
    last.children.push({ type: 'text', value: '\n', position: span(endOf(last), startOf(node)) }, ...node.children)
    last.position = span(startOf(last), endOf(node))
  }
  return result
}

/** Splits phrasing into blocks round the magic blocks in it. An image with no caption stays in its sentence. */
export function splitRoundBlocks(nodes: RootContent[], source: string): RootContent[] {
  const blocks: RootContent[] = []
  let run: RootContent[] = []
  for (const node of nodes) {
    const last = run.at(-1)
    const isAlone = (!last || (last.type === 'text' && /[\r\n]$/.test(last.value))) && endsLine(source, endOf(node))
    const isImage =
      node.type === 'magicBlock' && isElement(node.children[0], 'Image') && !node.children[0].children.length
    if (node.type !== 'raw' && (node.type !== 'magicBlock' || (isImage && !isAlone))) {
      run.push(node)
      continue
    }
    blocks.push(...paragraphOf(run, source), node)
    run = []
  }
  return [...blocks, ...paragraphOf(run, source)]
}

/** The blocks that a paragraph stands for, which may be an embed or magic blocks. */
export function readParagraph(paragraph: Paragraph, source: string): RootContent[] {
  const [first, ...rest] = paragraph.children
  if (first?.type === 'link' && first.title === '@embed') {
    const after = paragraphOf(rest, source).flatMap((next) => readParagraph(next, source))
    return [{ type: 'embed', url: first.url, title: toString(first), position: first.position }, ...after]
  }
  const hasBlock = (paragraph.children as RootContent[]).some(({ type }) => type === 'magicBlock' || type === 'raw')
  return hasBlock ? splitRoundBlocks(paragraph.children, source) : [paragraph]
}
