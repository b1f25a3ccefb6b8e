import type { AnyExtension } from '@tiptap/core'
import type { Options as ToMarkdownExtension } from 'mdast-util-to-markdown'
import type { GrammarExtension } from '../parser/reading.ts'

/** A Markdown syntax beside the dialect's own: how it is tokenized, shown and written. */
export interface Syntax extends GrammarExtension {
  /** Tells it from the others. */
  name: string
  /** Its nodes and marks, each with an `mdast` mapping. */
  extensions?: AnyExtension[]
  /** Writes its mdast nodes. */
  toMarkdown?: ToMarkdownExtension
}
