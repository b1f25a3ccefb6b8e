import {
  all,
  create,
  HEADINGS,
  isBlank,
  isElement,
  isText,
  matches,
  rename,
  textOf,
  textsIn,
} from '../../../extensions/editing/pasted-html.ts'
import { inheritedStyle, isBlock, styleOf } from './styles.ts'

const BUTTONS = 'button, [role="button"]'
const GUTTER_CLASS = /line-?n(?:o|um)|gutter|blob-num|\bln(?:t|\b)/i
const FRAME_CLASS = /code|highlight|language-|snippet/i
const LANGUAGE_CLASS = /(?:^|\s)(?:language|lang|highlight(?:-source)?)-(?!default|none)([\w+#-]+)/

/** The text of an element as it shows in code, where some highlighters put each line in a block of its own. */
export function codeText(root: Node): string {
  const parts: string[] = []
  // A line ending that comes straight after a block is not another line.
  let isAfterBlock = false
  const add = (text: string): void => void (text && parts.push(text))
  const isInLine = (): boolean => parts.length > 0 && !parts.at(-1)!.endsWith('\n')
  function visit(node: Node): void {
    if (isText(node) || matches(node, 'br')) {
      const text = isText(node) ? node.data : '\n'
      add(isAfterBlock && isText(node) ? text.replace(/^\n/, '') : text)
      isAfterBlock &&= !text
    } else if (isElement(node)) {
      const isCell = node.matches('td, th')
      const isLine = isBlock(node) && !isCell
      if (isInLine()) add(isLine ? '\n' : isCell ? '\t' : '')
      const { length } = parts
      node.childNodes.forEach(visit)
      const isEmptyLine = parts.length === length && /line/.test(node.className)
      if (isLine && (isInLine() || isEmptyLine)) add('\n')
      isAfterBlock ||= isLine
    }
  }
  root.childNodes.forEach(visit)
  return parts.join('').replaceAll('\u00A0', ' ')
}

/** A block of code in the form that the schema reads. */
export function codeBlock(owner: Node, text: string, language?: string): HTMLElement {
  const code = create(owner, 'code', text.replace(/^\n+|\n$/g, ''))
  if (language) code.className = `language-${language}`
  return create(owner, 'pre', code)
}

function isGutter(node: Node): boolean {
  if (!isElement(node) || !/^[\d\s.:|]*$/.test(node.textContent)) return false
  return (
    [node, ...all(node, '[class]')].some((element) => GUTTER_CLASS.test(element.className)) ||
    node.matches('[aria-hidden="true"]') ||
    (styleOf(node, 'user-select') || styleOf(node, '-webkit-user-select')) === 'none' ||
    (node.matches('td') && /^\d+(?:\n\d+)+$/.test(codeText(node).replace(/ /g, '').trim()))
  )
}

/** The text of a part of a frame, without that of its buttons. */
const labelOf = (part: Node): string =>
  textsIn(part)
    .filter((text) => !text.parentElement!.closest(BUTTONS))
    .map(textOf)
    .filter((text) => text && !/^copy(?: code)?$/i.test(text))
    .join(' ')

/** Whether a node beside some code is its label, its buttons or its line numbers. */
function isFramePart(node: Node, code: HTMLElement, isBefore: boolean): boolean {
  if (!isElement(node)) return false
  if (isGutter(node) && textOf(node)) return true
  const content = `p, ul, ol, table, pre, code, td, th, hr, img, a[href], ${HEADINGS}`
  if (node.matches(content) || node.querySelector(content)) return false
  const isCopy = (button: Element): boolean => /cop(?:y|ied)|clipboard/i.test(button.outerHTML)
  const hasCopyButton = [node, ...all(node, BUTTONS)].some((element) => element.matches(BUTTONS) && isCopy(element))
  const isInFrame = !!node.closest('pre') || FRAME_CLASS.test(node.parentElement!.className)
  const label = labelOf(node)
  if (!label) return isInFrame || hasCopyButton
  const isNamed = /head|title|label|lang|toolbar|caption|file/i.test(node.className + node.localName)
  const isLanguage = label.toLowerCase() === languageOf(code, node)
  const isLabel = hasCopyButton || isLanguage || (isInFrame && isNamed)
  return isBefore && isLabel && label.length <= 60 && !codeText(node).trim().includes('\n\n')
}

/** Removes the frame round some code. It returns the outermost element that is left with just the code, and the labels. */
function removeFrame(code: HTMLElement): { frame: HTMLElement; labels: string[] } {
  const labels: string[] = []
  for (let frame = code; ; frame = frame.parentElement!) {
    let isAlone = true
    for (const side of ['previousSibling', 'nextSibling'] as const) {
      for (let node = frame[side], next; node; node = next) {
        next = node[side]
        if (isBlank(node) && !matches(node, 'td, th, tr')) continue
        if (!isFramePart(node, code, side === 'previousSibling')) {
          isAlone = false
          break
        }
        if (!isGutter(node) && labelOf(node)) labels.unshift(labelOf(node))
        node.remove()
      }
    }
    if (!isAlone || !matches(frame.parentElement, 'pre, code, span, div, figure, td, tr, tbody, table'))
      return { frame, labels }
  }
}

function languageOf(code: HTMLElement, frame: HTMLElement): string | undefined {
  for (let element: HTMLElement | null = code; element; element = element.parentElement) {
    const name = element.dataset.language ?? element.dataset.lang ?? LANGUAGE_CLASS.exec(element.className)?.[1]
    if (name && /^[\w+#-]+$/.test(name)) return name
    if (element === frame.parentElement) return
  }
}

function cleanCodeBlock(pre: HTMLElement): void {
  const whole = textOf(pre)
  for (const element of all(pre, '*')) {
    if (isGutter(element) && textOf(element) !== whole && (textOf(element) || GUTTER_CLASS.test(element.className)))
      element.remove()
  }
  const [code = pre, more] = all(pre, 'code')
  const { frame, labels } = removeFrame(more ? pre : code)
  for (const button of all(pre, BUTTONS)) button.remove()
  // A label of one word names the language. Any other, such as a file's name, is the title.
  const named = labels.find((label) => /^[\w+#-]+$/.test(label))
  const title = labels.filter((label) => label !== named).join(' ')
  const block = codeBlock(
    pre,
    codeText(pre),
    languageOf(code, pre.contains(frame) ? pre : frame) ?? named?.toLowerCase(),
  )
  if (title) block.setAttribute('data-rme-title', JSON.stringify(title))
  pre.replaceWith(block)
}

/** Reduces each block of code to its text and language. Labels, buttons and line numbers are not code. */
export function cleanCodeBlocks(body: HTMLElement): void {
  for (const table of all(body, 'table')) {
    // GitHub gives each line a row, whose first cell is for its number.
    const isLine = (row: Element): boolean =>
      row.children.length === 2 && GUTTER_CLASS.test(row.children[0].className) && isGutter(row.children[0])
    const rows = all(table, 'tr')
    if (!rows.length || !rows.every(isLine) || table.closest('pre') || table.querySelector('pre')) continue
    const lines = rows.map((row) => codeText(row.children[1]).replace(/\n$/, ''))
    table.replaceWith(codeBlock(table, lines.join('\n')))
  }
  for (const code of all(body, 'code')) {
    const hasLines =
      styleOf(code, 'display') === 'block' ||
      (textOf(code).includes('\n') && textOf(code) === textOf(code.parentElement!))
    if (hasLines && inheritedStyle(code, 'white-space').startsWith('pre') && !code.closest('pre')) rename(code, 'pre')
  }
  const isNumbers = (pre: Element): boolean => {
    const cell = pre.closest('td')
    return !!cell?.nextElementSibling?.querySelector('pre') && isGutter(cell)
  }
  for (const pre of all(body, 'pre:not([data-type])')) if (body.contains(pre) && !isNumbers(pre)) cleanCodeBlock(pre)
}
