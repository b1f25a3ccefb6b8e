import { Fragment, Slice } from '@tiptap/pm/model'
import type { EditorState } from '@tiptap/pm/state'
import { isLiteral, traitsOf } from '../../schema/traits.ts'

/** A slice without the containers that it is only a part of, which ProseMirror would build again round it. */
function withoutContainers(slice: Slice): Slice {
  let result = slice
  let { content, openStart, openEnd } = slice
  while (openStart > 0 && openEnd > 0 && content.childCount === 1 && !content.child(0).inlineContent) {
    content = content.child(0).content
    openStart--
    openEnd--
    if (content.firstChild?.type.isInGroup('block')) result = new Slice(content, openStart, openEnd)
  }
  return result
}

/** What was copied in the editor, as it is to be pasted at the selection. */
export function ownSlice(slice: Slice, { doc, selection, schema }: EditorState): Slice {
  const { content, openStart, openEnd } = withoutContainers(slice)
  const [first, ...rest] = content.content
  if (!first) return slice
  // Lines of literal text cannot run on with a sentence.
  const isLine = !rest.length && !first.textContent.includes('\n')
  const open = (node: typeof first, depth: number): number => (isLiteral(node) && !isLine ? 0 : depth)
  const { metadata } = traitsOf(first)
  const takesMetadata = selection.from <= 1 && !traitsOf(doc.firstChild).metadata
  const start = metadata && !takesMetadata ? schema.nodes.codeBlock.create(metadata, first.content) : first
  return new Slice(Fragment.from([start, ...rest]), open(first, openStart), open(content.lastChild!, openEnd))
}
