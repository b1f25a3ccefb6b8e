import type { Editor } from '@tiptap/core'
import { type Fragment, type Node, Slice } from '@tiptap/pm/model'
import { type EditorState, type Transaction } from '@tiptap/pm/state'
import { isInTable } from '@tiptap/pm/tables'
import { deleteSelection } from '../../extensions/editing/delete-selection.ts'
import { ownUndoStep } from '../../extensions/editing/edit.ts'
import { insertBlock } from '../../extensions/editing/insert-block.ts'
import { selectNear } from '../../extensions/editing/stops.ts'
import { is, isBreak, isLiteral } from '../../extensions/editing/structure.ts'
import { addressesIn } from '../editing/addresses.ts'
import { holds, readBlocks } from '../editing/reading.ts'
import { insertMarkdown } from '../source-commands.ts'
import { editorLanguage } from './code-editors.ts'
import { insertSlice, pasteCells, plainSlice } from './insert-slice.ts'
import { ownSlice } from './own-slice.ts'

/** What is pasted. `origin` says where `slice` was read from: text pasted as plain, our own HTML, or other HTML. */
export interface Pasted {
  data: DataTransfer | null
  slice: Slice
  origin?: 'plain' | 'own' | 'foreign'
}

/** Whether the selection is in literal text or in a code span. At the end of a span it is after it. */
function isInCode({ selection, storedMarks }: EditorState): boolean {
  const { $from, $to, empty } = selection
  const isCode = (node: Node | null): boolean => !!node?.marks.some((mark) => mark.type.spec.code)
  if (isLiteral($from.parent) || storedMarks?.some((mark) => mark.type.spec.code)) return true
  return $from.sameParent($to) && isCode($from.nodeAfter) && isCode(empty ? $from.nodeBefore : $to.nodeBefore)
}

function pasteInCode(tr: Transaction, text: string): boolean {
  const { $from, $to } = tr.selection
  const marks = tr.storedMarks ?? $from.marksAcross($to) ?? $from.marks()
  const isBlock = isLiteral($from.parent) && $from.parent.isBlock
  deleteSelection(tr)
  // In a sentence, the next line could be read as the start of a block.
  const literal = isBlock ? text : text.replace(/\n\s*/g, ' ')
  tr.replaceSelectionWith(tr.doc.type.schema.text(literal, marks), false)
  return true
}

/** Where a pasted address leads, if it is one and is pasted over words. An address over another replaces it. */
function linkOver(state: EditorState, text: string): string | undefined {
  const { selection, doc } = state
  const hrefOf = (word: string): string | undefined => {
    if (/^(?:https?:\/\/|(?:mailto|doc|ref|changelog|blog|page):)\S+$/.test(word)) return word
    return /\s/.test(word)
      ? undefined
      : addressesIn(state, word).find(({ from, to }) => to - from === word.length)?.href
  }
  if (selection.empty || !selection.$from.sameParent(selection.$to) || !selection.$from.parent.inlineContent) return
  return hrefOf(doc.textBetween(selection.from, selection.to).trim()) ? undefined : hrefOf(text.trim())
}

function pasteCode(tr: Transaction, text: string, language: string | null): boolean {
  const { schema } = tr.doc.type
  const code = text.replace(/\n$/, '')
  if (!code.includes('\n')) return insertSlice(tr, plainSlice(code, tr.selection.$from))
  deleteSelection(tr)
  const block = schema.nodes.codeBlock.create({ language }, schema.text(code))
  return insertBlock(tr, block) && selectNear(tr, tr.selection.$from.after(), -1)
}

/** Whether HTML only wraps lines of Markdown, as chat windows and note apps give them. */
function wrapsMarkdown(state: EditorState, slice: Slice, text: string): boolean {
  const isPlain = (content: Fragment): boolean =>
    content.content.every((node) =>
      node.isInline
        ? isBreak(node) || (node.isText && !node.marks.length)
        : is(node, 'paragraph') && isPlain(node.content),
    )
  // Prose from a web page may have a stray star or angle bracket. It does not have these.
  const hasSign = /^\s*(?:#{1,6} |[-*+>] |\d+\. |```|\||\[block:|\{\/\*|<[A-Z!])|\]\(|\*\*\S|`\S/m.test(text)
  return hasSign && isPlain(slice.content) && !holds(readBlocks(state, text), 'rawInline', 'rawBlock')
}

/** A lone table gives its cells, also from inside a magic block. Any other blocks stay whole. */
function sliceForCells(blocks: Fragment): Slice {
  const isMagicTable =
    blocks.childCount === 1 && is(blocks.child(0), 'magicBlock') && is(blocks.child(0).firstChild, 'table')
  return new Slice(isMagicTable ? blocks.child(0).content : blocks, 0, 0)
}

/** Makes a paste, as one undo step. It leaves a paste of files alone. */
export function paste(editor: Editor, { data, slice, origin }: Pasted): boolean {
  const { state, view } = editor
  const { tr } = state
  const text = data?.getData('text/plain') || data?.getData('text/uri-list') || ''
  const lines = text.replace(/\r\n?/g, '\n')
  const done = (isDone: boolean): boolean => {
    if (isDone) view.dispatch(ownUndoStep(tr).scrollIntoView().setMeta('paste', true).setMeta('uiEvent', 'paste'))
    return isDone
  }
  if (!text && (data?.files.length || !slice.size)) return false
  if (isInCode(state))
    return done(pasteInCode(tr, lines || slice.content.textBetween(0, slice.content.size, '\n') || ' '))
  if (origin === 'plain') return done(insertSlice(tr, slice))

  const href = linkOver(state, text)
  if (href && editor.commands.setLink({ href })) return true
  if (origin === 'own')
    return done(pasteCells(tr, slice) || insertSlice(tr.setMeta('preventAutolink', true), ownSlice(slice, state)))

  const language = data ? editorLanguage(data) : undefined
  const isMarkdown = language === 'markdown' || language === 'mdx'
  if (text && language !== undefined && !isMarkdown) return done(pasteCode(tr, lines, language))
  if (!text || !(isMarkdown || !origin || !slice.size || wrapsMarkdown(state, slice, lines))) {
    return done(pasteCells(tr, slice) || insertSlice(tr, slice))
  }
  if (isInTable(state) && pasteCells(tr, sliceForCells(readBlocks(state, text)))) return done(true)
  // Line endings alone are no Markdown.
  return done(insertMarkdown(state, tr, text) || insertSlice(tr, plainSlice(text, tr.selection.$from)))
}
