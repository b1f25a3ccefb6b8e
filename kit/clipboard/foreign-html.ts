import type { Slice } from '@tiptap/pm/model'
import type { EditorState } from '@tiptap/pm/state'
import { PASTED_HTML_RULES } from '../../extensions/pasted-html-rules.ts'
import type { PastedHtmlRules } from '../../schema/editing-rules.ts'
import { latestPage } from '../source.ts'
import { cleanHtml } from './html/clean-html.ts'
import { isEditorHtml } from './html/editor-html.ts'
import { tidySlice } from './tidy-slice.ts'

/** Reads HTML that was copied in another program. */
export interface HtmlCleaner {
  /** Rewrites the HTML before ProseMirror parses it. */
  clean(html: string, state: EditorState): string
  /** Tidies what ProseMirror has parsed. */
  tidy(slice: Slice, state: EditorState): Slice
  /** Whether the HTML is only a code editor's colours round plain text. */
  isEditorHtml(html: string): boolean
}

function rulesOf(state: EditorState): PastedHtmlRules[] {
  return [...PASTED_HTML_RULES, ...latestPage(state).language.features.flatMap(({ pastedHtml }) => pastedHtml ?? [])]
}

export const htmlCleaner: HtmlCleaner = {
  isEditorHtml,
  clean: (html, state) => cleanHtml(html, state.schema, rulesOf(state)),
  tidy: (slice, state) => tidySlice(slice, state.schema, rulesOf(state)),
}
