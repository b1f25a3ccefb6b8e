import type { Node } from '@tiptap/pm/model'
import { type EditorState, Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'
import type { Saved } from '../schema/mapping.ts'
import { openPage, type Page } from '../schema/page.ts'
import { savePage } from '../serializer/save.ts'
import { toError } from '../util/guard.ts'
import { SaveError } from './save-error.ts'
import { SourceStep } from './source-step.ts'

/** The page whose spelling an editor borrows, and what was last made from it. */
interface Source {
  page: Page
  /** The text after that page, which is not in the document yet because it is still loading. */
  rest: string
  onError(error: Error): void
  last?: { doc: Node; saved: Saved }
  /** The latest parse of the editor's Markdown, from which the next one is made. */
  current?: Page
}

type Loaded = Pick<Source, 'page' | 'rest'>

const key = new PluginKey<Source>('markdownSource')

/** The source after the steps of a transaction. */
export function sourceAfter(page: Page, tr: Transaction): Page {
  return tr.steps.reduce((source, step) => (step instanceof SourceStep ? step.applyTo(source) : source), page)
}

/** Keeps the source beside an editor's document. Rich edits leave it as it is; a paste or a raw edit changes both. */
export function sourcePlugin(open: () => Page, onError: Source['onError']): Plugin {
  return new Plugin<Source>({
    key,
    state: {
      init: () => ({ page: open(), rest: '', onError }),
      apply(tr, source) {
        const loaded: Loaded | undefined = tr.getMeta(key)
        if (loaded) return { ...loaded, onError }
        const page = sourceAfter(source.page, tr)
        return page === source.page ? source : { page, rest: source.rest, onError }
      },
    },
  })
}

function sourceOf(state: EditorState): Source {
  const source = key.getState(state)
  if (!source) throw new Error('This editor has no Markdown source: add ReadmeKit to its extensions.')
  return source
}

/** The page that an editor borrows its spelling from. */
export function sourcePage(state: EditorState): Page {
  return sourceOf(state).page
}

/** Gives an error to an editor's `onError`. */
export function reportError(state: EditorState, error: unknown): void {
  sourceOf(state).onError(toError(error))
}

/** The text of an editor's page that is still to be loaded. */
export function unloadedText(state: EditorState): string {
  return sourceOf(state).rest
}

/** Has a transaction replace the source, and what is still to be loaded. That is not undone, and nor is the transaction. */
export function setLoaded(tr: Transaction, loaded: Loaded): Transaction {
  return tr.setMeta(key, loaded).setMeta('markdownSource', true).setMeta('addToHistory', false)
}

/** The latest parse that an editor has, which is the best one to make another from. */
export function latestPage(state: EditorState): Page {
  const { page, current } = sourceOf(state)
  return current ?? page
}

function saveDocument(state: EditorState): string {
  const source = sourceOf(state)
  const { doc } = state
  if (source.last?.doc === doc) return source.last.saved.text
  const saved = savePage(source.page, doc)
  const isNews = saved.problem && !source.last?.saved.problem
  source.last = { doc, saved }
  if (isNews) source.onError(new SaveError(saved.problem ?? '', saved.text))
  return saved.text
}

/**
 * An editor's page as Markdown: the opened text, changed only where the document is. If that cannot be written so that it
 * reopens the same, `onError` is told and the nearest text is given.
 */
export function getMarkdown(state: EditorState): string {
  return saveDocument(state) + unloadedText(state)
}

/** The parse of an editor's Markdown, as far as that is loaded. Only what changed since the last one is read again. */
export function currentPage(state: EditorState): Page {
  const source = sourceOf(state)
  return (source.current = openPage(saveDocument(state), source.page.language, { previous: latestPage(state) }))
}

/** Some blocks as Markdown, spelled as they are on the page. */
export function markdownOf(state: EditorState, nodes: readonly Node[]): string {
  const page = currentPage(state)
  const empty = openPage('', page.language, { labels: page.labels })
  return savePage(empty, state.schema.topNodeType.create(null, nodes), page).text
}

/** Markdown as a document of an editor's schema. References may lead to the page's definitions. */
export function readMarkdown(state: EditorState, text: string): Node {
  const { language, labels } = latestPage(state)
  return openPage(text, language, { labels }).doc
}
