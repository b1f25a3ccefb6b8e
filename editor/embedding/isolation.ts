import type { DOMAttributes, SyntheticEvent } from 'react'
import { topBars } from '../../ui/bars.ts'
import { viewsAround } from '../views/view.ts'
import { isEscapeCopy } from './escape.ts'

const stop = (event: Event | SyntheticEvent) => event.stopPropagation()

/**
 * For the editor's root. They keep our fields' events, and each key that we have handled, from the host's handlers. All
 * that is in the root is rendered through a portal, so React runs its handlers there, and the DOM's event stops there too.
 */
export const STOPPED_AT_ROOT: DOMAttributes<HTMLElement> = {
  onChange: stop,
  onInput: stop,
  onReset: stop,
  onSubmit: stop,
  onKeyDown(event) {
    if (event.nativeEvent.defaultPrevented || isEscapeCopy(event.nativeEvent)) stop(event)
  },
}

const FIELDS = 'input, textarea, select, button:not([type="button"])'

/** ProseMirror redraws what it drew itself when an attribute changes, so in the page only a view's own fields can be changed. */
function isOursToChange(field: Element): boolean {
  const content = field.closest('.ProseMirror')
  const [view] = content ? viewsAround(field, content) : []
  return !content || (!!view && !view.contentDOM?.contains(field))
}

/** With a `form` attribute that names no form, a field is not reset, validated or submitted, and Enter in it submits nothing. */
function disown(added: Element, root: Element): void {
  for (const field of [added, ...added.querySelectorAll(FIELDS)]) {
    if (!field.matches(FIELDS) || field.matches('[form], .rme-value')) continue
    if (!root.contains(field.closest('form')) && isOursToChange(field)) field.setAttribute('form', '')
  }
}

/** Keeps every field in the editor, now and later, out of a form that the host has round it. */
export function isolateFields(root: Element, signal: AbortSignal): void {
  // React has no event for a `change` that repeats an `input`.
  root.addEventListener('change', stop, { signal })
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records)
      for (const added of addedNodes) if (added instanceof Element) disown(added, root)
  })
  observer.observe(root, { childList: true, subtree: true })
  signal.addEventListener('abort', () => observer.disconnect())
  disown(root, root)
}

/** Keeps the pointer and the focus from every control of a disabled editor. Its text can still be scrolled, read and copied. */
export function blockControls(root: Element, signal: AbortSignal): void {
  const options = { capture: true, signal }
  for (const bar of topBars(root)) {
    bar.setAttribute('inert', '')
    signal.addEventListener('abort', () => bar.removeAttribute('inert'))
  }
  for (const type of ['pointerdown', 'mousedown', 'dblclick', 'drop']) root.addEventListener(type, stop, options)
  root.addEventListener('click', (event) => (stop(event), event.preventDefault()), options)
  root.addEventListener('focusin', (event) => (stop(event), (event.target as HTMLElement).blur()), options)
}
