import { Fragment, type Node, Slice } from '@tiptap/pm/model'
import type { EditorState, Transaction } from '@tiptap/pm/state'
import { PAGE } from '../parser/input.ts'
import { openPage, type Page } from '../schema/page.ts'
import { isEmptyParagraph, traitsOf } from '../schema/traits.ts'
import { savePage } from '../serializer/save.ts'
import { insertSlice } from './clipboard/insert-slice.ts'
import { startNewHistory } from './history.ts'
import { isSamePage } from './same-page.ts'
import { replaceDocument } from './source-replace.ts'
import { SourceStep } from './source-step.ts'
import { latestPage, setLoaded, sourceAfter, sourcePage, unloadedText } from './source.ts'

function setSource(state: EditorState, tr: Transaction, page: Page): void {
  const source = sourceAfter(sourcePage(state), tr)
  if (source.text !== page.text) tr.step(SourceStep.between(source, page))
}

/**
 * Makes a text the page, by the smallest change to the document. Another page starts a new undo history, unless the
 * transaction has the meta `samePage`.
 *
 * @throws A `RangeError`, before it changes anything, if the text is over the size limit.
 */
export function setMarkdown(state: EditorState, tr: Transaction, text: string): void {
  const previous = latestPage(state)
  const page = openPage(text, previous.language, { previous })
  if (!tr.getMeta('samePage') && !isSamePage(state, page)) startNewHistory(tr)
  replaceDocument(tr, page.doc)
  // While a page is still loading this cannot be undone, since undo would restore only the loaded part.
  if (unloadedText(state)) setLoaded(tr, { page, rest: '' })
  else setSource(state, tr.setMeta('markdownSource', true), page)
}

/** Adds inserted Markdown to the source, in the same undo step, so that it is saved with its own spelling. */
export function keepSpelling(state: EditorState, tr: Transaction, inserted: Page): void {
  const source = sourceAfter(sourcePage(state), tr)
  const isAll = !source.origins.length && !unloadedText(state) && tr.doc.eq(inserted.doc)
  const text = isAll ? inserted.text : savePage(source, tr.doc, inserted).text
  setSource(state, tr, openPage(text, source.language, { previous: latestPage(state) }))
}

/** Opens Markdown that is to go into an editor. Only at the very start of a page can it have metadata. */
export function openInserted(state: EditorState, text: string, isAtStart = false): Page {
  const { language, labels } = latestPage(state)
  return openPage(text, language, { labels, scope: { ...PAGE, within: isAtStart ? 'start' : 'page' } })
}

/** A comment or an empty tag on one line goes into the sentence that it is pasted in. */
function asSentence(page: Page): Page | undefined {
  const [block, more] = page.doc.children
  const { comment, element } = traitsOf(block)
  const hasInlineForm = comment || (element && !block.childCount)
  if (more || !hasInlineForm || /[\r\n]/.test(page.text)) return
  return openPage(page.text, page.language, { labels: page.labels, scope: { ...page.scope, blocks: 'none' } })
}

/** The first and last paragraphs join the text round them, with the spaces that the parser left off. */
function sliceOf({ doc, text }: Page): Slice {
  const isParagraph = (node: Node | null): boolean => node?.type.name === 'paragraph'
  const [first, second] = doc.children
  if (second || !isParagraph(first))
    return new Slice(doc.content, Number(isParagraph(first)), Number(isParagraph(doc.lastChild)))
  const space = (pattern: RegExp): Fragment =>
    pattern.test(text) ? Fragment.from(doc.type.schema.text(' ')) : Fragment.empty
  const content = space(/^[ \t]/)
    .append(first.content)
    .append(first.childCount ? space(/[ \t]$/) : Fragment.empty)
  return new Slice(Fragment.from(first.copy(content)), 1, 1)
}

/** Puts Markdown in place of the selection. It is saved as it was given. */
export function insertMarkdown(state: EditorState, tr: Transaction, text: string): boolean {
  const { $from, $to } = tr.selection
  if ($from.parent.type.spec.code && $from.sameParent($to)) return !!tr.insertText(text.replace(/\r\n?/g, '\n'))
  const isAtStart = $from.pos <= 1 && !traitsOf(tr.doc.firstChild).metadata
  const opened = openInserted(state, text, isAtStart)
  const isInSentence = $from.parent.inlineContent && $from.parent.content.size > $to.pos - $from.pos
  const page = (isInSentence && asSentence(opened)) || opened
  if (isEmptyParagraph(page.doc.firstChild) && !/^[ \t]/.test(text)) return false

  const metadata = traitsOf(page.doc.firstChild).metadata ? page.doc.firstChild : undefined
  insertSlice(tr, sliceOf(metadata ? { ...page, doc: page.doc.cut(metadata.nodeSize) } : page))
  if (metadata) tr.insert(0, metadata)
  keepSpelling(state, tr, page)
  return true
}
