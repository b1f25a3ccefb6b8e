import type { Node } from '@tiptap/pm/model'
import { is, isLiteral, traitsOf } from '../schema/traits.ts'
import GithubSlugger from 'github-slugger'

/** A heading of a page. */
export interface Heading {
  depth: number
  /** Its plain text. A placeholder that the publisher fills in appears as its name, not its value. */
  text: string
  /** The id that ReadMe gives it, which follows `#` in a link. */
  slug: string
}

interface Found {
  depth: number
  /** With a newline for each break, which the slug leaves out. */
  text: string
  id: unknown
  pos: number
}

function plainText(node: Node): string {
  if (is(node, 'softBreak', 'hardBreak')) return '\n'
  return (
    node.text ?? traitsOf(node).headingText?.(node) ?? (isLiteral(node) ? '' : node.children.map(plainText).join(''))
  )
}

const byBlock = new WeakMap<Node, Found[]>()

function headingsIn(block: Node): Found[] {
  if (block.type.name === 'heading')
    return [{ depth: block.attrs.level, text: plainText(block), id: block.attrs.props?.id, pos: 0 }]
  if (block.isTextblock) return []
  let found = byBlock.get(block)
  if (found) return found
  byBlock.set(block, (found = []))
  block.forEach((child, offset) => {
    for (const heading of headingsIn(child)) found.push({ ...heading, pos: heading.pos + offset + 1 })
  })
  return found
}

/** The headings of a document, the titles of containers too, each with its position. */
export function headingsOf(doc: Node): (Heading & { pos: number })[] {
  const slugger = new GithubSlugger()
  return headingsIn(doc).map(({ depth, text, id, pos }) => ({
    depth,
    text: text.replaceAll('\n', ' ').trim(),
    slug: typeof id === 'string' ? id : slugger.slug(text),
    pos: pos - 1,
  }))
}
