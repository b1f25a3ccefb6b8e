// Word gives each item of a list as a paragraph, and its web version as a list of one. Both say the item's level.
import { blocksIn, containersIn, create, isBlank, removeText } from '../../../extensions/editing/pasted-html.ts'
import { pointsOf, styleOf } from './styles.ts'

interface Item {
  content: Element
  level: number
  tag: 'ul' | 'ol'
  /** The number that it showed, if that can be told. */
  number?: number
}

/** A list that more items may be added to, and the indent of its last one. */
interface OpenList {
  list: Element
  level: number
  indent: number
}

const LIST_STYLE = /^MsoList(?:Paragraph|Bullet|Number|Continue)/

/** Word's indent for each level, in points. */
const STEP = 36

/** Removes the bullet or number that Word types before an item for programs that have no lists, and returns it. */
function takeMarker(paragraph: Element): string {
  const nodes = [...paragraph.childNodes]
  const commentAfter = (from: number, word: string): number =>
    nodes.findIndex((node, at) => at > from && node.nodeType === node.COMMENT_NODE && node.nodeValue!.includes(word))
  // Pictures and bookmarks have such comments too, in the middle of the text.
  const start = commentAfter(-1, 'supportLists')
  const between = start < 0 ? [] : nodes.slice(start + 1, Math.max(start, commentAfter(start, 'endif')))
  const ignored = [...paragraph.querySelectorAll('[style]')].filter((span) =>
    /mso-list:\s*ignore/i.test(span.getAttribute('style')!),
  )
  const marker = ignored.length ? ignored : between.filter((node) => node.nodeType !== node.COMMENT_NODE)
  for (const node of marker) node.remove()
  return marker
    .map((node) => node.textContent)
    .join('')
    .trim()
}

/** The last number of a marker such as `2.` or `1.3`, or the place of its letter. `i`, `v` and `x` may be numerals. */
function numberOf(marker: string): number | undefined {
  const [, digits, letter] = /(\d+)\D*$|^\(?([a-hj-uwyz])[.)]$/i.exec(marker) ?? []
  return digits ? Number(digits) : letter ? parseInt(letter, 36) - 9 : undefined
}

/** The items that a block stands for, if it is one of Word's. */
function itemsOf(block: Element): Item[] {
  if (block.matches('ul, ol')) {
    const items = [...block.children]
    if (!block.closest('.ListContainerWrapper') && !items.some((item) => item.hasAttribute('data-aria-level')))
      return []
    return items.map((content, index) => ({
      content,
      level: Number(content.getAttribute('data-aria-level') ?? content.getAttribute('aria-level')) || 1,
      tag: block.matches('ol') ? 'ol' : 'ul',
      number: block.hasAttribute('start') ? Number(block.getAttribute('start')) + index : undefined,
    }))
  }
  const level = /level(\d+)/.exec(styleOf(block, 'mso-list'))?.[1]
  if (!block.matches('p') || (!level && !LIST_STYLE.test(block.className))) return []
  let marker = takeMarker(block)
  if (!marker) {
    // Outlook and saved pages leave the marker as text.
    const typed = /^\s*([·•§▪o-]|(?:\d{1,3}|[a-zA-Z]|[ivx]+)[.)])\s/.exec(block.textContent)
    if (!typed && !level) return []
    marker = typed?.[1] ?? ''
    if (typed) removeText(block, typed[0].length)
  }
  const tag = /\w[.)]$|^\d/.test(marker) ? 'ol' : 'ul'
  return [{ content: block, level: Number(level ?? 1), tag, number: numberOf(marker) }]
}

/** How many of the open lists a paragraph with no marker is inside. Word shows that by its indent alone. */
function depthOf(block: Element, open: OpenList[]): number {
  if (!block.matches('p')) return 0
  const indent = pointsOf(block, 'margin-left')
  if (!LIST_STYLE.test(block.className)) return open.findLastIndex((list) => Math.abs(list.indent - indent) < 1) + 1
  return Math.min(open.length, open.findLastIndex((list) => list.indent < (indent || STEP) + 1) + 1 || 1)
}

function nestItems(container: Element): void {
  let open: OpenList[] = []
  for (const block of blocksIn(container)) {
    const items = itemsOf(block)
    if (!items.length && !isBlank(block)) {
      open = open.slice(0, depthOf(block, open))
      open.at(-1)?.list.lastElementChild!.append(block)
    }
    for (const { content, level, tag, number } of items) {
      const outermost = open[0]?.list
      open = open.filter((outer) => outer.level < level || (outer.level === level && outer.list.localName === tag))
      if (open.at(-1)?.level !== level) {
        const list = create(block, tag)
        if (open.length) open.at(-1)!.list.lastElementChild!.append(list)
        else if (outermost) outermost.after(list)
        else block.before(list)
        open.push({ list, level, indent: 0 })
      }
      const innermost = open.at(-1)!
      innermost.indent = pointsOf(content, 'margin-left') || level * STEP
      const item = innermost.list.appendChild(content.matches('li') ? content : create(block, 'li', content))
      if (number !== undefined) item.setAttribute('value', String(number))
    }
    if (items.length && !block.matches('p')) block.remove()
  }
}

/** Replaces Word's items by nested lists. */
export function nestOfficeLists(body: HTMLElement): void {
  for (const container of containersIn(body)) if (!container.closest('li')) nestItems(container)
}
