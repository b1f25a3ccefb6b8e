import type { Editor } from '@tiptap/core'
import { type Fragment, type Mark, type Node, Slice } from '@tiptap/pm/model'
import type { EditorState, Transaction } from '@tiptap/pm/state'
import { deleteSelection } from '../../extensions/editing/delete-selection.ts'
import { ownUndoStep } from '../../extensions/editing/edit.ts'
import { insertBlock } from '../../extensions/editing/insert-block.ts'
import { rememberSource } from '../../extensions/editing/pasted-source.ts'
import { selectNear } from '../../extensions/editing/stops.ts'
import { isBreak } from '../../extensions/editing/structure.ts'
import { addressesIn } from '../../extensions/link/addresses.ts'
import { isLiteral, isTable, traitsOf } from '../../schema/traits.ts'
import { hasUnclosedLiteral, readBlocks, readInline } from '../editing/reading.ts'
import { insertMarkdown } from '../source-commands.ts'
import { currentPage, sourceAfter, sourcePage } from '../source.ts'
import { editorLanguage } from './code-editors.ts'
import type { HtmlCleaner } from './foreign-html.ts'
import { insertSlice, marksThroughout, pasteIntoTarget, pasteTarget, plainSlice } from './insert-slice.ts'
import { isMarkdownDocument, wrapsMarkdown } from './markdown-source.ts'
import { ownSlice } from './own-slice.ts'

/** What is pasted. `origin` says where `slice` was read from: text pasted as plain, our own HTML, or other HTML. */
export interface Pasted {
  data: (Pick<DataTransfer, 'types' | 'getData'> & { files?: FileList }) | null
  slice: Slice
  origin?: 'plain' | 'own' | 'foreign'
  /** The notes that came with a copy of our own. */
  notes: readonly Node[]
}

const hasCode = (marks?: readonly Mark[] | null): boolean => !!marks?.some((mark) => mark.type.spec.code)

/** Whether the selection is in literal text or all in one code span. At the end of a span it is after it. */
function isInCode(tr: Transaction): boolean {
  const { $from, $to, empty } = tr.selection
  if (isLiteral($from.parent) || hasCode(tr.storedMarks)) return true
  const marks = marksThroughout(tr, $from.nodeAfter?.marks ?? [])
  return $from.sameParent($to) && hasCode(marks) && (!empty || hasCode($from.nodeBefore?.marks))
}

/** The text of the line before the selection. Code and nodes, in which nothing is typed Markdown, count as a letter. */
function lineBefore({ selection: { $from } }: Transaction): string {
  const typed = (line: string, node: Node): string =>
    isBreak(node) ? '' : line + (node.text && !hasCode(node.marks) ? node.text : 'x')
  return $from.parent.inlineContent ? $from.parent.content.cut(0, $from.parentOffset).content.reduce(typed, '') : ''
}

/** Whether the writer has begun a code span, an address or other literal text in a line, and has yet to close it. */
function isInTypedLiteral(state: EditorState, line: string): boolean {
  const unpaired = line.replace(/(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, '')
  return unpaired.includes('`') || hasUnclosedLiteral(state, unpaired)
}

/** Pastes text with no Markdown read, in the marks of its place. */
function pasteText(tr: Transaction, text: string): boolean {
  const marks = marksThroughout(tr, tr.selection.$from.marks())
  return insertSlice(tr, plainSlice(text, tr.doc.type.schema, marks))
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
      : addressesIn(word, (each) => readInline(state, each)).find(({ from, to }) => to - from === word.length)?.href
  }
  if (selection.empty || !selection.$from.sameParent(selection.$to) || !selection.$from.parent.inlineContent) return
  return hrefOf(doc.textBetween(selection.from, selection.to).trim()) ? undefined : hrefOf(text.trim())
}

function pasteCode(tr: Transaction, code: string, language: string | null): boolean {
  const { schema } = tr.doc.type
  deleteSelection(tr)
  const block = schema.nodes.codeBlock.create({ language }, schema.text(code))
  return insertBlock(tr, block) && selectNear(tr, tr.selection.$from.after(), -1)
}

