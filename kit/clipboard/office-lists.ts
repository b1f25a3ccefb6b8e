// Word gives each item of a list as a paragraph, and its web version as a list of one. Both say the item's level.

interface Item {
  /** The element to replace. */
  place: Element
  content: Element
  level: number
  /** The number of an item in a numbered list. */
  number?: number
}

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

function itemOf(element: Element): Item | undefined {
  if (element.matches('li')) {
    const list = element.parentElement!
    const number = list.matches('ol') ? Number(list.getAttribute('start') ?? 1) : undefined
    const place = list.closest('.ListContainerWrapper') ?? list
    return { place, content: element, level: Number(element.getAttribute('data-aria-level')) || 1, number }
  }
  const level = /mso-list:\s*l\d+\s+level(\d+)/i.exec(element.getAttribute('style') ?? '')?.[1]
  if (!level && !/^MsoList(?:Paragraph|Bullet|Number)/.test(element.className)) return
  let marker = takeMarker(element)
  if (!marker) {
    // Outlook and saved pages leave the marker as text.
    const typed = /^\s*([·•§▪o-]|\w{1,3}[.)])\s/.exec(element.textContent ?? '')
    if (!typed && !level) return
    marker = typed?.[1] ?? ''
    if (typed) removeText(element, typed[0].length)
  }
  const number = /\w[.)]$|^\d/.test(marker) ? parseInt(marker, 10) || 1 : undefined
  return { place: element, content: element, level: Number(level ?? 1), number }
}

/** Removes the first characters of a node's text, and gives how many more are to go. */
function removeText(node: ChildNode, count: number): number {
  if (node.nodeType !== node.TEXT_NODE)
    return [...node.childNodes].reduce((left, child) => removeText(child, left), count)
  const text = node.nodeValue!
  node.nodeValue = text.slice(count)
  return Math.max(0, count - text.length)
}

/** Replaces Word's items by nested lists. */
export function nestOfficeLists(body: HTMLElement): void {
  const document = body.ownerDocument
  const items = [...body.querySelectorAll('p, ul > li[data-aria-level], ol > li[data-aria-level]')].flatMap(
    (element) => (element.parentElement?.closest('li') ? [] : (itemOf(element) ?? [])),
  )
  let open: { list: Element; level: number }[] = []
  let previous: Element | undefined
  for (const { place, content, level, number } of items) {
    if (place !== previous && place.previousElementSibling !== previous) open = []
    previous = place
    const tag = number === undefined ? 'ul' : 'ol'
    const outermost = open[0]?.list
    open = open.filter((outer) => outer.level < level || (outer.level === level && outer.list.localName === tag))
    if (open.at(-1)?.level !== level) {
      const list = document.createElement(tag)
      if (number) list.setAttribute('start', String(number))
      if (open.length) open.at(-1)!.list.lastElementChild!.append(list)
      else if (outermost) outermost.after(list)
      else place.before(list)
      open.push({ list, level })
    }
    open
      .at(-1)!
      .list.appendChild(document.createElement('li'))
      .append(...content.childNodes)
  }
  // A list may also have had items with no level, which are still in it.
  for (const { content } of items) content.remove()
  for (const { place } of items) if (!place.querySelector('li')) place.remove()
}
