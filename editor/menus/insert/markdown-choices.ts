import type { Editor } from '@tiptap/core'
import type { Fragment, ResolvedPos } from '@tiptap/pm/model'
import { type EditorState, NodeSelection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { insertBlock, insertInline } from '../../../extensions/editing/insert-block.ts'
import { readBlocks, readInline, SENTENCE_START } from '../../../kit/editing/reading.ts'
import { latestPage } from '../../../kit/source.ts'
import { childrenOf } from '../../../parser/nodes.ts'
import { parseTree } from '../../../parser/tree.ts'
import type { SyntaxCommand } from '../../../schema/syntax-menus.ts'
import { openSettings } from '../../views/index.ts'
import { describeLink } from '../../views/links.ts'
import { openLinkEditor } from '../menu-keys.ts'

/** The plain text directly before a position. */
export const textBefore = ({ nodeBefore }: ResolvedPos): string => nodeBefore?.text?.slice(-200) ?? ''

const insertAll = (tr: Transaction, content: Fragment): boolean =>
  content.content.every((node) => {
    const from = tr.selection.from
    if (!insertInline(tr, node)) return false
    for (const mark of node.marks) tr.addMark(from, tr.selection.from, mark)
    return true
  })

/** Inserts a sample, and selects what the writer will want to replace: its text, or all of an atom. */
function insertSample(state: EditorState, tr: Transaction, markdown: string): boolean {
  const block = readBlocks(state, markdown).child(0)
  if (block.type.name !== 'paragraph') {
    if (!insertBlock(tr, block)) return false
    const { $from } = tr.selection
    if (tr.selection instanceof TextSelection) tr.setSelection(TextSelection.create(tr.doc, $from.start(), $from.end()))
    return true
  }
  if (!insertAll(tr, block.content)) return false
  const last = block.lastChild!
  const [from, to] = [tr.selection.from - last.nodeSize, tr.selection.from]
  const edge = Number(!last.isLeaf)
  const isAtom = last.isLeaf && !last.isText
  tr.setSelection(isAtom ? NodeSelection.create(tr.doc, from) : TextSelection.create(tr.doc, from + edge, to - edge))
  return true
}

/** Opens the form of a sample that typing cannot replace: an atom, or a link. */
function openForm(editor: Editor): void {
  const { selection } = editor.state
  if (selection instanceof NodeSelection) openSettings(editor)
  else if (selection.$from.nodeAfter?.marks.some((mark) => describeLink(editor, mark)?.fields)) openLinkEditor(editor)
}

/** Inserts a choice as if it were typed, so that it joins what stands before it, as `[[Page]]` does a `!`. */
function insertChoice(state: EditorState, tr: Transaction, markdown: string): boolean {
  const before = textBefore(tr.selection.$from)
  const text = SENTENCE_START + before + markdown
  const last = childrenOf(parseTree(text, latestPage(state).language.grammar).children[0]).at(-1)
  const start = Math.min(last?.position?.start.offset ?? Infinity, text.length - markdown.length)
  const content = last?.type === 'text' ? readInline(state, markdown) : readInline(state, text.slice(start))
  // After an open bracket, it is part of something that is still being typed.
  if (!content || /\[[^\]]*$/.test(before)) return !!tr.insertText(markdown)
  if (last?.type !== 'text') tr.delete(tr.selection.from - (text.length - markdown.length - start), tr.selection.from)
  return insertAll(tr, content)
}

/** A line of the `/` menu as a command. Its Markdown is a sample to edit, or a trigger to type if it ends in one. */
export function sampleCommand(entry: SyntaxCommand, triggers: string[]): SyntaxCommand {
  const { markdown, ...line } = entry
  if (!markdown) return line
  if (triggers.some((trigger) => markdown.endsWith(trigger))) {
    return { ...line, run: ({ view }) => view.dispatch(view.state.tr.insertText(markdown)) }
  }
  return {
    ...line,
    edit: (chain) => chain.command(({ editor, tr }) => insertSample(editor.state, tr, markdown)),
    run: openForm,
  }
}

/** A line of a picker or a submenu as a command. Its Markdown is inserted as if it were typed. */
export function choiceCommand(entry: SyntaxCommand): SyntaxCommand {
  const { markdown, ...line } = entry
  if (!markdown) return line
  return { ...line, edit: (chain) => chain.command(({ editor, tr }) => insertChoice(editor.state, tr, markdown)) }
}
