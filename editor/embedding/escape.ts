import { Extension } from '@tiptap/core'
import { Plugin } from '@tiptap/pm/state'
import { isInTable } from '@tiptap/pm/tables'
import { isItem, isLiteral } from '../../schema/traits.ts'
import { focusedIn } from '../../ui/focus.ts'
import { isComposing } from '../../ui/keys.ts'
import type { PageStore } from '../store/page-store.ts'

const copies = new WeakSet<Event>()

/** Whether an event is the copy of an Escape that only the editor is to hear. */
export const isEscapeCopy = (event: Event): boolean => copies.has(event)

/**
 * A copy of an Escape. No event can reach the editor without passing the capture listeners on the document, so to those
 * the copy reads as an unidentified key. Our popovers listen on the window.
 */
function copyOf(event: KeyboardEvent, root: Element): KeyboardEvent {
  const { ctrlKey, metaKey, altKey, shiftKey, bubbles, cancelable, composed } = event
  const copy = new KeyboardEvent('keydown', { ctrlKey, metaKey, altKey, shiftKey, bubbles, cancelable, composed })
  const isHosts = (listener: EventTarget | null) => listener instanceof Node && !root.contains(listener)
  for (const [name, value, masked] of [
    ['key', 'Escape', 'Unidentified'],
    ['code', 'Escape', ''],
    ['keyCode', 27, 0],
  ] as const) {
    Object.defineProperty(copy, name, { get: () => (isHosts(copy.currentTarget) ? masked : value) })
  }
  copies.add(copy)
  return copy
}

/** Whether Tab indents or moves among cells at the caret, so that the writer needs "Escape, then Tab" to leave. */
function usesTab({ editor, selection }: PageStore): boolean {
  if (!editor?.isEditable) return false
  if (selection.rawPane?.isActive || isInTable(editor.state)) return true
  const { $from } = editor.state.selection
  return isLiteral($from.parent) || Array.from({ length: $from.depth }, (_, depth) => $from.node(depth)).some(isItem)
}

/**
 * Gives each Escape to the editor first, and to the host only if the editor has no use for it. A host's dialog may close
 * on an Escape that it captures on the document, as Radix's does, which is before any element hears it. So we take the key
 * on the window, and try a copy on the editor.
 *
 * A handler claims the key with `preventDefault`. In a panel or field it is always ours, and by default goes back to the
 * text.
 */
export function routeEscape(root: Element, store: PageStore, focusText: () => void, signal: AbortSignal): void {
  /** Whether the last thing that the writer did was an Escape in the text that no handler claimed. */
  let wasUnclaimed = false

  function takes(event: KeyboardEvent, target: Element): boolean {
    const isInText = !!target.closest('.rme-content, .cm-content') && !target.matches('input, textarea, select')
    const hadPopover = !!root.querySelector(':scope > .rme-popover')
    const isClaimed = !target.dispatchEvent(copyOf(event, root))
    if (!isClaimed && !isInText && focusedIn(root) === target) focusText()
    const isSecond = wasUnclaimed
    wasUnclaimed = isInText && !isClaimed
    return !wasUnclaimed || event.repeat || (!isSecond && (hadPopover || usesTab(store)))
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') wasUnclaimed = false
    if (event.key !== 'Escape' || isEscapeCopy(event)) return
    const target = focusedIn(root)
    if (!target) return
    // An input method uses Escape to drop what is being composed, which `preventDefault` could stop.
    if (isComposing(event)) return event.stopImmediatePropagation()
    if (!takes(event, target)) return
    event.preventDefault()
    event.stopImmediatePropagation()
  }

  window.addEventListener('keydown', onKeyDown, { capture: true, signal })
  for (const type of ['pointerdown', 'focusout']) root.addEventListener(type, () => (wasUnclaimed = false), { signal })
}

/** ProseMirror cancels every Escape, so a host's `<dialog>` would never close. With this it cancels only one that it used. */
export const UnusedEscape = Extension.create({
  name: 'readmeUnusedEscape',
  // After every other `handleDOMEvents`, since this one ends the event's handling.
  priority: 1,
  addProseMirrorPlugins: () => [
    new Plugin({
      props: {
        handleDOMEvents: {
          keydown(view, event) {
            if (event.key !== 'Escape' || isComposing(event) || !view.editable) return false
            if (view.someProp('handleKeyDown', (handle) => handle(view, event))) event.preventDefault()
            return true
          },
        },
      },
    }),
  ],
})
