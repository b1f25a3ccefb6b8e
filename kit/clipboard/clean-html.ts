import type { Schema } from '@tiptap/pm/model'
import { isSafeAddress } from '../../extensions/marks/link.ts'
import { isPipesOnly } from '../../extensions/tables/table-edits.ts'
import { isMonospace } from './code-editors.ts'
import { nestOfficeLists } from './office-lists.ts'
import { isTemporaryAddress } from './temporary-images.ts'

const NOT_CONTENT = 'script, noscript, template, button, svg, select, colgroup, [hidden], br.Apple-interchange-newline'

const all = (root: Element, selector: string): HTMLElement[] => [...root.querySelectorAll<HTMLElement>(selector)]
const styleOf = (element: Element): string => element.getAttribute('style') ?? ''
const unwrap = (element: Element): void => element.replaceWith(...element.childNodes)

/** Puts an element's content inside a new element, and gives that. */
function wrapContent(element: Element, tag: string, type?: string): HTMLElement {
  const wrapper = element.ownerDocument.createElement(tag)
  if (type) wrapper.dataset.type = type
  wrapper.append(...element.childNodes)
  return element.appendChild(wrapper)
}

function rename(element: Element, tag: string, type?: string): HTMLElement {
  const renamed = wrapContent(element, tag, type)
  element.replaceWith(renamed)
  return renamed
}

/** Highlighters name the language in a class, and some put each line in an element of its own. */
function cleanCode(pre: HTMLElement): void {
  const classes = [pre.querySelector('code'), pre, pre.parentElement].map((element) => element?.className).join(' ')
  const language = /(?:^|\s)(?:language|lang|highlight-source)-([\w+#-]+)/.exec(classes)?.[1]
  for (const lineBreak of all(pre, 'br')) lineBreak.replaceWith('\n')
  for (const line of all(pre, 'div').toReversed()) if (!line.textContent.endsWith('\n')) line.append('\n')
  pre.textContent = pre.textContent.replace(/\n$/, '').replaceAll('\u00A0', ' ')
  wrapContent(pre, 'code').className = language ? `language-${language}` : ''
}

/** GitHub's tasks start with a checkbox, and Google Docs' with a picture of one. */
function cleanTask(item: HTMLElement): void {
  const box = all(item, 'input[type="checkbox"], img[aria-roledescription="checkbox"]').find(
    (found) => found.closest('li') === item,
  )
  if (!box && !item.hasAttribute('aria-checked')) return
  const isChecked = item.getAttribute('aria-checked') === 'true' || !!box?.hasAttribute('checked')
  box?.remove()
  for (const element of [item, ...all(item, '[style]')]) element.style.removeProperty('text-decoration')
  Object.assign(item.dataset, { type: 'taskItem', checked: String(isChecked) })
  wrapContent(item, 'div')
}

function cleanLink(link: HTMLElement): void {
  const href = link.getAttribute('href') ?? ''
  const isPermalink =
    link.closest('h1, h2, h3, h4, h5, h6') && href.includes('#') && /^[\s#¶§\u200B]*$/.test(link.textContent)
  if (isPermalink) return link.remove()
  for (const underline of all(link, 'u')) unwrap(underline)
  if (!href || !isSafeAddress(href)) unwrap(link)
}

/** Word processors say with styles what Markdown says with marks. */
function cleanSpan(span: HTMLElement): void {
  const position = /vertical-align:\s*(sup|sub)/.exec(styleOf(span))?.[1]
  if (position && !span.closest('sup, sub')) wrapContent(span, position)
  if (isMonospace(span) && span.textContent.trim() && !span.closest('pre, code, kbd')) wrapContent(span, 'code')
}

function cleanFigure(figure: HTMLElement): void {
  const [image, more] = all(figure, 'img')
  const caption = figure.querySelector('figcaption')
  if (!image || more || !caption || image.closest('a') || isTemporaryAddress(image.getAttribute('src'))) return
  if (figure.textContent.trim() !== caption.textContent.trim()) return
  figure.replaceChildren(image)
  wrapContent(figure, 'div', 'figureImage')
  figure.append(caption)
  figure.dataset.type = 'figure'
  caption.dataset.type = 'caption'
}

const BLOCKS = 'p, div, li, pre, blockquote, h1, h2, h3, h4, h5, h6, ul, ol, table, tbody, thead, tr, td, th'

/** Whether the last of some nodes that shows anything is in a line that no break or block has ended. */
function endsInLine(nodes: readonly ChildNode[]): boolean {
  const last = nodes.findLast((node) => node instanceof Element || (node instanceof Text && node.data.trim()))
  if (!(last instanceof Element)) return !!last
  return last.matches('img') || (!last.matches(`br, ${BLOCKS}`) && endsInLine([...last.childNodes]))
}

/** A cell that can hold one paragraph only gets its blocks as lines, where the parser would move them out of it. */
function flattenCell(cell: HTMLElement): void {
  const lineBreak = (): Element => cell.ownerDocument.createElement('br')
  for (const block of all(cell, BLOCKS).toReversed()) {
    const siblings = [...block.parentNode!.childNodes]
    if (endsInLine(siblings.slice(0, siblings.indexOf(block)))) block.before(lineBreak())
    if (endsInLine([...block.childNodes])) block.append(lineBreak())
    unwrap(block)
  }
}

/** Word processors keep words apart with no-break spaces. One inside a run of text was asked for, and stays. */
function cleanSpaces(node: Node): void {
  if (node.nodeType === node.TEXT_NODE) node.nodeValue = node.nodeValue!.replace(/(?<!\S)\u00A0|\u00A0(?!\S)/g, ' ')
  node.childNodes.forEach(cleanSpaces)
}

/** Rewrites another program's HTML into the plain elements that the schema reads. Nothing in it loads or runs. */
export function cleanHtml(html: string, schema: Schema): string {
  // Rows with no table round them are dropped by an HTML parser.
  const isRows = /^(?:\s*<meta[^>]*>)*\s*<(?:t[rdh]|tbody|thead)[\s>]/i.test(html)
  const { body } = new DOMParser().parseFromString(isRows ? `<table>${html}</table>` : html, 'text/html')
  for (const element of all(body, NOT_CONTENT)) element.remove()
  for (const element of all(body, '[data-pm-slice]')) element.removeAttribute('data-pm-slice')
  for (const wrapper of all(body, 'b[id^="docs-internal-guid"]')) unwrap(wrapper)
  nestOfficeLists(body)
  for (const title of all(body, 'p.MsoTitle, [role="heading"]:not(h1, h2, h3, h4, h5, h6)')) {
    rename(title, `h${/^[1-6]$/.exec(title.getAttribute('aria-level') ?? '')?.[0] ?? 1}`)
  }
  for (const caption of all(body, 'table > caption')) caption.parentElement!.before(rename(caption, 'p'))
  all(body, 'pre').forEach(cleanCode)
  all(body, 'li').forEach(cleanTask)
  all(body, 'a').forEach(cleanLink)
  all(body, 'span[style]').forEach(cleanSpan)
  if (schema.nodes.figure) all(body, 'figure').forEach(cleanFigure)
  if (isPipesOnly(schema)) all(body, 'td, th').forEach(flattenCell)
  cleanSpaces(body)
  return body.innerHTML
}
