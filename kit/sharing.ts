// What an editor knows of collaboration, so that it loads none of it.
import type { AnyExtension, Editor } from '@tiptap/core'
import type { EditorState, Transaction } from '@tiptap/pm/state'
import type { Options } from '../schema/language.ts'

/** A page shared between writers, as `collaboration()` gives it. Its members are for the editor alone. */
export interface Collaboration {
  /** The same for the same document and awareness, so that one written inline does not remount the editor. */
  readonly key: string
  createExtensions(options: Options): AnyExtension[]
  /** Fills an editor that has those extensions with the shared page. */
  join(editor: Editor): void
  /** Tells the others who the writer is, if that has changed. */
  introduce(): void
  /** Why an editor cannot write: the page has not arrived, or it cannot be joined. */
  haltOf(state: EditorState): 'waiting' | Error | undefined
  /** Whether a transaction brings in what others did. */
  isRemote(tr: Transaction): boolean
}
