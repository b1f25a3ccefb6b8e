import { Extension } from '@tiptap/core'
import { Fragment, type Node, NodeRange, type NodeType } from '@tiptap/pm/model'
import { type EditorState, TextSelection, type Transaction } from '@tiptap/pm/state'
import { command } from '../../extensions/editing/edit.ts'
import { blocksAt, selectedBlocks } from '../../extensions/editing/selected.ts'
import { selectNear } from '../../extensions/editing/stops.ts'
import { findNode, type Found, setCaret } from '../../extensions/editing/structure.ts'
import { joinLists } from '../../extensions/list/edits.ts'
import { is, isCell, isList, isLiteral } from '../../schema/traits.ts'
import { markdownOf } from '../source.ts'
import { replaceWithMarkdown } from './reading.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    commenting: {
      /** Comments out the selection, or the block at the caret, as its Markdown. In a comment, takes the comment off. */
      toggleComment: () => ReturnType
    }
  }
}

// A comment cannot hold its own closer, so each comment round one adds a backslash to it.
const closerOf = (type: NodeType): RegExp => (/jsx/i.test(type.name) ? /(\*\\*)(\/\})/g : /(--\\*)(>)/g)

function commentOf(state: EditorState, type: NodeType, blocks: readonly Node[]): Node {
  const text = markdownOf(state, blocks).replaceAll('\r\n', '\n').trim().replace(closerOf(type), '$1\\$2')
  return type.create(null, text ? state.schema.text(text) : null)
}

function uncomment(state: EditorState, tr: Transaction, comment: Found): boolean {
  const { node, pos } = comment
  const text = node.textContent.replace(
    closerOf(node.type),
    (_, start: string, end: string) => start.replace('\\', '') + end,
  )
  if (!replaceWithMarkdown(state, tr, comment, text)) return false
  const end = tr.mapping.map(pos + node.nodeSize)
  if (node.isInline) return !!tr.setSelection(TextSelection.create(tr.doc, pos, end))
  selectNear(tr, pos, 1)
  // Several blocks are selected, so that the same key comments them out again.
  if (tr.doc.slice(pos, end).content.childCount > 1) {
    tr.setSelection(TextSelection.between(tr.doc.resolve(pos), tr.doc.resolve(end)))
  }
  joinLists(tr, end)
  joinLists(tr, pos)
  return true
}

/** Comments out a part of a sentence, or all that a cell holds. Spaces at the ends stay outside. */
function commentText(state: EditorState, tr: Transaction): boolean {
  const { $from, $to, empty } = tr.selection
  if (!$from.sameParent($to) || !$from.parent.inlineContent || isLiteral($from.parent)) return false
  const isWhole = empty || $to.pos - $from.pos === $from.parent.content.size
  if (isWhole && !(isCell($from.node(-1)) && $from.node(-1).childCount === 1)) return false
  let [from, to] = isWhole ? [$from.start(), $from.end()] : [$from.pos, $to.pos]
  while (from < to && tr.doc.textBetween(from, from + 1) === ' ') from++
  while (from < to && tr.doc.textBetween(to - 1, to) === ' ') to--
  const { paragraph, inlineJsxComment, inlineHtmlComment } = state.schema.nodes
  const type = inlineJsxComment ?? inlineHtmlComment
  if (!$from.parent.type.contentMatch.matchType(type)) return false
  const comment = commentOf(state, type, [paragraph.create(null, tr.doc.slice(from, to).content)])
  return setCaret(tr.replaceWith(from, to, comment), from + comment.nodeSize - 1)
}

/** Some items of a list as a list of their own, numbered from `index`. */
function listOf(list: Node, items: readonly Node[], index: number): Node[] {
  const attrs = 'start' in list.attrs ? { start: list.attrs.start + index } : null
  return items.length ? [list.type.create(attrs, items)] : []
}

/** Comments out blocks. Items leave their list, since a comment inside one would leave its bullet on the page. */
function commentBlocks(state: EditorState, tr: Transaction, range: NodeRange): boolean {
  const { jsxComment, htmlComment } = state.schema.nodes
  const type = jsxComment ?? htmlComment
  const { parent, startIndex, endIndex, $from, depth } = range
  const blocks = parent.children.slice(startIndex, endIndex)
  if (!isList(parent)) {
    if (!parent.canReplaceWith(startIndex, endIndex, type)) return false
    return setCaret(tr.replaceWith(range.start, range.end, commentOf(state, type, blocks)), range.start + 1)
  }
  const before = Fragment.from(listOf(parent, parent.children.slice(0, startIndex), 0))
  const after = Fragment.from(listOf(parent, parent.children.slice(endIndex), startIndex))
  const comment = commentOf(state, type, listOf(parent, blocks, startIndex))
  tr.replaceWith($from.before(depth), $from.after(depth), before.addToEnd(comment).append(after))
  return setCaret(tr, $from.before(depth) + before.size + 1)
}

function canComment(tr: Transaction): boolean {
  const range = blocksAt(tr)
  return !!range && !is(range.parent.child(range.startIndex), 'frontMatter')
}

function toggleComment(state: EditorState, tr: Transaction): boolean {
  const comment = findNode(tr, undefined, 'jsxComment', 'htmlComment', 'inlineJsxComment', 'inlineHtmlComment')
  if (comment && tr.selection.to <= comment.pos + comment.node.nodeSize) return uncomment(state, tr, comment)
  if (commentText(state, tr)) return true
  // From the last run of blocks to the first, so that each is still where it was, though its parent may have changed.
  const commentRun = ({ start, end, depth }: NodeRange): boolean =>
    commentBlocks(state, tr, new NodeRange(tr.doc.resolve(start), tr.doc.resolve(end), depth))
  return canComment(tr) && selectedBlocks(tr).toReversed().every(commentRun)
}

/** Mod-/ comments out, and takes a comment off again. */
export const Commenting = Extension.create({
  name: 'commenting',

  addCommands() {
    return {
      // Asking whether it applies does not write any Markdown.
      toggleComment: () => (props) =>
        props.dispatch ? command((tr) => toggleComment(this.editor.state, tr))(props) : canComment(props.tr),
    }
  },

  addKeyboardShortcuts: () => ({ 'Mod-/': ({ editor }) => editor.commands.toggleComment() }),
})
