// Pasted HTML is never rendered, since that would load what it names. So its styles are worked out here. They are read
// from the attribute's text, because the browser's parser drops Word's `mso-` properties.
import { all, isElement, STRUCTURE } from '../../../extensions/editing/pasted-html.ts'

/** Chromium writes `white-space` as its longhands, and macOS writes fonts in their shorthand. */
const ALIASES = new Map([
  ['white-space-collapse', ['white-space']],
  ['font', ['font-family', 'font-size']],
])

const parsed = new WeakMap<Element, Map<string, string>>()

function declarationsOf(element: Element): Map<string, string> {
  let declarations = parsed.get(element)
  if (declarations) return declarations
  parsed.set(element, (declarations = new Map()))
  const important = new Set<string>()
  for (const declaration of (element.getAttribute('style') ?? '').toLowerCase().split(';')) {
    const [, written, value, flag] = /^\s*([\w-]+)\s*:([^!]*)(!)?/.exec(declaration) ?? []
    if (!written) continue
    for (const name of ALIASES.get(written) ?? [written]) {
      if (flag) important.add(name)
      if (flag || !important.has(name)) declarations.set(name, value.trim())
    }
  }
  return declarations
}

/** An element's own value for a CSS property, in lower case, or `''`. */
export const styleOf = (element: Element, name: string): string => declarationsOf(element).get(name) ?? ''

/** The nearest element, from a node upwards, that sets an inherited property. */
function setterOf(node: Node | null, name: string): Element | undefined {
  for (; node; node = node.parentNode)
    if (isElement(node) && !/^(?:inherit|unset|)$/.test(styleOf(node, name))) return node
}

/** The value that a node has for an inherited CSS property, or `''`. */
export function inheritedStyle(node: Node, name: string): string {
  const setter = setterOf(node, name)
  return setter ? styleOf(setter, name) : ''
}

const POINTS: Record<string, number> = { in: 72, cm: 28.35, mm: 2.835, px: 0.75, em: 12 }

/** A length in points, or `NaN` if the element does not set it. */
export function pointsOf(element: Element, name: string): number {
  const value = styleOf(element, name)
  return parseFloat(value) * (POINTS[value.slice(-2)] ?? 1)
}

function specificityOf(selector: string): number {
  const count = (pattern: RegExp): number => selector.match(pattern)?.length ?? 0
  return count(/#/g) * 1e4 + count(/[.[:]/g) * 100 + count(/(?:^|[\s>+~])[a-z]/gi)
}

/** The rules of a style sheet. Those inside `@media` and the like are left out: they may not have applied. */
function rulesOf(sheet: string): { selector: string; declarations: string }[] {
  const rules = []
  let [depth, selectors] = [0, '']
  for (const [, text, brace] of sheet.replace(/\/\*[^]*?(?:\*\/|$)|<!--|-->/g, '').matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{' && !depth++) selectors = text.slice(text.lastIndexOf(';') + 1).trim()
    if (brace !== '}' || !depth || --depth || selectors.startsWith('@')) continue
    for (const selector of selectors.split(/,(?![^(]*\))/))
      rules.push({ selector: selector.trim(), declarations: text })
  }
  return rules
}

/** Moves the rules of the HTML's own style sheets into `style` attributes. It has to run before any style is read. */
export function inlineStyleSheets(body: HTMLElement): void {
  const root = body.parentElement!
  const rules = all(root, 'style:not([media="print"])').flatMap((sheet) => rulesOf(sheet.textContent))
  const prepend = (element: Element, declarations: string): void =>
    element.setAttribute('style', `${declarations};${element.getAttribute('style') ?? ''}`)
  // The strongest rule is put in first, so that it ends up last.
  rules.sort((a, b) => specificityOf(a.selector) - specificityOf(b.selector)).reverse()
  for (const { selector, declarations } of rules) {
    try {
      for (const element of all(root, selector)) prepend(element, declarations)
    } catch {
      // A browser also skips a rule whose selector it does not know.
    }
  }
  for (const font of all(body, 'font[face]')) prepend(font, `font-family:${font.getAttribute('face')}`)
}

/** Whether a node is in a font of fixed width. */
export function isMonospace(node: Node): boolean {
  const setter = setterOf(node, 'font-family')
  if (!setter) return false
  const families = styleOf(setter, 'font-family').split(',')
  // Excel names `monospace` as the fallback of East Asian fonts that are not.
  const hasFallback = families.at(-1)!.trim() === 'monospace' && !styleOf(setter, 'mso-font-charset')
  return hasFallback || /mono(?!type)|courier|consol|menlo|monaco|\bcode\b/.test(families[0])
}

/** Blocks that only group others. */
export const WRAPPERS =
  'div, address, article, aside, center, dd, details, dialog, dl, dt, fieldset, footer, form, header, hgroup, legend, main, menu, nav, search, section, summary'

/** Whether an element sets its children side by side. */
export function isRow(element: Element): boolean {
  const display = styleOf(element, 'display')
  const direction = styleOf(element, 'flex-direction') + styleOf(element, 'flex-flow')
  return display === 'table-row' || (display.endsWith('flex') && !direction.includes('column'))
}

/** Whether a node starts a line of its own, and ends it. */
export function isBlock(node: Node): boolean {
  if (!isElement(node) || node.matches('br, img, input')) return false
  if (node.matches(STRUCTURE)) return true
  const parent = node.parentElement
  if (parent && /flex|grid/.test(styleOf(parent, 'display')) && !isRow(parent)) return true
  const display = styleOf(node, 'display')
  if (/^(?:inline|contents|table-cell)/.test(display)) return false
  return /^(?:block|flex|grid|flow-root|list-item|table|-webkit-box)/.test(display) || node.matches(WRAPPERS)
}
