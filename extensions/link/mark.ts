import { getMarkRange, Mark } from '@tiptap/core'
// Imports only the command types, because TipTap's extension includes its own URL parser.
import type {} from '@tiptap/extension-link'
import type { Attrs } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { dataAttribute } from '../../schema/attributes.ts'
import { command } from '../editing/edit.ts'
import { insertInline } from '../editing/insert-block.ts'
import { linkMapping } from './write.ts'

/** Whether an address is safe to give to a browser: it is relative, or its scheme cannot run code. */
export function isSafeAddress(address: string): boolean {
  // Browsers skip control characters and spaces when they look for the scheme.
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(address.replace(/[^!-\uFFFF]/g, ''))?.[1]
  return !scheme || /^(?:https?|mailto|tel|sms|ftps?|xmpp|doc|ref|changelog|blog|page)$/i.test(scheme)
}

/** The selected ranges, or the link that the caret is in. */
function linkRanges(tr: Transaction): { from: number; to: number }[] {
  const { $from, empty, ranges } = tr.selection
  if (!empty) return ranges.map((range) => ({ from: range.$from.pos, to: range.$to.pos }))
  const link = getMarkRange($from, tr.doc.type.schema.marks.link)
  return link ? [link] : []
}

function setLink(tr: Transaction, { href, title, target }: Attrs): boolean {
  if (typeof href !== 'string' || !href.trim() || !isSafeAddress(href)) return false
  const { schema } = tr.doc.type
  const { link } = schema.marks
  const ranges = linkRanges(tr)
  if (!ranges.length) {
    if (!insertInline(tr, schema.text(href.trim()))) return false
    ranges.push({ from: tr.selection.from - href.trim().length, to: tr.selection.from })
  }
  for (const { from, to } of ranges) {
    const old = link.isInSet(tr.doc.nodeAt(from)?.marks ?? [])?.attrs
    const given = {
      title: title === undefined ? old?.title : title,
      target: target === undefined ? old?.target : target,
    }
    const attrs = { href: href.trim(), title: given.title || null, target: given.target || null, props: old?.props }
    tr.addMark(from, to, link.create(attrs))
  }
  return ranges.some(({ from, to }) => tr.doc.rangeHasMark(from, to, link))
}

function unsetLink(tr: Transaction): boolean {
  for (const { from, to } of linkRanges(tr)) tr.removeMark(from, to, tr.doc.type.schema.marks.link)
  return tr.docChanged
}

/**
 * A link in any form, `<a>` and `<Anchor>` too. One that takes its address from a definition has a `reference` and no
 * `href`. Any address is kept, but only a safe one reaches the browser.
 */
export const Link = Mark.create({
  name: 'link',
  priority: 1000,
  keepOnSplit: false,
  inclusive: false,

  readerText: ['title'],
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

  addCommands: () => ({
    setLink: (attributes) => command((tr) => setLink(tr, attributes)),
    toggleLink: (attributes) => command((tr) => unsetLink(tr) || (!!attributes && setLink(tr, attributes))),
    unsetLink: () => command(unsetLink),
  }),

  mdast: linkMapping,
})
