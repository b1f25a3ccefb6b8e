import type { Mark, Node } from '@tiptap/pm/model'
import { markMapping, nodeMapping } from './mapping.ts'
import { needsFlanking } from './pieces.ts'
import { traitsOf } from './traits.ts'

function describe(value: unknown): unknown {
  if (typeof value !== 'object' || value === null)
    return value === '' || value === undefined || value === null ? null : String(value)
  // An expression's lines are indented along with its tag, so indentation is ignored.
  if ('expression' in value && typeof value.expression === 'string')
    return { expression: value.expression.replace(/\n\s*/g, '\n') }
  return Object.entries(value)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, inner]) => [key, describe(inner)])
}

/**
 * A comparison key for the attributes other than hints. A number equals its string, and an empty string equals null.
 */
function attributesOf(item: Node | Mark, hints: string[] = []): string {
  const attributes = Object.entries(item.attrs).filter(([name]) => !hints.includes(name))
  return attributes.length ? JSON.stringify(describe(Object.fromEntries(attributes))) : ''
}

const markupOf = (node: Node): string => attributesOf(node, nodeMapping(node)?.hints)

/** A comparison key for inline content. Content that looks the same to a reader has the same key. */
function inlineText(parent: Node): string {
  if (parent.type.spec.code) return parent.isInline ? parent.textContent.replace(/\n\s*/g, '\n') : parent.textContent
  let result = ''
  let current = ''
  const add = (text: string, marks: readonly Mark[]): void => {
    const key = marks
      .map((mark) => mark.type.name + attributesOf(mark, markMapping(mark)?.hints))
      .sort()
      .join()
    result += key === current ? text : `\0${key}\0${text}`
    current = key
  }
  for (const child of parent.children) {
    const { name } = child.type
    const text = traitsOf(child).showsAsSpace ? ' ' : name === 'softBreak' || name === 'hardBreak' ? '\n' : child.text
    if (text === undefined) add(`\0${name}${markupOf(child)}(${inlineText(child)})`, child.marks)
    else if (!child.marks.some(needsFlanking)) add(text, child.marks)
    else {
      // Where bold and italic overlap, one has to stop short of the space between two words, so they are ignored on
      // spaces.
      const unseen = child.marks.filter((mark) => !needsFlanking(mark))
      for (const part of text.match(/[ \t\n]+|[^ \t\n]+/g) ?? [])
        add(part, /^[ \t\n]/.test(part) ? unseen : child.marks)
    }
  }
  return result
}

/** Whether the content of two textblocks means the same. */
export function sameInline(a: Node, b: Node): boolean {
  return a.content.eq(b.content) || inlineText(a) === inlineText(b)
}

/** Whether `reopened` is the block form of a paragraph's only inline node, which it becomes when alone on a line. */
export function reopensAsBlock(paragraph: Node, reopened: Node): boolean {
  const inline = paragraph.childCount === 1 && paragraph.child(0)
  if (!inline || inline.type.name !== nodeMapping(reopened)?.inlineForm || inline.marks.length) return false
  const isSameContent = inline.type.spec.code
    ? inline.textContent === reopened.textContent
    : !inline.childCount && !reopened.childCount
  return isSameContent && markupOf(inline) === markupOf(reopened)
}

/** Whether a block that was saved and `reopened` means what it did. Only what no reader sees may differ. */
export function sameMeaning(node: Node, reopened: Node): boolean {
  if (node.eq(reopened)) return true
  if (nodeMapping(node)?.mayReopenInline && reopened.type.name === 'paragraph') return reopensAsBlock(reopened, node)
  if (node.type !== reopened.type) return node.type.name === 'paragraph' && reopensAsBlock(node, reopened)
  if (markupOf(node) !== markupOf(reopened)) return false
  if (node.inlineContent) return sameInline(node, reopened)
  return (
    node.childCount === reopened.childCount &&
    node.children.every((child, index) => sameMeaning(child, reopened.child(index)))
  )
}
