import type { Fragment, Mark, ResolvedPos } from '@tiptap/pm/model'
import { type EditorState, TextSelection, type Transaction } from '@tiptap/pm/state'
import type { RootContent } from 'mdast'
import { attempt } from '../../extensions/editing/edit.ts'
import { continueAfter, insertBlock } from '../../extensions/editing/insert-block.ts'
import { isBreak, isProse, takesBlock } from '../../extensions/editing/structure.ts'
import { childrenOf } from '../../parser/nodes.ts'
import { is, isCell, isLiteral, traitsOf } from '../../schema/traits.ts'
import { openInserted } from '../source-commands.ts'
import { hasUnclosedLiteral, holds, readBlocks, readInline, SENTENCE_START } from './reading.ts'

/** The characters that can end a construct. */
export const CLOSER = /[*_~`)\]}>:$=%^]$/

/** Stands for code and for nodes, in which nothing is read. To the parser it is a letter. */
const OPAQUE = '\uE000'
const LONGEST = 500

/** The lines of some inline content, with a character for each position. */
function linesOf(content: Fragment): string[] {
  const lines = ['']
  content.forEach((node) => {
    const isCode = node.marks.some((mark) => mark.type.spec.code)
    if (isBreak(node)) lines.push('')
    else lines[lines.length - 1] += node.isText && !isCode ? node.text : OPAQUE.repeat(node.nodeSize)
  })
  return lines
}

/** The text of a line before a position. */
export function textBefore({ parent, parentOffset }: ResolvedPos): string {
  return linesOf(parent.content.cut(Math.max(0, parentOffset - LONGEST), parentOffset)).at(-1)!
}

/** The text of a line after a position. */
export function textAfter({ parent, parentOffset }: ResolvedPos): string {
  return linesOf(parent.content.cut(parentOffset, Math.min(parent.content.size, parentOffset + LONGEST)))[0]
}

/** An angle bracket that is still open, in which text is literal: a tag with attributes, or `<<`. */
const OPEN_ANGLE = /<\w+\s[^<>]*=[^<>]*$|<<[^>]*$/

/** Whether a writer is done with a construct, and meant it. Markdown alone would find one in `2*3*4` or `1:100:5`. */
function isMeant(state: EditorState, before: string, source: string, node: RootContent): boolean {
  const [opener] = source
  if (/[\p{L}\p{N}]/u.test(opener) || before.endsWith(opener) || before.endsWith('\\')) return false
  if (opener === '`') return !before.includes('``')
  if (before.split('`').length % 2 === 0 || OPEN_ANGLE.test(before) || hasUnclosedLiteral(state, before)) return false
  // The writer will go back to fill in the address.
  if (source.endsWith(']()')) return false
  // `[label]` may go on as `[label](address)`, and a lone `<img>` is more likely talk of the tag.
  if ('referenceType' in node) return node.referenceType !== 'shortcut'
  if (/^<[\w-]+(?:\s[^>]*)?(?<!\/)>$/.test(source) || /^~[^~]|^[*_$]+\s|\s[*_$]+$/.test(source)) return false
  return !/^(?:\*[^*]|[_:$])/.test(source) || !/[\w/.*)\]]$/.test(before)
}

/** The offsets of the content between a construct's delimiters, such as all six stars of `***a***`. */
function innerRange(node: RootContent): [number, number] | undefined {
  const children = childrenOf(node)
  const inner = children.length === 1 ? innerRange(children[0]) : undefined
  const [from, to] = [children[0]?.position?.start.offset, children.at(-1)?.position?.end.offset]
  return inner ?? (from === undefined || to === undefined ? undefined : [from, to])
}

/** The marks that a pair of delimiters gives to what is between them. */
function marksBetween(state: EditorState, open: string, close: string): readonly Mark[] {
  const content = (open + close).includes(OPAQUE) ? undefined : readInline(state, `${open}x${close}`)
  return content?.childCount === 1 && content.firstChild!.text === 'x' ? content.firstChild!.marks : []
}

/** A construct that is all of its paragraph becomes a block, if the parser reads it as one there. */
function replaceParagraph(state: EditorState, tr: Transaction, source: string): boolean {
  const { $from } = tr.selection
  if (!is($from.parent, 'paragraph') || $from.parent.content.size !== source.length) return false
  const isOnlyLine = $from.node(-1).childCount === 1 && isCell($from.node(-1))
  const blocks = readBlocks(state, source)
  const block = blocks.child(0)
  if (isOnlyLine || blocks.childCount > 1 || isProse(block) || !takesBlock(tr.doc.resolve($from.after()))) return false
  if (traitsOf(block).source || !insertBlock(tr.delete($from.start(), $from.end()), block)) return false
  return continueAfter(tr, $from.before())
}

function replaceText(tr: Transaction, from: number, content: Fragment): true {
  const around = tr.doc.nodeAt(from)!.marks.filter((mark) => mark.type.name !== 'link')
  const nodes = content.content.map((node) => node.mark(around.reduce((set, mark) => mark.addToSet(set), node.marks)))
  tr.replaceWith(from, tr.selection.from, nodes).ensureMarks(around)
  return true
}

/** Makes rich the inline construct that ends at the caret, if there is one. */
export function readTypedInline(state: EditorState, tr: Transaction): boolean {
  const $caret = tr.selection instanceof TextSelection && tr.selection.$cursor
  if (!$caret || !$caret.parent.inlineContent || isLiteral($caret.parent)) return false
  const text = SENTENCE_START + textBefore($caret)
  if (!CLOSER.test(text)) return false
  const [paragraph, more] = openInserted(state, text).sections.flatMap(({ nodes }) => nodes)
  const node = childrenOf(paragraph).at(-1)
  const start = node?.position?.start.offset
  if (more || !node || node.type === 'text' || start === undefined || node.position?.end.offset !== text.length)
    return false
  const source = text.slice(start)
  if (!isMeant(state, text.slice(0, start), source, node)) return false
  if (!source.includes(OPAQUE) && attempt(tr, (trial) => replaceParagraph(state, trial, source))) return true

  const posOf = (offset: number): number => $caret.pos - text.length + offset
  const inner = innerRange(node)
  const marks = inner ? marksBetween(state, text.slice(start, inner[0]), text.slice(inner[1])) : []
  if (inner && marks.length) {
    // The content stays as it is, with whatever is rich in it already.
    const around = tr.doc.nodeAt(posOf(start))!.marks
    for (const mark of marks) tr.addMark(posOf(inner[0]), posOf(inner[1]), mark)
    tr.delete(posOf(inner[1]), $caret.pos).delete(posOf(start), posOf(inner[0])).ensureMarks(around)
    return true
  }
  const content = source.includes(OPAQUE) ? undefined : readInline(state, source)
  // Braces and angle brackets that say nothing more stay text: `/parcels/{id}`, `Array<Parcel>`.
  if (content && holds(content, 'source')) return false
  return !!content?.size && replaceText(tr, posOf(start), content)
}
