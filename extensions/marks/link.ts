import { Link as BaseLink } from '@tiptap/extension-link'
import { dataAttribute } from '../attributes.ts'
import { linkMapping } from './link-mdast.ts'

/** Whether a browser may be given an address: it is relative, or its scheme runs nothing. */
export function isSafeAddress(address: string): boolean {
  // Browsers skip control characters and spaces when they look for the scheme.
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(address.replace(/[^!-\uFFFF]/g, ''))?.[1]
  return !scheme || /^(?:https?|mailto|tel|sms|ftps?|xmpp|doc|ref|changelog|blog|page)$/i.test(scheme)
}

/**
 * A link in any form, `<a>` and `<Anchor>` too. One that takes its address from a definition has a `reference` and no
 * `href`. Any address is kept, but only a safe one reaches the browser.
 */
export const Link = BaseLink.extend({
  inclusive: false,

  addAttributes: () => ({
    href: dataAttribute('href', null, (element) => element.getAttribute('href')),
    title: dataAttribute('title', null, (element) => element.getAttribute('title') || null),
    target: dataAttribute('target', null),
    reference: dataAttribute('reference', null),
    props: dataAttribute('props', {}),
  }),

  parseHTML: () => [{ tag: 'a[href]' }, { tag: 'a[data-type="link"]' }],
  renderHTML({ mark, HTMLAttributes }) {
    const { href, title } = mark.attrs
    const safe = typeof href === 'string' && isSafeAddress(href) ? href : null
    return ['a', { ...HTMLAttributes, 'data-type': 'link', href: safe, title, rel: 'noopener noreferrer' }, 0]
  },

  mdast: linkMapping,
}).configure({ openOnClick: false, autolink: false, linkOnPaste: false })
