import type { IconNode } from 'lucide'
import { buttonElement } from '../../../ui/button.tsx'
import type { Anchor } from '../../../ui/float.ts'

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

/** Makes a part of a view that is not the page's content: the caret and a selection pass over it. */
export const chrome: typeof element = (tag, className, ...children) => {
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
export interface ControlOptions {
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
export function control({ className, ...options }: ControlOptions): HTMLButtonElement {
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

/** Calls `action` each time the theme round an element changes. The returned function calls it off. */
export function watchTheme(target: Element, action: () => void): () => void {
  const observer = new MutationObserver(action)
  observer.observe(target.closest('.rme') ?? target, { attributeFilter: ['data-theme'] })
  return () => observer.disconnect()
}

/** Whether an element is in the dark theme. */
export function isDark(target: Element): boolean {
  return target.closest<HTMLElement>('.rme')?.dataset.theme === 'dark'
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

const awaited = new WeakMap<Element, () => void>()
let observer: IntersectionObserver | undefined

// The observer lives as long as the window. Written inside `whenNear`, this would keep the first editor alive with it.
function onSight(entries: IntersectionObserverEntry[]): void {
  for (const entry of entries) if (entry.isIntersecting) awaited.get(entry.target)?.()
}

/** Calls `action` once, when an element comes near the window. The returned function calls it off. */
export function whenNear(target: Element, action: () => void): () => void {
  // The margin does not reach into a scrolling pane or a block that is not laid out, where this fires on sight.
  observer ??= new IntersectionObserver(onSight, { rootMargin: '100% 0px' })
  const stop = () => {
    awaited.delete(target)
    observer?.unobserve(target)
  }
  awaited.set(target, () => {
    stop()
    action()
  })
  observer.observe(target)
  return stop
}
