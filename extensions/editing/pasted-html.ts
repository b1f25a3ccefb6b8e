// Helpers for the passes that rewrite pasted HTML.
export const HEADINGS = 'h1, h2, h3, h4, h5, h6'

/** The elements under a root that match a selector, in document order. */
export const all = (root: Element, selector: string): HTMLElement[] => [...root.querySelectorAll<HTMLElement>(selector)]

export const isElement = (node?: Node | null): node is HTMLElement => node?.nodeType === 1
export const isText = (node?: Node | null): node is Text => node?.nodeType === 3

/** Whether a node is an element that matches a selector. */
export const matches = (node: Node | null | undefined, selector: string): boolean =>
  isElement(node) && node.matches(selector)

/** A node's text, without the white space at its ends. A comment has none. */
export const textOf = (node: Node): string => (isElement(node) || isText(node) ? node.textContent.trim() : '')

/** Whether a node shows nothing but white space. */
export function isBlank(node: Node): boolean {
  const pictures = 'img, hr, input'
  return !textOf(node) && !(isElement(node) && (node.matches(pictures) || node.querySelector(pictures)))
}

/** The text nodes under a node, in document order. */
export function textsIn(node: Node): Text[] {
  return isText(node) ? [node] : [...node.childNodes].flatMap(textsIn)
}

/** A new element in the document of `owner`. */
export function create(owner: Node, tag: string, ...content: (Node | string)[]): HTMLElement {
  const element = owner.ownerDocument!.createElement(tag)
  for (const child of content) element.append(child)
  return element
}

/** Makes an element one that the schema reads as a node of some type, with these attributes. */
export function asNode(element: HTMLElement, type: string, attrs: Record<string, string> = {}): HTMLElement {
  element.dataset.type = type
  for (const [name, value] of Object.entries(attrs)) element.setAttribute(`data-rme-${name}`, JSON.stringify(value))
  return element
}

/** Puts an element's children in its place. */
export const unwrap = (element: Element): void => element.replaceWith(...element.childNodes)

/** Puts some siblings inside a wrapper that takes their place. */
export function wrap(nodes: readonly ChildNode[], wrapper: HTMLElement): HTMLElement {
  nodes[0].before(wrapper)
  for (const node of nodes) wrapper.append(node)
  return wrapper
}

/** Puts an element's content inside a new element, and returns that. */
export function wrapContent(element: Element, tag: string): HTMLElement {
  return element.appendChild(create(element, tag, ...element.childNodes))
}

/** Replaces an element by one with another tag, and the same content, style and names. */
export function rename(element: Element, tag: string): HTMLElement {
  const renamed = create(element, tag, ...element.childNodes)
  for (const name of ['style', 'class', 'id'])
    if (element.hasAttribute(name)) renamed.setAttribute(name, element.getAttribute(name)!)
  element.replaceWith(renamed)
  return renamed
}

/** Removes the first characters of a node's text. */
export function removeText(node: Node, count: number): void {
  for (const text of textsIn(node)) {
    const { length } = text
    if (count > 0) text.data = text.data.slice(count)
    count -= length
  }
}

/** The stretches of neighbouring items that pass a test. */
export function runsOf<Item>(items: Iterable<Item>, test: (item: Item) => boolean): Item[][] {
  const runs: Item[][] = [[]]
  for (const item of items) {
    if (test(item)) runs.at(-1)!.push(item)
    else runs.push([])
  }
  return runs.filter((run) => run.length)
}

/** The blocks of a container as a reader meets them, whatever `div`s are round them. */
export function blocksIn(container: Element): Element[] {
  return [...container.children].flatMap((child) => (child.matches('div:not([data-type])') ? blocksIn(child) : child))
}

/** The body, and each element in it that holds blocks of its own. */
export const containersIn = (body: Element): Element[] => [body, ...all(body, 'li, td, th, blockquote, div[data-type]')]

/** Blocks that stand for something in the document. They stay blocks whatever their style. */
export const STRUCTURE = `p, ${HEADINGS}, pre, hr, blockquote, ul, ol, li, table, caption, thead, tbody, tfoot, tr, td, th, figure, figcaption`

const codeLines = (pre: Element): ChildNode[][] =>
  pre.textContent.split('\n').map((line) => [create(pre, 'code', line)])

/** Turns the blocks inside an element into lines of its own text. */
export function flatten(element: Element): void {
  const lines = (parent: Element): ChildNode[][] => {
    const blocks = [...parent.children].filter((child) => child.matches(`div, ${STRUCTURE}`))
    return blocks.length ? blocks.flatMap(lines) : parent.matches('pre') ? codeLines(parent) : [[...parent.childNodes]]
  }
  const shown = lines(element).filter((line) => !line.every(isBlank))
  element.replaceChildren(...shown.flatMap((line) => [create(element, 'br'), ...line]).slice(1))
}
