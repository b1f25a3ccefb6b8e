import type { Editor } from '@tiptap/core'
import { Fragment, type Node, Slice } from '@tiptap/pm/model'
import type { EditorState } from '@tiptap/pm/state'
import { isSafeAddress } from '../../extensions/link/mark.ts'
import type { HtmlCleaner } from './foreign-html.ts'

/** The code that cleans pasted HTML, which is there from the start or can be loaded. */
export interface CleanerSource {
  /** The cleaner, once it is there. */
  get(): HtmlCleaner | undefined
  load?(): Promise<void>
}

let loaded: HtmlCleaner | undefined

/** Loads the cleaner as a chunk of its own, since no page needs it to be shown or typed in. */
export const lazyCleaner: CleanerSource = {
  get: () => loaded,
  async load() {
    loaded ??= (await import('./foreign-html.ts')).htmlCleaner
  },
}

/** The one part of cleaning that cannot wait: a link that would run script becomes text. */
export function withoutUnsafeLinks({ content, openStart, openEnd }: Slice): Slice {
  const clean = (node: Node): Node =>
    (node.isLeaf ? node : node.copy(Fragment.fromArray(node.children.map(clean)))).mark(
      node.marks.filter(({ attrs }) => isSafeAddress(attrs.href ?? '')),
    )
  return new Slice(Fragment.fromArray(content.content.map(clean)), openStart, openEnd)
}

/**
 * Undoes a paste that was made without the cleaner, so that it can be made again. It returns `false`, and leaves the page
 * as it is, if anything was edited or the caret has moved since.
 */
export function takeBackPaste(editor: Editor, before: EditorState, after: EditorState): boolean {
  if (editor.isDestroyed || !editor.isEditable || editor.view.composing || after.doc === before.doc) return false
  if (editor.state.doc !== after.doc || !editor.state.selection.eq(after.selection)) return false
  if (!editor.commands.undo?.()) return false
  // A host's own history may have put the paste in one step with earlier typing.
  if (editor.state.doc.eq(before.doc)) {
    const { state, view } = editor
    view.dispatch(state.tr.setSelection(before.selection.getBookmark().resolve(state.doc)))
    return true
  }
  editor.commands.redo()
  return false
}