/** Notes the text that the blocks at a selection were read from, after a paste has replaced that selection. */
function rememberPaste({ doc: before, selection }: EditorState, { doc }: EditorState, text: string): void {
  const { $from, $to } = selection
  const isInText = $from.parent.isTextblock && $to.parent.isTextblock
  const [head, tail] = isInText
    ? [$from.parent.cut(0, $from.parentOffset), $to.parent.cut($to.parentOffset)].map(({ children }) => children)
    : [[], []]
  if (![...head, ...tail].every((node) => node.isText || isBreak(node))) return
  const [start, oldEnd] = isInText ? [$from.before(), $to.after()] : [$from.pos, $to.pos]
  const end = oldEnd + doc.content.size - before.content.size
  // A paste can also change other places, as when its definitions go to the end of the page.
  const isOnlyChange = end > start && doc.cut(0, start).eq(before.cut(0, start)) && doc.cut(end).eq(before.cut(oldEnd))
  if (!isOnlyChange || !doc.resolve(start).sameParent(doc.resolve(end))) return
  const textOf = (nodes: readonly Node[]): string => nodes.map((node) => node.text ?? '\n').join('')
  const [$start, $end] = [doc.resolve(start), doc.resolve(end)]
  rememberSource($start.parent.children.slice($start.index(), $end.index()), textOf(head) + text + textOf(tail))
}

/**
 * Whether pasted Markdown and the page each have a half of something, such as `<!--` and `-->`. Saved together, they
 * would take in all that is between them. An unpaired half is raw source, so some of that would then be gone.
 */
function pairsWithPage(state: EditorState, tr: Transaction): boolean {
  const count = (node: Node): number =>
    node.children.reduce((sum, child) => sum + count(child), Number(!!traitsOf(node).unparsed))
  const paired = count(tr.doc) - count(sourceAfter(sourcePage(state), tr).doc)
  return paired > 0 && paired > count(state.doc) - count(currentPage(state).doc)
}

/** Blocks as a slice. A lone table loses any wrapper, so that its cells can be pasted over others. */
function sliceForTarget(blocks: Fragment): Slice {
  const [first, more] = blocks.content
  return new Slice(!more && traitsOf(first).wrapper && isTable(first.firstChild) ? first.content : blocks, 0, 0)
}

/** Makes a paste, as one undo step. It leaves a paste of files alone. */
export function paste(editor: Editor, { data, slice, origin, notes }: Pasted, cleaner?: HtmlCleaner): boolean {
  const { state, view } = editor
  const { tr } = state
  const text = data?.getData('text/plain') || data?.getData('text/uri-list') || ''
  const lines = text.replace(/\r\n?/g, '\n')
  const done = (isDone: boolean, made = tr): boolean => {
    if (isDone) view.dispatch(ownUndoStep(made).scrollIntoView().setMeta('paste', true).setMeta('uiEvent', 'paste'))
    return isDone
  }
  if (!text && (data?.files?.length || !slice.size)) return false
  if (isInCode(tr)) return done(pasteInCode(tr, lines || slice.content.textBetween(0, slice.content.size, '\n') || ' '))
  const code = lines.replace(/\n$/, '')
  const isLine = !code.includes('\n')
  const typed = lineBefore(tr)
  if (origin === 'plain' && text) return done(pasteText(tr, lines))
  const fence = /^(?:```|~~~)([\w+#-]*)$/.exec(typed)
  if (fence && !isLine && typed === tr.selection.$from.parent.textContent) {
    tr.delete(tr.selection.$from.start(), tr.selection.from)
    return done(pasteCode(tr, code, fence[1] || null))
  }
  if (code && isLine && isInTypedLiteral(state, typed)) return done(pasteText(tr, code))

  const href = linkOver(state, text)
  if (href && editor.commands.setLink({ href })) return true
  if (origin === 'own')
    return done(
      pasteIntoTarget(tr, slice, notes) ||
        insertSlice(tr.setMeta('preventAutolink', true), ownSlice(slice, state), notes),
    )

  const language = data ? editorLanguage(data, cleaner) : undefined
  const isMarkdown = language === 'markdown' || language === 'mdx' || (language === null && isMarkdownDocument(lines))
  if (code && language !== undefined && !isMarkdown)
    return done(isLine ? pasteText(tr, code) : pasteCode(tr, code, language))
  const isSource =
    isMarkdown || !origin || !slice.size || wrapsMarkdown(data?.getData('text/html') ?? '', slice.content, lines)
  if (!text || !isSource) return done(pasteIntoTarget(tr, slice) || insertSlice(tr, slice))
  if (pasteTarget(tr) && pasteIntoTarget(tr, sliceForTarget(readBlocks(state, text)))) return done(true)
  // Line endings alone are no Markdown.
  const literal = state.tr
  if (insertMarkdown(state, tr, text) && !pairsWithPage(state, tr)) done(true)
  else done(pasteText(literal, text), literal)
  rememberPaste(state, view.state, code)
  return true
}
