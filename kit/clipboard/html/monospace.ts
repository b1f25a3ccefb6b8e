// Word processors have no code, so their writers use a font of fixed width.
import {
  all,
  blocksIn,
  containersIn,
  create,
  HEADINGS,
  isBlank,
  runsOf,
  textOf,
  textsIn,
  wrap,
} from '../../../extensions/editing/pasted-html.ts'
import { codeBlock, codeText } from './code-blocks.ts'
import { isMonospace } from './styles.ts'

const isSetAsCode = (text: Text): boolean => isMonospace(text) && !text.parentElement!.closest('pre, code, kbd')

/** Some items without the blank ones at either end. */
const trimmed = <Item extends Node>(nodes: Item[]): Item[] =>
  nodes.slice(
    Math.max(
      0,
      nodes.findIndex((node) => !isBlank(node)),
    ),
    nodes.findLastIndex((node) => !isBlank(node)) + 1,
  )

/** Word processors link the addresses in code by themselves. Any other link would be lost in a block of code. */
const hasLink = (root: Element): boolean =>
  all(root, 'a[href]').some((link) => !link.getAttribute('href')!.includes(textOf(link)))

function isCodeLine(block: Element): boolean {
  return (
    block.matches('p') &&
    !block.querySelector('img') &&
    !hasLink(block) &&
    textsIn(block).filter(textOf).every(isSetAsCode)
  )
}

function joinCodeLines(container: Element): void {
  for (const paragraphs of runsOf(blocksIn(container), isCodeLine).map(trimmed)) {
    const shown = paragraphs.map(codeText).filter(Boolean)
    const text = shown.map((lines) => lines.replace(/\n$/, '').replace(/^ +$/, '')).join('\n')
    if (!text.trim().includes('\n')) continue
    paragraphs[0].before(codeBlock(container, text))
    for (const paragraph of paragraphs) paragraph.remove()
  }
}

/** Marks each run of such text as code, with the spaces inside the run and without those at its ends. */
function markCodeSpans(line: Element): void {
  for (const texts of runsOf(textsIn(line), isSetAsCode).map(trimmed)) {
    texts.forEach((text, index) => {
      const from = index ? 0 : text.length - text.data.trimStart().length
      const to = index < texts.length - 1 ? text.length : text.data.trimEnd().length
      text.before(text.data.slice(0, from))
      text.after(text.data.slice(to))
      text.data = text.data.slice(from, to)
      wrap([text], create(line, 'code'))
    })
  }
}

/** Makes code of text in a font of fixed width: a block of several lines, and a span of anything less. */
export function readMonospace(body: HTMLElement): void {
  // On a site that is all in such a font, headings and links too, the font says nothing.
  if ((body.querySelector(HEADINGS) || hasLink(body)) && textsIn(body).filter(textOf).every(isMonospace)) return
  const lines = `p, ${HEADINGS}`
  if (
    !body.querySelector(`${lines}, pre, hr`) &&
    body.querySelector('br') &&
    textsIn(body).filter(textOf).every(isSetAsCode)
  )
    wrap([...body.childNodes], create(body, 'p'))
  containersIn(body).forEach(joinCodeLines)
  const paragraphs = all(body, lines)
  for (const line of paragraphs.length ? paragraphs : [body]) markCodeSpans(line)
}
