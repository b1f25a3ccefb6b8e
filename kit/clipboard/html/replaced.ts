// Elements that show something other than their own text. Each is replaced by the text that stands for it.
import type { Schema } from '@tiptap/pm/model'
import { all, asNode, create, matches, textOf } from '../../../extensions/editing/pasted-html.ts'
import { isTemporaryAddress } from '../../../extensions/image/temporary.ts'
import { isSafeAddress } from '../../../extensions/link/mark.ts'
import { traitsOfType } from '../../../schema/traits.ts'
import { isHidden } from './hidden.ts'

/** What KaTeX, MathJax and MediaWiki put round the several renderings of one formula. */
const FORMULAS = '.katex-display, .katex, mjx-container, .mwe-math-element, math, script[type^="math/tex"]'

function formulaText(formula: Element): string {
  if (formula.matches('script')) return textOf(formula)
  const math = formula.matches('math') ? formula : formula.querySelector('math')
  const tex = formula.querySelector('annotation[encoding*="tex"], annotation[encoding*="TeX"]')
  if (tex) return textOf(tex)
  const tokens = math ? all(math, 'mi, mn, mo, ms, mtext').filter((token) => !token.closest('annotation-xml')) : []
  return math?.getAttribute('alttext') ?? tokens.map(textOf).join('')
}

/** Gives each formula once, as its TeX if it has that. It runs before hidden parts are removed, as the TeX is one. */
export function replaceFormulas(body: HTMLElement, schema: Schema): void {
  for (const formula of all(body, FORMULAS)) {
    const isScript = formula.matches('script')
    const text = body.contains(formula) && (isScript || !isHidden(formula)) && formulaText(formula)
    if (!text) continue
    // MathJax 2 puts its renderings before the script that holds the TeX.
    while (isScript && matches(formula.previousSibling, '[class^="MathJax"]')) formula.previousSibling!.remove()
    const display = '.katex-display, [display="block"], [display="true"], [type*="mode=display"]'
    const isDisplay = formula.matches(display) || !!formula.querySelector(display)
    const type = Object.values(schema.nodes).find((each) => traitsOfType(each).formula && each.isBlock === isDisplay)
    const element = create(body, isDisplay ? (type ? 'pre' : 'div') : 'span', text)
    formula.replaceWith(type ? asNode(element, type.name) : element)
  }
}

/** A link to what a frame or player shows, with spaces that keep it apart from the words beside it. */
function linkTo(player: HTMLElement): (Node | string)[] {
  const source = player.matches('[src], [data]') ? player : player.querySelector('[src]')
  const address = (source?.getAttribute('src') ?? source?.getAttribute('data') ?? '')
    .trim()
    .replace(/^\/\//, 'https://')
  const title = player.getAttribute('title')?.trim() || player.getAttribute('aria-label')?.trim()
  if (!address || !isSafeAddress(address) || isTemporaryAddress(address)) return title ? [` ${title} `] : []
  const link = create(player, 'a', title || address)
  link.setAttribute('href', address)
  return [' ', link, ' ']
}

function fieldText(field: HTMLElement): string {
  if (field.matches('select'))
    return textOf(field.querySelector('option[selected]') ?? field.querySelector('option') ?? field)
  const isShown = !/^(?:password|radio|range|color|file|image)$/i.test(field.getAttribute('type') ?? '')
  return (isShown && field.getAttribute('value')) || ''
}

/** Replaces  frames, players, form fields and drawings. */
export function replaceWidgets(body: HTMLElement): void {
  for (const player of all(body, 'iframe, video, audio, object, embed')) player.replaceWith(...linkTo(player))
  for (const field of all(body, 'select, input:not([type="checkbox"])')) field.replaceWith(fieldText(field))
  for (const field of all(body, 'textarea')) {
    const lines = create(body, 'span', field.textContent)
    lines.setAttribute('style', 'white-space:pre-line')
    field.replaceWith(lines)
  }
  for (const drawing of all(body, 'svg'))
    drawing.replaceWith(...all(drawing, 'text, foreignObject').map((label) => ` ${textOf(label)} `))
  for (const button of all(body, 'button')) if (matches(button.previousSibling, 'button')) button.before(' ')
}
