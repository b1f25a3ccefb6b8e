import { all, isText, unwrap } from '../../../extensions/editing/pasted-html.ts'
import { inheritedStyle, pointsOf, styleOf } from './styles.ts'

const NEVER_SHOWN =
  'script, style, title, meta, link, noscript, noembed, template, datalist, rp, colgroup, canvas, dialog:not([open]), input[type="hidden"], br.Apple-interchange-newline'

/** The usual class names of text for screen readers, whose style sheet does not come with the paste. */
const FOR_SCREEN_READERS = '.sr-only, .visually-hidden, .visuallyhidden, .screen-reader-text'

/** The comments of Word and Google Docs, which are shown beside the text and not in it. */
const COMMENTS = '.msocomanchor, .msocomoff, .msocomtxt, .MsoCommentText, a[href*="#cmnt"]'

function isComment(element: Element): boolean {
  const kind = styleOf(element, 'mso-element') || styleOf(element, 'mso-special-character')
  return kind.startsWith('comment') || element.matches(COMMENTS)
}

/** Whether an element is too small to show anything, or is out of the window. */
function isOutOfSight(element: Element): boolean {
  const isTiny = (name: string): boolean =>
    (!styleOf(element, name).endsWith('%') && pointsOf(element, name) <= 0.75) ||
    /^[01]$/.test(element.getAttribute(name) ?? '')
  // A box that keeps a video's proportions has no height but its padding.
  const isPadded = ['padding', 'padding-top', 'padding-bottom'].some((name) => /[1-9]/.test(styleOf(element, name)))
  const isClipped = element.matches('img, iframe') || (!isPadded && /hidden|clip/.test(styleOf(element, 'overflow')))
  // Google Sheets gives its tables a width of 0, and a table grows to fit.
  if (isClipped && !element.matches('table, tr, td, th') && ['width', 'height', 'max-height'].some(isTiny)) return true
  if (/^inset\((?:50|100)%/.test(styleOf(element, 'clip-path'))) return true
  return (
    /absolute|fixed/.test(styleOf(element, 'position')) &&
    (/^rect\((?:[01](?:px)?[, ]*){4}\)/.test(styleOf(element, 'clip')) ||
      ['left', 'top'].some((side) => pointsOf(element, side) < -700))
  )
}

/** Whether an element is hidden with all that is in it. */
export function isHidden(element: Element): boolean {
  const display = styleOf(element, 'display')
  return (
    display === 'none' ||
    (!display && element.hasAttribute('hidden')) ||
    parseFloat(styleOf(element, 'opacity')) === 0 ||
    styleOf(element, 'content-visibility') === 'hidden' ||
    styleOf(element, 'mso-hide') === 'all' ||
    element.matches(`${NEVER_SHOWN}, ${FOR_SCREEN_READERS}`) ||
    isOutOfSight(element) ||
    isComment(element)
  )
}

const isInvisible = (node: Node): boolean => /hidden|collapse/.test(inheritedStyle(node, 'visibility'))

function removeHiddenIn(parent: Element): void {
  const summary =
    parent.matches('details:not([open])') && [...parent.children].find((child) => child.matches('summary'))
  for (const node of Array.from(parent.childNodes)) {
    if (summary !== false && node !== summary) node.remove()
    else if (isText(node)) {
      // A child can make itself visible again, so these two are decided for each text.
      if (isInvisible(node)) node.remove()
      else if (parseFloat(inheritedStyle(node, 'font-size')) === 0) node.data = node.data.replace(/\S/g, '')
    } else if (node instanceof Element) {
      if (isHidden(node) || (isInvisible(node) && all(node, '[style]').every(isInvisible))) node.remove()
      else removeHiddenIn(node)
    }
  }
}

/** Removes all that the source did not show as a part of its text. */
export function removeHidden(body: HTMLElement): void {
  for (const link of all(body, 'div > p > a[href*="#cmnt_ref"]')) link.closest('div')!.remove()
  // Excel marks the end of a value as hidden where its column is too narrow, even in the middle of a word.
  if (body.ownerDocument.querySelector('meta[content^="Excel"]'))
    for (const rest of all(body, 'td span[style="display:none"]')) unwrap(rest)
  removeHiddenIn(body)
}
