import { float } from './float.ts'
import { formatKeys } from './keys.ts'

/** Shows an element's tooltip inside `root`, until the returned function is called. */
export function showTooltip(target: HTMLElement, root: Element): () => void {
  const { tooltip = '', keys } = target.dataset
  const element = Object.assign(document.createElement('div'), { className: 'rme-tooltip', popover: 'manual' })
  // The control's own name already says the same.
  element.setAttribute('aria-hidden', 'true')
  element.append(tooltip)
  if (keys) element.append(Object.assign(document.createElement('kbd'), { textContent: formatKeys(keys) }))
  root.append(element)
  const stop = float(element, target, target.closest('.rme-toolbar') ? 'bottom' : 'top')
  return () => {
    stop()
    element.remove()
  }
}
