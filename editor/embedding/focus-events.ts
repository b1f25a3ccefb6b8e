import { focusedIn } from '../../ui/focus.ts'
import type { Host } from '../host.ts'
import type { PaneFocus } from '../store/pane-focus.ts'

/** Calls `onFocus` and `onBlur` when the focus comes into the editor and leaves it, and not for a move inside it. */
export function reportFocus(root: HTMLElement, host: Host, paneFocus: PaneFocus, signal: AbortSignal): void {
  let isInside = !!focusedIn(root)
  function report(inside: boolean, event: FocusEvent): void {
    if (signal.aborted || inside === isInside) return
    isInside = inside
    host.guard(() => host.props[inside ? 'onFocus' : 'onBlur']?.(event))
  }
  function onFocusOut(event: FocusEvent): void {
    if (event.relatedTarget instanceof Node) return report(root.contains(event.relatedTarget), event)
    // The focus is nowhere for a moment when a menu closes, and for longer while a pane is loading.
    setTimeout(() => focusedIn(root) || paneFocus.isPending || report(false, event))
  }
  root.addEventListener('focusin', (event) => report(true, event), { signal })
  root.addEventListener('focusout', onFocusOut, { signal })
}
