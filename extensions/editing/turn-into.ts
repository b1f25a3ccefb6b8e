import { type Attrs, type Node, NodeRange, type NodeType, type ResolvedPos } from '@tiptap/pm/model'
import { NodeSelection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { liftTarget } from '@tiptap/pm/transform'
import { is, isItem, isList, isLiteral, isQuoteLike, isTable, traitsOf, traitsOfType } from '../../schema/traits.ts'
import type { ListName } from '../list/edits.ts'
import { liftSelectedItems, setList } from '../list/toggles.ts'
import { restoreSource } from './pasted-source.ts'
import { paragraphsOf } from './plain-text.ts'
import { editEach, inEachCell, isAllOfParent, nodesOf, selectedSpan, standsForParent } from './selected.ts'
import { type Found, isBreak, isInWrapper, isProse, setCaret, unwrap } from './structure.ts'
import { wrapSelection } from './wrap.ts'

/** What a block of text can be turned into: the name of a textblock, a list, the quote or a container with a title. */
export type BlockKind =
  'paragraph' | 'heading' | 'codeBlock' | 'bulletList' | 'orderedList' | 'blockquote' | (string & {})

/** The paragraphs, headings and blocks of code in the selection. A table's count only if it is all in that table. */
function selectedText(tr: Transaction): Found[] {
  const found: Found[] = []
  const { $from, $to } = selectedSpan(tr.selection)
  tr.doc.nodesBetween($from.pos, $to.pos, (node, pos, parent) => {
    if (isTable(node)) return pos < $from.pos && $to.pos < pos + node.nodeSize
    if (isProse(node) || (is(node, 'codeBlock') && !traitsOf(parent).parts)) found.push({ node, pos })
    return !node.isTextblock
  })
  return found
}

/** An inline node as it reads in code, or nothing if code cannot hold it. */
function codeText(node: Node): string | undefined {
  const traits = traitsOf(node)
  if (isBreak(node)) return '\n'
  if (traits.codeText) return traits.codeText(node)
  return node.isText || traits.source ? node.textContent : node.type.spec.toText?.({ node })
}

/** Joins neighbouring blocks of text into one block of code. */
function setCode(tr: Transaction, type: NodeType, attrs?: Attrs): boolean {
  const { $from, $to } = selectedSpan(tr.selection)
  const range = $from.blockRange($to)
  const blocks = range ? nodesOf(range) : []
  if (!range || !blocks.length || !blocks.every((block) => isProse(block) || block.type === type)) return false
  if (blocks.length === 1 && blocks[0].type === type) {
    return !!tr.setNodeMarkup(range.start, null, { ...blocks[0].attrs, ...attrs })
  }
  const lines = blocks.map((block) => block.children.map(codeText))
  if (lines.flat().includes(undefined) || !range.parent.canReplaceWith(range.startIndex, range.endIndex, type)) {
    return false
  }
  const text = lines.map((parts) => parts.join('')).join('\n')
  const offset = Math.max(0, Math.min(tr.selection.head - range.start - 1, text.length))
  tr.replaceWith(range.start, range.end, type.create(attrs, text ? type.schema.text(text) : null))
  return setCaret(tr, range.start + 1 + offset)
}

/** The lines of code become lines and paragraphs of prose. */
function splitCode(tr: Transaction, { node, pos }: Found, type: NodeType, attrs?: Attrs): void {
  const blocks = paragraphsOf(node.textContent, type.schema).map(({ content }) => type.create(attrs, content))
  const [steps, { from, to, empty }] = [tr.steps.length, tr.selection]
  const end = pos + node.nodeSize
  const mapping = tr.replaceWith(pos, end, blocks).mapping.slice(steps)
  // A line ending and a blank line take as many positions in prose as in code, so an offset stays about right.
  const moved = (at: number): ResolvedPos =>
    tr.doc.resolve(at > pos && at < end ? Math.min(at, mapping.map(end) - 1) : mapping.map(at))
  if (from < end && to > pos) tr.setSelection(TextSelection.between(moved(from), moved(to), empty ? -1 : undefined))
}

/** A wrapper says what kind of block it holds, so it is taken off before that kind changes. */
function removeWrapper(tr: Transaction): void {
  const { $from } = selectedSpan(tr.selection)
  if ($from.parent.isTextblock && isInWrapper($from)) {
    unwrap(tr, { node: $from.node(-1), pos: $from.before(-1) })
  }
}

function changeTextType(tr: Transaction, type: NodeType, attrs?: Attrs): boolean {
  if (type.spec.code) restoreSource(tr)
  const { parent } = selectedSpan(tr.selection).$from
  if (isLiteral(parent) && !selectedText(tr).length) return false
  if (parent.type !== type) removeWrapper(tr)
  if (type.spec.code) return setCode(tr, type, attrs)
  const steps = tr.steps.length
  for (const { node, pos } of selectedText(tr).toReversed()) {
    if (isLiteral(node) && node.textContent.includes('\n')) splitCode(tr, { node, pos }, type, attrs)
    else tr.setBlockType(pos + 1, pos + 1, type, node.type === type ? { ...node.attrs, ...attrs } : attrs)
  }
  return tr.steps.length > steps
}

/** Changes the type of the selected blocks of text. Comments and other literal text are left as they are. */
export function setTextType(tr: Transaction, type: NodeType, attrs?: Attrs): boolean {
  return inEachCell(tr, () => changeTextType(tr, type, attrs))
}

/** Like `setTextType`, but if all the selected text has that type already, it becomes paragraphs. */
export function toggleTextType(tr: Transaction, type: NodeType, attrs?: Attrs): boolean {
  const blocks = selectedText(tr)
  const hasType = ({ node }: Found): boolean => node.type === type && node.attrs.level === attrs?.level
  const isOn = blocks.length > 0 && blocks.every(hasType)
  return isOn ? setTextType(tr, type.schema.nodes.paragraph) : setTextType(tr, type, attrs)
}

/**
 * Takes the selected text out of the quotes and titled containers that are directly round it. If only some blocks of
 * one are selected, it stays round the others, and the selected ones leave it only to become a quote or plain text.
 */
function leaveQuotes(tr: Transaction, type: NodeType): void {
  const quotes = new Map<number, [number, number]>()
  for (const { node, pos } of selectedText(tr)) {
    const $pos = tr.doc.resolve(pos)
    if (!isQuoteLike($pos.parent)) continue
    quotes.set($pos.start(), [quotes.get($pos.start())?.[0] ?? pos + 1, pos + node.nodeSize - 1])
  }
  if (!quotes.size) return
  editEach(tr, [...quotes.values()], ({ selection: { $from, $to } }) => {
    const range = new NodeRange($from, $to, $from.depth - 1)
    const quote = { node: range.parent, pos: $from.before(-1) }
    if (isAllOfParent(range) || standsForParent(range)) return unwrap(tr, quote)
    const isPlain = type.name === 'paragraph' && nodesOf(range).every((node) => is(node, 'paragraph'))
    const target = (isPlain || type.name === 'blockquote' || traitsOfType(type).titled) && liftTarget(range)
    return typeof target === 'number' && !!tr.lift(range, target)
  })
}

/** Makes the selected blocks another kind, in place of the list, quote or titled container that they were. */
export function turnInto(tr: Transaction, kind: BlockKind, attrs?: Attrs): boolean {
  const type = tr.doc.type.schema.nodes[kind]
  if (!type) return false
  if (type.spec.code) restoreSource(tr)
  if (tr.selection instanceof NodeSelection && tr.selection.node.isBlock) {
    const { node, from, to } = tr.selection
    const holdsText = isProse(node) || is(node, 'codeBlock') || isList(node) || isItem(node) || isQuoteLike(node)
    if (!holdsText && !traitsOf(node).wrapper) return false
    // The items nested in an item have handles of their own.
    const end = isItem(node) ? from + 1 + node.child(0).nodeSize : to
    tr.setSelection(TextSelection.between(tr.doc.resolve(from), tr.doc.resolve(end)))
  }
  const { $from, $to } = selectedSpan(tr.selection)
  const parent = $from.blockRange($to)?.parent
  if (!parent || !selectedText(tr).length || (parent.type === type && !isList(parent))) return false
  const { list, initialAttrs } = traitsOfType(type)
  leaveQuotes(tr, type)
  if (list) {
    if (!isList(parent) && !isItem(parent)) setTextType(tr, type.schema.nodes.paragraph)
    return setList(tr, kind as ListName)
  }
  liftSelectedItems(tr)
  if (type.isTextblock) return setTextType(tr, type, attrs) || (tr.docChanged && !type.spec.code)
  return wrapSelection(tr, type, initialAttrs?.(attrs) ?? attrs)
}
