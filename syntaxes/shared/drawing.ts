import type { Mark, Node } from '@tiptap/pm/model'
import type { SyntaxCanvas, SyntaxField } from '../index.ts'

/** Creates an element. Strings are added as text nodes, never as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Element | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  if (className) made.className = className
  made.append(...children)
  return made
}

/** A link, if the address is safe. A writer's plain click selects it, and one with Ctrl or Cmd follows it. */
export function link(
  { readOnly, linkUrl }: SyntaxCanvas,
  address: string | undefined,
  className: string,
  text: string,
): HTMLElement {
  const href = address && linkUrl(address)
  if (!href) return element('span', className, text)
  const anchor = Object.assign(element('a', className, text), { href, rel: 'noopener noreferrer', draggable: false })
  if (readOnly) return anchor
  anchor.tabIndex = -1
  anchor.addEventListener('click', (event) => event.ctrlKey || event.metaKey || event.preventDefault())
  return anchor
}

/** A button. Like the editor's own buttons, it is a tab stop only in a read-only page. */
export function button({ readOnly }: SyntaxCanvas, className: string, text: string, onClick: () => void): HTMLElement {
  const made = Object.assign(element('button', className, text), { type: 'button', tabIndex: readOnly ? 0 : -1 })
  made.addEventListener('click', onClick)
  return made
}

/** A button that replaces itself with an iframe. Nothing is requested before the click. */
export function frameOnClick(canvas: SyntaxCanvas, src: string, title: string, sandbox?: string): HTMLElement {
  const load = button(canvas, 'rme-syntax-load', `${canvas.say('Load')} ${title}`, () => {
    const frame = Object.assign(element('iframe', 'rme-syntax-frame'), { title, allow: 'fullscreen' })
    if (sandbox) frame.setAttribute('sandbox', sandbox)
    load.replaceWith(Object.assign(frame, { referrerPolicy: 'strict-origin', src }))
  })
  return load
}

/** The form field of a string attribute. An empty field sets `null` if that is the attribute's default. */
export function textField(node: Node | Mark, name: string, label: string): SyntaxField {
  const empty = node.type.spec.attrs?.[name].default === null ? null : ''
  return { label, value: node.attrs[name] ?? '', change: (text: string) => ({ [name]: text.trim() || empty }) }
}
