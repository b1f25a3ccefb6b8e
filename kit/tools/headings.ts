import type { Node } from '@tiptap/pm/model'
import GithubSlugger from 'github-slugger'
import { emojiCharacter } from '../../parser/emoji-names.ts'

/** A heading of a page. */
export interface Heading {
  depth: number
  /** Its plain text. A variable is there by its name, never its value. */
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
  const { name, legacy, term } = node.attrs
  switch (node.type.name) {
    case 'text':
      return node.text ?? ''
    case 'variable':
      return legacy ? name : `user.${name}`
    case 'glossaryTerm':
      return term
    case 'emoji':
      return emojiCharacter(name) ?? ''
    case 'softBreak':
    case 'hardBreak':
      return '\n'
    case 'inlineExpression':
      return `{${node.textContent}}`
    default:
      return node.type.spec.code ? '' : node.children.map(plainText).join('')
  }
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

/** The headings of a document, the titles of callouts too, each with its position. */
export function headingsOf(doc: Node): (Heading & { pos: number })[] {
  const slugger = new GithubSlugger()
  return headingsIn(doc).map(({ depth, text, id, pos }) => ({
    depth,
    text: text.replaceAll('\n', ' ').trim(),
    slug: typeof id === 'string' ? id : slugger.slug(text),
    pos: pos - 1,
  }))
}
