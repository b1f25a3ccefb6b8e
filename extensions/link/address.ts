import type { Mark, Node } from '@tiptap/pm/model'
import { identifierOf } from './label.ts'
import { isSafeAddress } from './mark.ts'

const SECTIONS: Record<string, string> = {
  doc: 'docs',
  ref: 'reference-link',
  changelog: 'changelog',
  blog: 'changelog',
  page: 'page',
}

/** Where a link leads on the published page, or nothing if a browser must not be given it. */
export function publishedAddress(href: string): string | undefined {
  const [, scheme, slug] = /^(doc|ref|changelog|blog|page):([\w-]*(?:#.*)?)$/.exec(href) ?? []
  if (scheme) return `/${SECTIONS[scheme]}/${slug}`
  return href && isSafeAddress(href) ? href : undefined
}

/** Whether an address names another page of the project: it is relative, or has one of ReadMe's schemes. */
export function isPageAddress(href: string): boolean {
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(href)?.[1]
  return scheme ? Object.hasOwn(SECTIONS, scheme.toLowerCase()) : /^(?!#|\/\/)\S/.test(href) && isSafeAddress(href)
}

/** An address on the web, as opposed to a relative one or one of another scheme. */
export function webAddress(address: string | null | undefined): URL | undefined {
  try {
    const url = new URL(address?.replace(/^\/\//, 'https://') ?? '')
    return /^https?:$/.test(url.protocol) ? url : undefined
  } catch {
    return undefined
  }
}

/** Makes an element lead to an address from the page, if that is safe. */
export function setLink(anchor: HTMLAnchorElement, href: string, target?: string | null): void {
  const address = publishedAddress(href)
  if (address) anchor.href = address
  else anchor.removeAttribute('href')
  anchor.dataset.address = href
  anchor.rel = 'noopener noreferrer'
  // Any other target could name one of the host's own frames.
  if (target === '_blank') anchor.target = target
  else anchor.removeAttribute('target')
}

/** Where a link leads. For a reference link that is the address of the first definition with its label, if any. */
export function addressOf(doc: Node, { attrs }: Mark): string | undefined {
  if (attrs.reference === null) return attrs.href ?? ''
  let href: string | undefined
  doc.descendants((node) => {
    if (node.type.name === 'definition' && identifierOf(node.attrs.label) === identifierOf(attrs.reference)) {
      href ??= node.attrs.href
    }
    return href === undefined && !node.isTextblock
  })
  return href
}
