import type { IconNode } from 'lucide'
import { buttonElement } from './button.tsx'
import type { Anchor } from './float.ts'

type Child = Node | string | false | null | undefined

/** Makes an element. Text is only ever added as text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag)
  if (className) made.className = className
  fill(made, ...children)
  return made
}

/** Replaces an element's children, leaving out those that are absent. */
export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child): child is Node | string => !!child))
}

/** Makes an element of a view that is not the page's content, so the caret and the selection skip it. */
export const uneditable: typeof element = (tag, className, ...children) => {
  const made = element(tag, className, ...children)
  made.contentEditable = 'false'
  return made
}

/** Sets an attribute, or removes it when there is no value. */
export function setAttribute(target: Element, name: string, value: string | false | null | undefined): void {
  if (value) target.setAttribute(name, value)
  else target.removeAttribute(name)
}

/** What a button in a view shows and does. */
export interface ViewButtonOptions {
  icon?: IconNode
  label?: string
  text?: string
  className?: string
  onClick(event: MouseEvent): void
}

/**
 * A button for the pointer. It is no tab stop, or a writer would have to pass hundreds to leave the editor: the
 * keyboard reaches the same through the block's settings.
 */
export function viewButton({ className, ...options }: ViewButtonOptions): HTMLButtonElement {
  const button = buttonElement(options)
  button.tabIndex = -1
  button.contentEditable = 'false'
  if (className) button.classList.add(...className.split(' '))
  return button
}

/** Whether a node of the DOM is laid out, and so can hold the caret. */
export function isShown(node: Node): boolean {
  const box = node instanceof Element ? node : node.parentElement
  return !!box?.getClientRects().length
}

/** Gives an element the text that the style sheet shows in its empty child. */
export function setHint(target: HTMLElement, hint: string): void {
  target.style.setProperty('--hint', JSON.stringify(hint))
}

/** Says that a box which scrolls is part of the editable text, where the caret scrolls it and no tab stop is needed. */
export function scrollsWithCaret(box: HTMLElement): void {
  box.setAttribute('contenteditable', 'inherit')
}

const TALL = 240

/** An anchor for an element that may be taller than the window: of a tall one, only the first part that is in sight. */
export function topOf(target: Element): Anchor {
  return {
    contextElement: target,
    getBoundingClientRect() {
      const box = target.getBoundingClientRect()
      if (box.height <= TALL) return box
      const top = Math.min(Math.max(box.top, TALL / 2), box.bottom)
      return new DOMRect(box.left, top, box.width, 1)
    },
  }
}

/** Whether an event belongs to a control inside `root`, and so is not for the editor to handle. */
export function isControlEvent({ target, type }: Event, root: Element): boolean {
  const own = target instanceof Element && target.closest('button, input, textarea, select, [data-own-events]')
  return !!own && root.contains(own) && !/^(drag|drop)/.test(type)
}
