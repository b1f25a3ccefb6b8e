import type { Schema } from '@tiptap/pm/model'
import { all, HEADINGS, rename, textsIn, unwrap, wrapContent } from '../../../extensions/editing/pasted-html.ts'
import { isSafeAddress } from '../../../extensions/link/mark.ts'
import type { HtmlPass, PastedHtmlRules } from '../../../schema/editing-rules.ts'
import { cleanCodeBlocks } from './code-blocks.ts'
import { removeHidden } from './hidden.ts'
import { layOut } from './lines.ts'
import { cleanLists } from './lists.ts'
import { readMonospace } from './monospace.ts'
import { nestOfficeLists } from './office-lists.ts'
import { replaceFormulas, replaceWidgets } from './replaced.ts'
import { inlineStyleSheets, styleOf } from './styles.ts'

/** Removes what other editors add for their own use. Google Docs puts a `b` that is not bold round everything. */
function removeEditorMarkup(body: HTMLElement): void {
  for (const element of all(body, '[data-pm-slice]')) element.removeAttribute('data-pm-slice')
  all(body, 'b[id^="docs-internal-guid"]').forEach(unwrap)
}

function readHeadings(body: HTMLElement): void {
  for (const title of all(body, `p.MsoTitle, [role="heading"]:not(${HEADINGS})`))
    rename(title, `h${/^[1-6]$/.exec(title.getAttribute('aria-level') ?? '')?.[0] ?? 1}`)
}

function cleanLink(link: HTMLElement): void {
  const href = link.getAttribute('href') ?? ''
  const isPermalink = link.closest(HEADINGS) && href.includes('#') && /^[\s#¶§\u200B]*$/.test(link.textContent)
  if (isPermalink) return link.remove()
  for (const underline of all(link, 'u')) unwrap(underline)
  if (!href || !isSafeAddress(href)) unwrap(link)
}

function cleanInline(body: HTMLElement): void {
  all(body, 'a').forEach(cleanLink)
  for (const span of all(body, 'span[style]')) {
    const position = /^su[pb]/.exec(styleOf(span, 'vertical-align'))?.[0]
    if (position && !span.closest('sup, sub') && !span.querySelector('sup, sub')) wrapContent(span, position)
  }
  // ProseMirror takes a `br` at the end of a `font`, `small` or unknown element for a browser's filler, and drops it.
  for (const lineBreak of all(body, 'br')) lineBreak.after(body.ownerDocument.createComment(''))
  // Word processors keep words apart with no-break spaces. One inside a run of text was asked for, and stays.
  for (const text of textsIn(body)) text.data = text.data.replace(/(?<!\S)\u00A0|\u00A0(?!\S)/g, ' ')
}

function passesWith(rules: readonly PastedHtmlRules[]): HtmlPass[] {
  const at = (stage: 'beforeLayout' | 'afterLayout' | 'beforeParsing') => rules.flatMap((each) => each[stage] ?? [])
  return [
    // First the HTML is reduced to what it showed.
    inlineStyleSheets,
    replaceFormulas,
    removeHidden,
    removeEditorMarkup,
    ...at('beforeLayout'),
    replaceWidgets,
    cleanCodeBlocks,
    readHeadings,
    layOut,
    // Then structure that was only a matter of styles becomes elements.
    ...at('afterLayout'),
    nestOfficeLists,
    readMonospace,
    cleanLists,
    cleanInline,
    ...at('beforeParsing'),
  ]
}

/** Rewrites another program's HTML into the plain elements that the schema reads. Nothing in it loads or runs. */
export function cleanHtml(html: string, schema: Schema, rules: readonly PastedHtmlRules[]): string {
  // Rows with no table round them are dropped by an HTML parser.
  const isRows = /^(?:\s*<meta[^>]*>)*\s*<(?:t[rdh]|tbody|thead)[\s>]/i.test(html)
  // With no doctype it would be read in quirks mode, where a table does not end a paragraph.
  const page = `<!doctype html>${isRows ? `<table>${html}</table>` : html}`
  const { body } = new DOMParser().parseFromString(page, 'text/html')
  for (const pass of passesWith(rules)) pass(body, schema)
  return body.innerHTML
}
