import { Fragment, type Node } from '@tiptap/pm/model'
import type { Page } from '../schema/page.ts'
import { sameMeaning } from '../schema/same-meaning.ts'
import { settle } from '../schema/settle.ts'
import { isEmptyParagraph } from '../schema/traits.ts'
import { savePage } from '../serializer/save.ts'
import { pairBlocks } from './pair-blocks.ts'

const settled = (node: Node): Node => settle(node, node.type.schema).nodes[0] ?? node

function withTrailingSpace(live: Node, read: Node): Node {
  const [, last, space] = /([^ ])( +)$/.exec(live.lastChild?.text?.slice(-80) ?? '') ?? []
  if (!space || live.type.spec.code || !read.lastChild?.text?.endsWith(last)) return read
  return read.copy(read.content.addToEnd(read.type.schema.text(space, live.lastChild?.marks)))
}

function merge(live: Node, read: Node): Node {
  if (live.eq(read)) return live
  if (live.type === read.type && sameMeaning(settled(live), read)) return live
  if (live.isTextblock) return withTrailingSpace(live, read)

  const written = live.children.flatMap((child, index) => (isEmptyParagraph(child) ? [] : index))
  if (!written.length) return read
  const pairs = pairBlocks(
    written.map((index) => settled(live.child(index))),
    read.children,
  )
  const children: Node[] = []
  let next = 0
  const addEmptyUpTo = (end: number): void => {
    for (; next < end; next++) if (isEmptyParagraph(live.child(next))) children.push(live.child(next))
  }
  read.children.forEach((child, at) => {
    if (pairs[at] < 0) return void children.push(child)
    addEmptyUpTo(written[pairs[at]])
    children.push(merge(live.child(next++), child))
  })
  addEmptyUpTo(live.childCount)
  const content = Fragment.fromArray(children)
  return read.type.validContent(content) ? read.copy(content) : read
}

/**
 * The document of `page`, plus what the `live` document has that Markdown does not save: trailing spaces and empty
 * paragraphs. Another writer may have just typed them, so an edit of the source must not remove them.
 */
export function keepUnsaved(live: Node, page: Page): Node {
  const doc = merge(live, page.doc)
  return savePage(page, doc).text === page.text ? doc : page.doc
}
