import type { Attrs, Node, NodeType } from '@tiptap/pm/model'
import { NodeSelection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { themeOfIcon } from '../../parser/callout-themes.ts'
import { liftOutOfLists, setList } from '../lists/list-edits.ts'
import { restoreSource } from './pasted-source.ts'
import { paragraphsOf } from './plain-text.ts'
import { type Found, is, isBreak, isItem, isList, isLiteral, isProse, setCaret, unwrap } from './structure.ts'
import { wrapSelection } from './wrap.ts'

/** What a block of text can be turned into. */
export type BlockKind =
  'paragraph' | 'heading' | 'codeBlock' | 'bulletList' | 'orderedList' | 'taskList' | 'blockquote' | 'callout'

/** The paragraphs, headings and blocks of code in the selection. */
function selectedText(tr: Transaction): Found[] {
  const found: Found[] = []
  tr.doc.nodesBetween(tr.selection.from, tr.selection.to, (node, pos, parent) => {
    if (isProse(node) || (is(node, 'codeBlock') && !is(parent, 'codeTabs'))) found.push({ node, pos })
    return !node.isTextblock
  })
  return found
}

/** An inline node as it reads in code, or nothing if code cannot hold it. */
function codeText(node: Node): string | undefined {
  const { name, legacy } = node.attrs
  if (isBreak(node)) return '\n'
  if (is(node, 'variable')) return legacy || /\W/.test(name) ? `<<${name}>>` : `{user.${name}}`
  if (is(node, 'inlineExpression')) return `{${node.textContent}}`
  return node.isText || is(node, 'rawInline', 'inlineHtml') ? node.textContent : node.type.spec.toText?.({ node })
}

/** Joins neighbouring blocks of text into one block of code. */
function setCode(tr: Transaction, type: NodeType, attrs?: Attrs): boolean {
  const range = tr.selection.$from.blockRange(tr.selection.$to)
  const blocks = range?.parent.children.slice(range.startIndex, range.endIndex) ?? []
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
  const [steps, { from }] = [tr.steps.length, tr.selection]
  tr.replaceWith(pos, pos + node.nodeSize, blocks)
  const end = tr.mapping.slice(steps).map(pos + node.nodeSize)
  if (from > pos && from < pos + node.nodeSize)
    tr.setSelection(TextSelection.near(tr.doc.resolve(Math.min(from, end - 1)), -1))
}

/** A magic block's type names what it holds, so it does not outlast a change of that. */
function unwrapMagicBlock(tr: Transaction): void {
  const { $from } = tr.selection
  if ($from.parent.isTextblock && is($from.node(-1), 'magicBlock')) {
    unwrap(tr, { node: $from.node(-1), pos: $from.before(-1) })
  }
}

/** Changes the type of the selected blocks of text. Comments and other literal text are left as they are. */
export function setTextType(tr: Transaction, type: NodeType, attrs?: Attrs): boolean {
  if (type.spec.code) restoreSource(tr)
  if (isLiteral(tr.selection.$from.parent) && !selectedText(tr).length) return false
  if (tr.selection.$from.parent.type !== type) unwrapMagicBlock(tr)
  if (type.spec.code) return setCode(tr, type, attrs)
  const steps = tr.steps.length
  for (const { node, pos } of selectedText(tr).toReversed()) {
    if (isLiteral(node) && node.textContent.includes('\n')) splitCode(tr, { node, pos }, type, attrs)
    else tr.setBlockType(pos + 1, pos + 1, type, node.type === type ? { ...node.attrs, ...attrs } : attrs)
  }
  return tr.steps.length > steps
}

/** Takes the selection out of the quote or callout that is directly round it. */
function unwrapQuote(tr: Transaction): boolean {
  const range = tr.selection.$from.blockRange(tr.selection.$to)
  if (!range || !is(range.parent, 'blockquote', 'callout')) return false
  return unwrap(tr, { node: range.parent, pos: range.$from.before(range.depth) })
}

/** Makes the selected blocks another kind, in place of the list, quote or callout that they were. */
export function turnInto(tr: Transaction, kind: BlockKind, attrs?: Attrs): boolean {
  const type = tr.doc.type.schema.nodes[kind]
  if (!type) return false
  if (type.spec.code) restoreSource(tr)
  if (tr.selection instanceof NodeSelection && tr.selection.node.isBlock) {
    const { node, from, to } = tr.selection
    if (
      !isProse(node) &&
      !isList(node) &&
      !isItem(node) &&
      !is(node, 'codeBlock', 'blockquote', 'callout', 'magicBlock')
    ) {
      return false
    }
    tr.setSelection(TextSelection.between(tr.doc.resolve(from), tr.doc.resolve(to)))
  }
  const parent = tr.selection.$from.blockRange(tr.selection.$to)?.parent
  if (!parent || !selectedText(tr).length || (parent.type === type && !isList(parent))) return false
  const isInList = isList(parent) || isItem(parent)
  if (!isInList) unwrapQuote(tr)
  if (kind === 'bulletList' || kind === 'orderedList' || kind === 'taskList') {
    if (!isInList) setTextType(tr, type.schema.nodes.paragraph)
    return setList(tr, kind)
  }
  if (isInList) liftOutOfLists(tr)
  if (type.isTextblock) return setTextType(tr, type, attrs) || (tr.docChanged && !type.spec.code)
  const icon = attrs?.icon ?? '📘'
  return wrapSelection(tr, type, kind === 'callout' ? { icon, theme: themeOfIcon(icon), ...attrs } : attrs)
}
