import { Extension } from '@tiptap/core'
import type { Fragment, Mark, ResolvedPos } from '@tiptap/pm/model'
import { type EditorState, Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'
import { ReplaceStep } from '@tiptap/pm/transform'
import type { EditorView } from '@tiptap/pm/view'
import { isRichEdit } from '../editing/changes.ts'
import { caretAtEdge } from '../editing/structure.ts'

/** Marks that text at the caret gets although they do not reach over their edge, since the writer is retyping there. */
interface Carried {
  marks: readonly Mark[]
  /** Whether the last edit only deleted. A space or punctuation then ends the link, as it does after a typo is fixed. */
  isAfterDeletion?: boolean
  /** Whether a composition has deleted the old text, so that the marks count although none of that may be left. */
  isComposing?: boolean
}

const NONE: Carried = { marks: [] }
const key = new PluginKey<Carried>('retyping')

/** The marks that all of some content has. Code is left out: what is pasted over it need not be code. */
function sharedMarks({ content }: Fragment): readonly Mark[] {
  return (content[0]?.marks ?? []).filter(
    (mark) => !mark.type.spec.code && content.every((node) => mark.isInSet(node.marks)),
  )
}

const isLoose = (mark: Mark): boolean => mark.type.spec.inclusive === false

const touches = ({ nodeBefore, nodeAfter }: ResolvedPos, mark: Mark): boolean =>
  [nodeBefore, nodeAfter].some((node) => node && mark.isInSet(node.marks))

/** The range that an edit replaced in one textblock, if it changed no mark and left the caret after the new text. */
function replacedText(tr: Transaction): { from: number; to: number; end: number } | undefined {
  const steps = tr.steps.filter((_, index) => tr.docs[index] !== (tr.docs[index + 1] ?? tr.doc))
  const [first] = steps
  if (!(first instanceof ReplaceStep) || !steps.every((step) => step instanceof ReplaceStep)) return
  const { from, to } = first
  const end = to + tr.doc.content.size - tr.before.content.size
  const { $head, empty } = tr.selection
  if (!empty || $head.pos !== end || end < from || !$head.parent.inlineContent || from < $head.start()) return
  return tr.before.resolve(from).sameParent(tr.before.resolve(to)) ? { from, to, end } : undefined
}

function carryMarks([edit]: readonly Transaction[], before: EditorState, state: EditorState): Transaction | null {
  const isOwn = isRichEdit(edit) && !edit.getMeta('appendedTransaction') && !edit.getMeta(key) && edit.doc === state.doc
  const range = isOwn && replacedText(edit)
  if (!range) return null
  const { from, to, end } = range
  const { tr, doc } = state
  const carried = key.getState(before)!
  const endsLink = carried.isAfterDeletion && !/^[\p{L}\p{N}]/u.test(doc.textBetween(from, end))
  const goingOn = endsLink
    ? []
    : carried.marks.filter((mark) => carried.isComposing || touches(before.doc.resolve(from), mark))
  const replaced = sharedMarks(before.doc.slice(from, to).content)
  const marks = (from === to ? goingOn : edit.getMeta('paste') ? replaced : replaced.filter(isLoose))
    // New text that brings a link of its own keeps that one.
    .filter((mark) => mark.isInSet(doc.nodeAt(from)?.marks ?? []) || !doc.rangeHasMark(from, end, mark.type))
  if (!marks.length) return null
  if (from < end) for (const mark of marks) tr.addMark(from, end, mark)
  if (state.storedMarks && tr.docChanged) tr.setStoredMarks(state.storedMarks)
  return tr.setMeta(key, { marks: marks.filter(isLoose), isAfterDeletion: from === end })
}

/** Deletes the selected words of a link before a composition. Chromium would end one that it began over them. */
function clearForComposition(view: EditorView): void {
  const { tr, doc, selection } = view.state
  const { $from, $to, from, to } = selection
  const text = doc.textBetween(from, to)
  // A bare address that is replaced leaves no link behind.
  const isCarried = (mark: Mark): boolean => isLoose(mark) && !(/[.@]/.test(text) && mark.attrs.href?.endsWith(text))
  const marks = $from.sameParent($to) ? sharedMarks(doc.slice(from, to).content).filter(isCarried) : []
  if (marks.length) view.dispatch(tr.deleteSelection().setMeta(key, { marks, isComposing: true }))
}

/** A key that moves on ends the retyping, also at the end of a block, where the caret has nowhere to go. */
function moveOn(view: EditorView, event: KeyboardEvent): boolean {
  const { state } = view
  if (!key.getState(state)!.marks.length || !/^(?:ArrowRight|End|Escape)$/.test(event.key)) return false
  view.dispatch(state.tr.setMeta(key, NONE))
  return event.key === 'ArrowRight' && !event.shiftKey && !!caretAtEdge(state.selection, 1)
}

/**
 * Text that takes the place of a link's words stays in the link, until the caret is moved. Stored marks cannot do this,
 * since ProseMirror ends a composition when it sees any.
 */
export const Retyping = Extension.create({
  name: 'retyping',
  // Before the autolinker, which has the last word on a bare address.
  priority: 120,

  addProseMirrorPlugins: () => [
    new Plugin<Carried>({
      key,
      state: {
        init: () => NONE,
        apply(tr, carried, before) {
          const hasEnded = tr.docChanged ? isRichEdit(tr) : !tr.selection.eq(before.selection)
          return tr.getMeta(key) ?? (hasEnded && !tr.getMeta('appendedTransaction') ? NONE : carried)
        },
      },
      appendTransaction: carryMarks,
      props: { handleKeyDown: moveOn, handleDOMEvents: { compositionstart: clearForComposition } },
    }),
  ],
})
