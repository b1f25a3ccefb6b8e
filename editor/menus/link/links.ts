import { type Editor, getMarkRange, type Range } from '@tiptap/core'
import type { Mark, Node } from '@tiptap/pm/model'
import { type EditorState, Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import { isPageAddress } from '../../../extensions/link/address.ts'
import { isSafeAddress } from '../../../extensions/link/mark.ts'
import { headingsOf } from '../../../kit/headings.ts'
import { hostOf } from '../../host.ts'
import { scrollToPosition } from '../../scrolling.ts'

/** What the link popover acts on: a whole link, with its mark, or the selection. */
export interface LinkTarget extends Range {
  mark?: Mark
}

/** The link that holds the selection, or that the caret touches. `others` name more marks that are links. */
export function linkAt({ selection }: EditorState, others: { mark: string }[] = []): Required<LinkTarget> | undefined {
  const { $from, empty, to } = selection
  if (!$from.parent.inlineContent) return undefined
  const names = ['link', ...others.map(({ mark }) => mark)]
  const markOf = (node: Node | null) => node?.marks.find(({ type }) => names.includes(type.name))
  const mark = markOf($from.nodeAfter) || (empty && markOf($from.nodeBefore))
  const range = mark && getMarkRange($from, mark.type, mark.attrs)
  return mark && range && to <= range.to ? { ...range, mark } : undefined
}

/** The link at the selection, or else the selection. */
export function targetOf(state: EditorState): LinkTarget {
  return linkAt(state) ?? { from: state.selection.from, to: state.selection.to }
}

/** A range's text, if text is all that it holds and so it can be retyped in a field. */
export function plainText(doc: Node, { from, to }: Range): string | undefined {
  const { content } = doc.slice(from, to)
  return content.content.every((node) => node.isText) ? doc.textBetween(from, to) : undefined
}

/** Makes or changes the link at the selection, and puts the caret after it. `text` replaces its text. */
export function writeLink(tr: Transaction, target: LinkTarget, attrs: object, text?: string): true {
  const { schema } = tr.doc.type
  const mark = schema.marks.link.create({ ...target.mark?.attrs, ...attrs })
  let { to } = target
  if (text) {
    const marks = (target.from < to && tr.doc.nodeAt(target.from)?.marks) || tr.doc.resolve(to).marks()
    tr.replaceWith(target.from, to, schema.text(text, mark.addToSet(marks)))
    to = target.from + text.length
  } else if (target.mark) tr.addMark(target.from, to, mark)
  else for (const { $from, $to } of tr.selection.ranges) tr.addMark($from.pos, $to.pos, mark)
  tr.setSelection(TextSelection.near(tr.doc.resolve(to), -1))
  return true
}

/** Gives a way to follow an address, if there is one. Only the host knows where `doc:` and its kin lead. */
export function openerOf(editor: Editor, address: string | undefined): (() => void) | undefined {
  const host = hostOf(editor)
  if (address && host.props.onOpenLink && isPageAddress(address)) {
    return () => void host.guard(() => host.props.onOpenLink?.(address))
  }
  if (!address || !isSafeAddress(address) || /^(?:doc|ref|changelog|blog|page):/i.test(address)) return undefined
  if (!address.startsWith('#')) return () => void window.open(address, '_blank', 'noopener,noreferrer')
  const find = () => headingsOf(editor.state.doc).find(({ slug }) => [slug, encodeURI(slug)].includes(address.slice(1)))
  if (!find()) return undefined
  return () => {
    const pos = (find()?.pos ?? 0) + 1
    editor.view.dispatch(editor.state.tr.setSelection(Selection.near(editor.state.doc.resolve(pos))))
    editor.view.focus()
    scrollToPosition(editor, pos, 'top')
  }
}
