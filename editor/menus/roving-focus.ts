import { type RefObject, useEffect, useRef } from 'react'
import { logicalKey, stepOf } from '../../ui/keys.ts'
import { watchSize } from '../../ui/observe.ts'

function rove(element: HTMLElement, axis: 'row' | 'column'): () => void {
  let current: HTMLElement | undefined
  const all = () => Array.from(element.querySelectorAll<HTMLElement>('button, a[href]'))
  const usable = () =>
    all().filter(
      (button) => !button.matches(':disabled, [data-folded], [data-folded] *') && button.getClientRects().length,
    )

  const refresh = () => {
    const buttons = usable()
    const stop = current && buttons.includes(current) ? current : buttons[0]
    for (const button of all()) button.tabIndex = button === stop ? 0 : -1
  }
  const onFocus = ({ target }: FocusEvent) => {
    current = all().find((button) => button === target) ?? current
    refresh()
  }
  const onKeyDown = (event: KeyboardEvent) => {
    const buttons = usable()
    const index = buttons.indexOf(event.target as HTMLElement)
    const next = stepOf(logicalKey(event.key, element), index, buttons.length, axis)
    if (index < 0 || next === undefined || event.altKey || event.metaKey) return
    event.preventDefault()
    buttons[next].focus()
  }

  // Buttons come and go with the host's own renders, and are hidden as the editor narrows.
  const changes = new MutationObserver(refresh)
  changes.observe(element, { childList: true, subtree: true, attributeFilter: ['disabled', 'data-folded'] })
  // The observer makes the first refresh, after layout. Calling `refresh` here would force an early layout.
  const stopSizes = watchSize(element, refresh)
  element.addEventListener('focusin', onFocus)
  element.addEventListener('keydown', onKeyDown)
  return () => {
    changes.disconnect()
    stopSizes()
    element.removeEventListener('focusin', onFocus)
    element.removeEventListener('keydown', onKeyDown)
  }
}

/** Makes the buttons in an element one stop for Tab, with the arrows moving among them. Fields keep their own keys. */
export function useRovingFocus<T extends HTMLElement>(axis: 'row' | 'column'): RefObject<T | null> {
  const ref = useRef<T>(null)
  useEffect(() => (ref.current ? rove(ref.current, axis) : undefined), [axis])
  return ref
}
