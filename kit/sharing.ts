// What an editor knows of collaboration, so that it loads none of it.
import type { AnyExtension, Editor } from '@tiptap/core'
import type { EditorState, Transaction } from '@tiptap/pm/state'
import type { Options } from '../schema/language.ts'

/** Another writer's caret. */
export interface Caret {
  pos: number
  /** The other end of their selection, and the attributes of the element that shows it. */
  anchor: number
  selectionAttributes: Record<string, string>
  /** The same for two carets that are drawn the same. */
  look: string
  draw(): HTMLElement
}

/** For a page that is to be opened in slices: how many characters of its text fill the window. */
export type FirstScreen = (text: string) => number | undefined

/** A page shared between writers, as `collaboration()` gives it. Its members are for the editor alone. */
export interface Collaboration {
  /** The same for the same document and awareness, so that one written inline does not remount the editor. */
  readonly key: string
  createExtensions(options: Options): AnyExtension[]
  /** Fills an editor that has those extensions with the shared page. Calling it again ends an opening in slices. */
  join(editor: Editor, firstScreen?: FirstScreen): void
  /** Tells the others who the writer is, if that has changed. */
  introduce(): void
  /** Why an editor cannot write: the page has not arrived, or it cannot be joined. */
  haltOf(state: EditorState): 'waiting' | Error | undefined
  /** Whether a transaction brings in what others did. */
  isRemote(tr: Transaction): boolean
  /** The others' carets, for a view of the source. Rich mode draws its own. */
  caretsOf(state: EditorState): Caret[]
  /** Tells the others of the selection in a view of the source, as positions in the document, or that it has none. */
  tellCaret(state: EditorState, selection: { anchor: number; head: number } | null): void
}
