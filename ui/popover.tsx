import type { Placement } from '@floating-ui/dom'
import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react'
import { createPortal } from 'react-dom'
import { type Anchor, elementOf, float } from './float.ts'
import { isComposing } from './keys.ts'

export interface PopoverProps {
  /** Give the same object on each render, or it is placed again. */
  anchor: Anchor
  /** @default 'bottom-start' */
  placement?: Placement
  /** Makes it a dialog of this name, which takes the focus, keeps Tab inside and gives the focus back. */
  label?: string
  className?: string
  /** Called on Escape inside it, and on a press outside it and its anchor. */
  onClose?(reason: 'escape' | 'outside'): void
  children: ReactNode
}

function tabStops(element: Element): HTMLElement[] {
  const controls = element.querySelectorAll<HTMLElement>('button, input, select, textarea, a[href], [tabindex]')
  return Array.from(controls).filter((control) => control.tabIndex >= 0 && !control.matches(':disabled'))
}

/** A floating panel, drawn inside the editor's root so that it has the theme. Render it only while it is open. */
export function Popover({ anchor, placement, label, className = '', onClose, children }: PopoverProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null)
  const pressInside = useRef<Event>(null)
  const isDialog = label !== undefined

  useLayoutEffect(() => {
    if (ref.current) return float(ref.current, anchor, placement ?? 'bottom-start')
  }, [anchor, placement])

  useLayoutEffect(() => {
    const element = ref.current
    if (!element) return
    const before = document.activeElement
    const wanted = element.querySelector<HTMLElement>('[data-autofocus]')
    const first = wanted ?? (isDialog ? (tabStops(element)[0] ?? element) : undefined)
    first?.focus({ preventScroll: true })
    return () => {
      if (element.contains(document.activeElement) && before instanceof HTMLElement)
        before.focus({ preventScroll: true })
    }
  }, [isDialog])

  useEffect(() => {
    const press = (event: PointerEvent) => {
      const onAnchor = anchor instanceof Element && event.composedPath().includes(anchor)
      if (pressInside.current !== event && !onAnchor) onClose?.('outside')
    }
    // On the window, so that React has seen the event first, also in a popover that this one has opened.
    window.addEventListener('pointerdown', press)
    return () => window.removeEventListener('pointerdown', press)
  }, [anchor, onClose])

  const onKeyDown = (event: KeyboardEvent) => {
    if (isComposing(event.nativeEvent) || event.defaultPrevented) return
    if (event.key === 'Escape' && onClose) {
      event.preventDefault()
      event.stopPropagation()
      onClose('escape')
    } else if (event.key === 'Tab' && isDialog) {
      const stops = tabStops(event.currentTarget)
      const [last, first] = event.shiftKey ? [stops[0], stops.at(-1)] : [stops.at(-1), stops[0]]
      if (last && event.target !== last && event.target !== event.currentTarget) return
      event.preventDefault()
      first?.focus()
    }
  }

  const root = elementOf(anchor).closest('.rme')
  if (!root) return null
  return createPortal(
    <div
      ref={ref}
      popover="manual"
      className={`rme-popover ${className}`}
      role={isDialog ? 'dialog' : undefined}
      aria-label={label}
      tabIndex={isDialog ? -1 : undefined}
      onKeyDown={onKeyDown}
      onPointerDownCapture={(event) => (pressInside.current = event.nativeEvent)}
    >
      {children}
    </div>,
    root,
  )
}
