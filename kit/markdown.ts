import type { Node } from '@tiptap/pm/model'
import type { Root } from 'mdast'
import { withoutComments } from '../extensions/comment/strip.ts'
import { modernizePage } from '../extensions/magic-block/modernize.ts'
import type { Diagnostic } from '../parser/diagnostics/diagnostic.ts'
import { parseTree } from '../parser/tree.ts'
import type { Options } from '../schema/language.ts'
import { openPage, type Page } from '../schema/page.ts'
import { savePage } from '../serializer/save.ts'
import { type Heading, headingsOf } from './headings.ts'
import { languageOf, syntaxOf } from './language.ts'
import { SaveError } from './save-error.ts'
import { strictDiagnosticsOf } from './strict-diagnostics.ts'

export type { Diagnostic, Heading, Options }
export type { Syntax } from '../schema/syntax.ts'

/** A page, opened. */
export interface OpenedMarkdown {
  doc: Node
  /** What ReadMe cannot show, or would show other than was meant. */
  readonly diagnostics: Diagnostic[]
  /**
   * Writes a document, keeping the opened text wherever that still says the same. It can be called with any number of
   * documents, in any order.
   *
   * @throws An error whose `markdown` is the nearest text, if the document has something that Markdown cannot hold.
   */
  save(doc: Node): string
}

function saveOrThrow(page: Page, doc: Node): string {
  const { text, problem } = savePage(page, doc)
  if (problem) throw new SaveError(problem, text)
  return text
}

/** Parses Markdown into mdast. Every node has its true position in `text`. */
export function parseMarkdown(text: string, options?: Options): Root {
  return parseTree(text, syntaxOf(options).grammar)
}

/**
 * Opens Markdown as a ProseMirror document. Any text opens: what is not understood becomes a raw node.
 *
 * @throws A `RangeError` if the text is larger than 5 MB.
 */
export function openMarkdown(text: string, options?: Options): OpenedMarkdown {
  const page = openPage(text, languageOf(options))
  return {
    doc: page.doc,
    get diagnostics() {
      return strictDiagnosticsOf(page, options?.strict ?? false)
    },
    save: (doc) => saveOrThrow(page, doc),
  }
}

/**
 * Writes a document as Markdown, with no source to borrow from.
 *
 * @throws An error whose `markdown` is the nearest text, if the document has something that Markdown cannot hold.
 */
export function toMarkdown(doc: Node, options?: Options): string {
  return saveOrThrow(openPage('', languageOf(options)), doc)
}

/** Removes JSX and HTML comments outside code, and changes no other byte. */
export function stripComments(text: string, options?: Options): string {
  return withoutComments(text, syntaxOf(options).grammar)
}

/** Rewrites magic blocks in today's syntax, and nothing else. It leaves one that has no equivalent, such as a pinned one. */
export function modernize(text: string, options?: Options): string {
  return modernizePage(openPage(text, languageOf(options)))
}

/** The headings of a page in order, with the slugs that ReadMe gives them. */
export function getHeadings(text: string, options?: Options): Heading[] {
  return headingsOf(openPage(text, languageOf(options)).doc).map(({ depth, text, slug }) => ({ depth, text, slug }))
}
