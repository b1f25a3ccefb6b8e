import { Fragment } from '@tiptap/pm/model'
import type { EditorState, Transaction } from '@tiptap/pm/state'
import { parseMore, parseSections } from '../parser/sections.ts'
import { openPage, type Page, toPage } from '../schema/page.ts'
import { savePage } from '../serializer/save.ts'
import { startNewHistory } from './history.ts'
import { replaceDocument } from './source-replace.ts'
import { setLoaded, sourcePage, unloadedText } from './source.ts'

/*
 * A long page is loaded in slices. Meanwhile the document has its start, which can be edited, and the editor's Markdown
 * is that followed by the text that is not loaded yet.
 */

/** A page that holds the start of a text, with about `length` more of that text. */
export function readMore(page: Page, text: string, length: number): Page {
  const { language, scope } = page
  return toPage(parseMore(page, text, length, { grammar: language.grammar, scope }), language, scope)
}

/** A page that was read in slices, with its references read again now that all definitions are known. */
export function withDefinitions(page: Page): Page {
  if (!page.sections.some((section) => section.defines.length)) return page
  const { language, scope, text } = page
  return toPage(parseSections(text, { grammar: language.grammar, scope, previous: page }), language, scope)
}

/** Ends a slice. After the last one, references may turn out to be links. */
function finishSlice(tr: Transaction, page: Page, text: string): Transaction {
  const rest = text.slice(page.text.length)
  const previous = rest ? page : withDefinitions(page)
  if (previous === page) return setLoaded(tr, { page, rest })
  const whole = openPage(savePage(page, tr.doc).text, page.language, { previous })
  replaceDocument(tr, whole.doc)
  return setLoaded(tr, { page: whole, rest })
}

/**
 * Makes a text the page, with a new undo history, but parses only about `length` of it.
 *
 * @throws A `RangeError`, before it changes anything, if the text is over the size limit.
 */
export function startLoading(state: EditorState, tr: Transaction, text: string, length: number): Transaction {
  const page = readMore(openPage('', sourcePage(state).language), text, length)
  replaceDocument(startNewHistory(tr), page.doc)
  return finishSlice(tr, page, text)
}

/** A transaction that adds about `length` more of a page that is loading to the end of the document. */
export function loadMore(state: EditorState, length: number): Transaction {
  const before = sourcePage(state)
  const text = before.text + unloadedText(state)
  const page = readMore(before, text, length)
  const added = page.origins.slice(before.origins.length).map((origin) => origin.node)
  const { tr, doc } = state
  // Until a page has a block, its document has an empty paragraph in place of one.
  if (doc.eq(before.doc) && before.doc.childCount > before.origins.length) replaceDocument(tr, page.doc)
  else tr.insert(doc.content.size, Fragment.fromArray(added))
  return finishSlice(tr, page, text)
}

/** A transaction that parses the loaded part of `text`, the editor's Markdown, again with no use of earlier parses. */
export function reparse(state: EditorState, text: string): Transaction {
  const rest = unloadedText(state)
  const page = openPage(text.slice(0, text.length - rest.length), sourcePage(state).language)
  const { tr } = state
  replaceDocument(tr, page.doc)
  return setLoaded(tr, { page, rest })
}

/** The share of an editor's page that is loaded, from 0 to 1. */
export function loadedShare(state: EditorState): number {
  const rest = unloadedText(state).length
  return rest ? 1 - rest / (sourcePage(state).text.length + rest) : 1
}
