import type { Fragment } from '@tiptap/pm/model'
import type { EditorState, Transaction } from '@tiptap/pm/state'
import type { Found } from '../../extensions/editing/structure.ts'
import type { TypingRules } from '../../schema/editing-rules.ts'
import type { Page } from '../../schema/page.ts'
import { is, type Traits, traitsOf } from '../../schema/traits.ts'
import { keepSpelling, openInserted } from '../source-commands.ts'
import { latestPage } from '../source.ts'

/** Put before some text, it keeps that from being read as the start of a block. */
export const SENTENCE_START = 'x '

function sentenceOf({ doc }: Page): Fragment | undefined {
  const [paragraph, more] = doc.children
  if (more || !is(paragraph, 'paragraph')) return
  return paragraph.content.cut(Math.min(SENTENCE_START.length, paragraph.content.size))
}

/** Markdown as it is read in the middle of a sentence, unless it would end that sentence. */
export function readInline(state: EditorState, text: string): Fragment | undefined {
  return sentenceOf(openInserted(state, SENTENCE_START + text))
}

/** Markdown as it is read in the middle of a page. */
export function readBlocks(state: EditorState, text: string): Fragment {
  return openInserted(state, text).doc.content
}

/** Whether some content has a node with a trait, at any depth. */
export function holds(content: Fragment, trait: keyof Traits): boolean {
  return content.content.some((node) => traitsOf(node)[trait] || holds(node.content, trait))
}

/** The typing rules of an editor's features. */
export function typingRules(state: EditorState): TypingRules[] {
  return latestPage(state).language.features.flatMap(({ typing }) => typing ?? [])
}

/** Whether a line has begun a link's address or a feature's literal text, and has not closed it. */
export function hasUnclosedLiteral(state: EditorState, line: string): boolean {
  return /\]\([^)\s]*$/.test(line) || typingRules(state).some(({ unclosed }) => unclosed && line.search(unclosed) >= 0)
}

/** Replaces a node by what some Markdown means in its place, if that differs and fits. It is saved as it is spelled. */
export function replaceWithMarkdown(state: EditorState, tr: Transaction, { node, pos }: Found, text: string): boolean {
  const page = openInserted(state, node.isInline ? SENTENCE_START + text : text)
  const content = node.isInline ? sentenceOf(page) : page.doc.content
  const $pos = tr.doc.resolve(pos)
  if (!content || !$pos.parent.canReplace($pos.index(), $pos.index() + 1, content)) return false
  if (content.childCount === 1 && content.child(0).mark(node.marks).eq(node)) return false
  tr.replaceWith(pos, pos + node.nodeSize, content)
  for (const mark of node.marks) tr.addMark(pos, pos + content.size, mark)
  keepSpelling(state, tr, page)
  return true
}
