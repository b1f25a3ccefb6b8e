import { type Placement, useDismiss, useFloatingRootContext, useInteractions } from '@floating-ui/react'
import { activeElement, getTabbableOptions } from '@floating-ui/react/utils'
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useMemo, useRef } from 'react'
import { createPortal } from 'react-dom'
import { tabbable } from 'tabbable'
import { type Anchor, elementOf, float } from './float.ts'
import { focusedIn } from './focus.ts'
import { isComposing } from './keys.ts'

export interface PopoverProps {
  /** Give the same object on each render, or it is placed again. */
  anchor: Anchor
  /** @default 'bottom-start' */
  placement?: Placement
  /** Makes it a dialog of this name, which takes the focus, keeps Tab inside and gives the focus back. */
  label?: string
  className?: string
  /** An element outside it that has the focus while it is in use, as a field has for its suggestions. */
  field?: Element
  /** Called on Escape inside it or its `field`, and on a press outside it and its anchor. */
  onClose?(reason: 'escape' | 'outside'): void
  children: ReactNode
}

const tabStops = (element: Element) => tabbable(element, getTabbableOptions())

/** Makes Tab go round from the last control to the first, and back. */
function keepTabInside(event: KeyboardEvent): void {
  if (event.key !== 'Tab' || event.defaultPrevented || isComposing(event.nativeEvent)) return
  const stops = tabStops(event.currentTarget)
  const [last, first] = event.shiftKey ? [stops[0], stops.at(-1)] : [stops.at(-1), stops[0]]
  if (last && event.target !== last && event.target !== event.currentTarget) return
  event.preventDefault()
  first?.focus()
}

/** A floating panel, drawn inside the editor's root so that it has the theme. Render it only while it is open. */
export function Popover(props: PopoverProps): ReactNode {
  const { anchor, placement = 'bottom-start', label, className = '', field, onClose, children } = props
  const ref = useRef<HTMLDivElement>(null)
  const isDialog = label !== undefined

  useLayoutEffect(() => {
    if (ref.current) return float(ref.current, anchor, placement)
  }, [anchor, placement])

  // Not FloatingFocusManager: it moves the focus a frame later, so a quick next key would go into the page.
  useLayoutEffect(() => {
    const element = ref.current
    if (!element) return
    const before = activeElement(element.ownerDocument)
    const wanted = element.querySelector<HTMLElement>('[data-autofocus]')
    const first = wanted ?? (isDialog ? (tabStops(element)[0] ?? element) : undefined)
    first?.focus({ preventScroll: true })
    return () => {
      if (focusedIn(element) && before instanceof HTMLElement) before.focus({ preventScroll: true })
    }
  }, [isDialog])

  // On the window, so that Escape closes only this popover, and not also the panel or text that has its `field`.
  useLayoutEffect(() => {
    const onKeyDown = (event: globalThis.KeyboardEvent) => {
      if (event.key !== 'Escape' || !onClose || isComposing(event) || !(focusedIn(ref.current) || focusedIn(field)))
        return
      event.preventDefault()
      event.stopImmediatePropagation()
      onClose('escape')
    }
    window.addEventListener('keydown', onKeyDown, true)
    return () => window.removeEventListener('keydown', onKeyDown, true)
  }, [field, onClose])

  const dismiss = useDismiss(useFloatingRootContext({ open: true, elements: { reference: null, floating: null } }), {
    escapeKey: false,
    // Called for a press outside this popover and those that it has opened. We close here, because the hook goes on to
    // ignore any press inside a host's dialog that is itself made with Floating UI.
    outsidePress(event) {
      if (!(anchor instanceof Element && event.composedPath().includes(anchor))) onClose?.('outside')
      return false
    },
  })
  const { getFloatingProps } = useInteractions([dismiss])

  // Looked up once, so that the popover stays open if its anchor is removed.
  const root = useMemo(() => elementOf(anchor).closest('.rme'), [anchor])
  if (!root) return null
  return createPortal(
    <div
      {...getFloatingProps({ onKeyDown: isDialog ? keepTabInside : undefined })}
      ref={ref}
      popover="manual"
      className={`rme-popover ${className}`}
      role={isDialog ? 'dialog' : undefined}
      aria-label={label}
      tabIndex={isDialog ? -1 : undefined}
    >
      {children}
    </div>,
    root,
  )
}
