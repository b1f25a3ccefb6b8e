import { type Editor, Extension } from '@tiptap/core'
import { Fragment, type Node, NodeRange, type NodeType } from '@tiptap/pm/model'
import { TextSelection, type Transaction } from '@tiptap/pm/state'
import { isCell, isList, isLiteral, traitsOf } from '../../schema/traits.ts'
import { command } from '../editing/edit.ts'
import { blocksAt, selectedBlocks } from '../editing/selected.ts'
import { selectNear } from '../editing/stops.ts'
import { findNode, type Found, setCaret } from '../editing/structure.ts'
import { joinLists } from '../list/edits.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    commenting: {
      /** Comments out the Markdown of the selection, or of the block at the caret. Inside a comment, uncomments it. */
      toggleComment: () => ReturnType
    }
  }
}

// Matches a closing delimiter and its backslashes. A comment cannot contain its own closer, so each level of nesting
// adds one backslash.
const closerOf = (type: NodeType): RegExp => (/jsx/i.test(type.name) ? /(\*\\*)(\/\})/g : /(--\\*)(>)/g)

function commentOf(editor: Editor, type: NodeType, blocks: readonly Node[]): Node {
  const text = editor.storage.markdownSource
    .markdownOf(editor.state, blocks)
    .replaceAll('\r\n', '\n')
    .trim()
    .replace(closerOf(type), '$1\\$2')
  return type.create(null, text ? editor.schema.text(text) : null)
}

function uncomment(editor: Editor, tr: Transaction, comment: Found): boolean {
  const { node, pos } = comment
  const text = node.textContent.replace(
    closerOf(node.type),
    (_, start: string, end: string) => start.replace('\\', '') + end,
  )
  if (!editor.storage.markdownSource.replaceWithMarkdown(editor.state, tr, comment, text)) return false
  const end = tr.mapping.map(pos + node.nodeSize)
  if (node.isInline) return !!tr.setSelection(TextSelection.create(tr.doc, pos, end))
  selectNear(tr, pos, 1)
  // If several blocks came out, select them all, so that the same key comments them out again.
  if (tr.doc.slice(pos, end).content.childCount > 1) {
    tr.setSelection(TextSelection.between(tr.doc.resolve(pos), tr.doc.resolve(end)))
  }
  joinLists(tr, end)
  joinLists(tr, pos)
  return true
}

/** Comments out part of a paragraph, or the whole content of a cell. Leading and trailing spaces stay outside. */
function commentText(editor: Editor, tr: Transaction): boolean {
  const { $from, $to, empty } = tr.selection
  if (!$from.sameParent($to) || !$from.parent.inlineContent || isLiteral($from.parent)) return false
  const isWhole = empty || $to.pos - $from.pos === $from.parent.content.size
  if (isWhole && !(isCell($from.node(-1)) && $from.node(-1).childCount === 1)) return false
  let [from, to] = isWhole ? [$from.start(), $from.end()] : [$from.pos, $to.pos]
  while (from < to && tr.doc.textBetween(from, from + 1) === ' ') from++
  while (from < to && tr.doc.textBetween(to - 1, to) === ' ') to--
  const { paragraph, inlineJsxComment, inlineHtmlComment } = editor.schema.nodes
  const type = inlineJsxComment ?? inlineHtmlComment
  if (!$from.parent.type.contentMatch.matchType(type)) return false
  const comment = commentOf(editor, type, [paragraph.create(null, tr.doc.slice(from, to).content)])
  return setCaret(tr.replaceWith(from, to, comment), from + comment.nodeSize - 1)
}

/** Some items of a list as a list of their own, numbered from `index`. */
function listOf(list: Node, items: readonly Node[], index: number): Node[] {
  const attrs = 'start' in list.attrs ? { start: list.attrs.start + index } : null
  return items.length ? [list.type.create(attrs, items)] : []
}

/**
 * Comments out blocks. List items are split out of their list, because a comment inside an item would leave an empty
 * bullet on the page.
 */
function commentBlocks(editor: Editor, tr: Transaction, range: NodeRange): boolean {
  const { jsxComment, htmlComment } = editor.schema.nodes
  const type = jsxComment ?? htmlComment
  const { parent, startIndex, endIndex, $from, depth } = range
  const blocks = parent.children.slice(startIndex, endIndex)
  if (!isList(parent)) {
    if (!parent.canReplaceWith(startIndex, endIndex, type)) return false
    return setCaret(tr.replaceWith(range.start, range.end, commentOf(editor, type, blocks)), range.start + 1)
  }
  const before = Fragment.from(listOf(parent, parent.children.slice(0, startIndex), 0))
  const after = Fragment.from(listOf(parent, parent.children.slice(endIndex), startIndex))
  const comment = commentOf(editor, type, listOf(parent, blocks, startIndex))
  tr.replaceWith($from.before(depth), $from.after(depth), before.addToEnd(comment).append(after))
  return setCaret(tr, $from.before(depth) + before.size + 1)
}

function canComment(tr: Transaction): boolean {
  const range = blocksAt(tr)
  return !!range && !traitsOf(range.parent.child(range.startIndex)).metadata
}

function toggleComment(editor: Editor, tr: Transaction): boolean {
  const comment = findNode(tr, undefined, 'jsxComment', 'htmlComment', 'inlineJsxComment', 'inlineHtmlComment')
  if (comment && tr.selection.to <= comment.pos + comment.node.nodeSize) return uncomment(editor, tr, comment)
  if (commentText(editor, tr)) return true
  // Ranges are handled last to first so that their positions stay valid. Each is resolved again, because its parent
  // node may have changed.
  const commentRun = ({ start, end, depth }: NodeRange): boolean =>
    commentBlocks(editor, tr, new NodeRange(tr.doc.resolve(start), tr.doc.resolve(end), depth))
  return canComment(tr) && selectedBlocks(tr).toReversed().every(commentRun)
}

/** Binds Mod-/ to commenting out and uncommenting. */
export const Commenting = Extension.create({
  name: 'commenting',

  addCommands() {
    return {
      // A dry run (`editor.can()`) skips serializing the Markdown.
      toggleComment: () => (props) =>
        props.dispatch ? command((tr) => toggleComment(this.editor, tr))(props) : canComment(props.tr),
    }
  },

  addKeyboardShortcuts: () => ({ 'Mod-/': ({ editor }) => editor.commands.toggleComment() }),
})
