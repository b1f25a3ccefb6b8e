import type { DOMOutputSpec } from '@tiptap/pm/model'
import type { Html, HtmlAttributes } from '../schema/static-html.ts'
import { runsScript } from '../ui/address.ts'

const NAME = /^[a-z][\w:.-]*$/i
const VOID = new Set('area br col hr img input source track wbr'.split(' '))
/** These run code, restyle the host's page, or have content that is not parsed as HTML. */
const REFUSED = new Set('base embed link meta noembed noframes noscript object plaintext script style xmp'.split(' '))
const ADDRESS = /^(?:action|formaction|href|poster|src|xlink:href)$/i

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const escape = (text: string) => text.replace(/[&<>"]/g, (character) => ENTITIES[character])

/** A syntax may pass on what a page wrote, so each attribute is checked here, whoever rendered it. */
function isSafe(tag: string, name: string, value: string): boolean {
  // `data-rme-…` holds a node's attributes for the clipboard, among them some that no reader sees.
  if (!NAME.test(name) || /^(?:on|srcdoc$|data-rme-)/i.test(name)) return false
  return !ADDRESS.test(name) || !runsScript(value) || (tag === 'img' && /^data:image\//i.test(value))
}

/** Writes HTML as text. */
export function serialize(html: Html | false | null | undefined): string {
  if (!html || typeof html === 'string') return escape(html || '')
  const [name, attributes, ...children] = html
  const tag = NAME.test(name) && !REFUSED.has(name.toLowerCase()) ? name.toLowerCase() : 'span'
  let start = `<${tag}`
  for (const [key, given] of Object.entries(attributes)) {
    const value = given === true ? '' : String(given)
    if (given !== false && given != null && isSafe(tag, key, value)) start += ` ${key}="${escape(value)}"`
  }
  if (VOID.has(tag)) return `${start}>`
  const inner = children.map(serialize).join('')
  // An HTML parser drops a newline that comes first in `<pre>`.
  return `${start}>${tag === 'pre' && inner.startsWith('\n') ? '\n' : ''}${inner}</${tag}>`
}

/**
 * What a node's or mark's `renderHTML` gave, with the content in its hole.
 *
 * @throws If that was a DOM node.
 */
export function fromSpec(spec: DOMOutputSpec | string, content: Html[]): Html {
  if (typeof spec === 'string') return spec
  if (!Array.isArray(spec)) throw new TypeError('Static HTML needs `renderHTML` to give an array, not a DOM node.')
  const [name, ...rest] = spec as [string, ...unknown[]]
  const hasAttributes = !!rest[0] && typeof rest[0] === 'object' && !Array.isArray(rest[0])
  const children = rest.slice(hasAttributes ? 1 : 0)
  return [
    // A name can follow its namespace.
    name.split(' ').at(-1)!,
    hasAttributes ? (rest[0] as HtmlAttributes) : {},
    ...children.flatMap((child) => (child === 0 ? content : [fromSpec(child as DOMOutputSpec, content)])),
  ]
}
