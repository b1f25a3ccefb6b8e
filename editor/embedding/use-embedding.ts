import { useCallback, useEffect, useLayoutEffect, useState, useSyncExternalStore } from 'react'
import { focusedIn } from '../../ui/focus.ts'
import type { ReadmeEditorProps } from '../props.ts'
import type { PageStore } from '../store/page-store.ts'
import type { PaneFocus } from '../store/pane-focus.ts'
import { routeEscape } from './escape.ts'
import { reportFocus } from './focus-events.ts'
import { isInDisabledFieldset, labelText, onLabelClick, watchFieldsets } from './host-form.ts'
import { blockControls, isolateFields } from './isolation.ts'

/** `useLayoutEffect`, of which React 18 warns on a server. */
export const useEffectBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect

/** Runs `listen` once there is a root, and again when one of `keys` changes. Its signal is aborted before that, and on unmounting. */
function useListeners(
  root: HTMLElement | null,
  listen: (root: HTMLElement, signal: AbortSignal) => void,
  keys: unknown[],
) {
  useEffectBeforePaint(() => {
    if (!root) return
    const listening = new AbortController()
    listen(root, listening.signal)
    return () => listening.abort()
  }, [root, ...keys])
}

/** Fits the editor into the host's page. It gives what the host's markup says of the editor, beside its props. */
export function useEmbedding(
  root: HTMLElement | null,
  props: ReadmeEditorProps,
  { store, paneFocus }: { store: PageStore; paneFocus: PaneFocus },
): { disabled: boolean; label: string | undefined } {
  const focus = () => paneFocus.focus()
  const isFieldsetDisabled = useSyncExternalStore(
    useCallback((listener) => watchFieldsets(root, listener), [root]),
    () => !!root && isInDisabledFieldset(root),
    () => false,
  )
  const disabled = !props.readOnly && (!!props.disabled || isFieldsetDisabled)
  const [label, setLabel] = useState<string>()

  useListeners(
    root,
    (element, signal) => {
      isolateFields(element, signal)
      routeEscape(element, store, focus, signal)
      reportFocus(element, store.host, paneFocus, signal)
    },
    [store],
  )
  useEffectBeforePaint(() => void (root && props.autoFocus && !disabled && focus()), [root])
  useListeners(
    root,
    (element, signal) => {
      const readLabel = () => setLabel(labelText(element, props.id))
      readLabel()
      element.addEventListener('focusin', readLabel, { signal })
      onLabelClick(element, props.id, focus, signal)
    },
    [props.id, store],
  )
  useListeners(
    root,
    (element, signal) => {
      if (!disabled) return
      focusedIn(element)?.blur()
      blockControls(element, signal)
    },
    [disabled],
  )
  return { disabled, label }
}
