import type { Fragment, Node } from '@tiptap/pm/model'
import type { EditorState, Transaction } from '@tiptap/pm/state'
import { type Found, is } from '../../extensions/editing/structure.ts'
import { readMarkdown } from '../source.ts'

/** Put before some text, it keeps that from being read as the start of a block. */
export const SENTENCE_START = 'x '

/** Markdown as it is read in the middle of a sentence, unless it would end that sentence. */
export function readInline(state: EditorState, text: string): Fragment | undefined {
  const { childCount, firstChild } = readMarkdown(state, SENTENCE_START + text)
  if (childCount > 1 || !is(firstChild, 'paragraph')) return
  return firstChild!.content.cut(Math.min(SENTENCE_START.length, firstChild!.content.size))
}

/** Markdown as it is read in the middle of a page, where there is no front matter. */
export function readBlocks(state: EditorState, text: string): Fragment {
  return readMarkdown(state, `\n${text}`).content
}

/** Whether some content has a node of one of these types, at any depth. */
export function holds(content: Fragment, ...names: string[]): boolean {
  return content.content.some((node: Node) => is(node, ...names) || holds(node.content, ...names))
}

/** Replaces a node by what some Markdown means in its place, if its parent can hold that. */
export function replaceWithMarkdown(state: EditorState, tr: Transaction, { node, pos }: Found, text: string): boolean {
  const content = node.isInline ? readInline(state, text) : readBlocks(state, text)
  const $pos = tr.doc.resolve(pos)
  if (!content || !$pos.parent.canReplace($pos.index(), $pos.index() + 1, content)) return false
  tr.replaceWith(pos, pos + node.nodeSize, content)
  for (const mark of node.marks) tr.addMark(pos, pos + content.size, mark)
  return true
}
