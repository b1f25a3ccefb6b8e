import { Fragment, type Node, type Slice } from '@tiptap/pm/model'
import type { EditorState } from '@tiptap/pm/state'
import { clipboardRulesOf } from '../../schema/editing-rules.ts'
import { isItem, isLiteral, traitsOf } from '../../schema/traits.ts'
import { getMarkdown, markdownOf } from '../source.ts'
import { notesFor } from './copied-references.ts'

/** A node that a selection cut open, made whole. One that lost a part it needs gives way to the parts that are left. */
function closed(node: Node, openStart: number, openEnd: number): readonly Node[] {
  if ((openStart <= 0 && openEnd <= 0) || node.inlineContent || node.isLeaf) return [node]
  const content = closedAll(node.content, openStart - 1, openEnd - 1)
  if (traitsOf(node).parts && !node.type.validContent(node.content)) return asBlocks(content, node)
  const whole = node.type.createAndFill(node.attrs, content)
  return whole ? [whole] : content
}

function closedAll({ content }: Fragment, openStart: number, openEnd: number): Node[] {
  return content.flatMap((node, index) => closed(node, index ? 0 : openStart, index < content.length - 1 ? 0 : openEnd))
}

/** Text, items or other parts, in the block that they need round them. */
function asBlocks(nodes: readonly Node[], parent: Node): readonly Node[] {
  const [first] = nodes
  const { paragraph, bulletList } = parent.type.schema.nodes
  if (!first) return nodes
  if (first.isInline) return [paragraph.create(null, nodes)]
  if (isItem(first))
    return [
      parent.type.validContent(Fragment.from(nodes))
        ? parent.copy(Fragment.from(nodes))
        : bulletList.create(null, nodes),
    ]
  return clipboardRulesOf(first).asBlocks?.(nodes) ?? nodes
}

/** The Markdown of a selection, without the containers that it is only a part of. Code is copied as it stands. */
function markdownOfSlice(state: EditorState, slice: Slice): string {
  if (slice.size === state.doc.content.size && slice.content.eq(state.doc.content)) return getMarkdown(state)
  let { content, openStart, openEnd } = slice
  let { parent } = state.selection.$from
  for (; openStart > 0 && openEnd > 0 && content.childCount === 1; openStart--, openEnd--) {
    parent = content.child(0)
    content = parent.content
  }
  const isCode = content.childCount === 1 && content.child(0).marks.some((mark) => mark.type.spec.code)
  if (isCode || isLiteral(parent)) return content.textBetween(0, content.size)
  const markdown = markdownOf(state, asBlocks(closedAll(content, openStart, openEnd), parent)).replace(/\r?\n$/, '')
  if (!content.firstChild?.isInline) return markdown
  // A save leaves out the spaces at a paragraph's ends, but these are in the middle of one.
  const before = /^ */.exec(content.firstChild.text ?? '')![0]
  return markdown ? before + markdown + /(?<! ) *$/.exec(content.lastChild!.text ?? '')![0] : before
}

/** The plain text of a copy: the Markdown of a selection, and that of the notes which it calls. */
export function copiedText(state: EditorState, slice: Slice): string {
  const text = markdownOfSlice(state, slice)
  const notes = notesFor(slice.content, state.doc)
  return notes.length ? `${text.trimEnd()}\n\n${markdownOf(state, notes).trimEnd()}` : text
}
