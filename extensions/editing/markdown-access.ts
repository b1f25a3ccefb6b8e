import type { Fragment, Node } from '@tiptap/pm/model'
import type { EditorState, Transaction } from '@tiptap/pm/state'
import type { Found } from './structure.ts'

/** The editor's own parser and serializer, for an extension's commands and plugins: `editor.storage.markdownSource`. */
export interface MarkdownAccess {
  /** Some blocks as Markdown, spelled as they are on the page. */
  markdownOf(state: EditorState, blocks: readonly Node[]): string
  /** Markdown as it is read in the middle of a sentence, unless it would end that sentence. */
  readInline(state: EditorState, text: string): Fragment | undefined
  /** Replaces a node by what some Markdown means in its place, if that differs and fits. It is saved as it is spelled. */
  replaceWithMarkdown(state: EditorState, tr: Transaction, found: Found, text: string): boolean
  /** Whether a transaction brings in Markdown with its own spelling. */
  bringsMarkdown(tr: Transaction): boolean
}

declare module '@tiptap/core' {
  interface Storage {
    markdownSource: MarkdownAccess
  }
}
