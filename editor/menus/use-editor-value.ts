import type { Editor } from '@tiptap/core'
import { useCallback, useSyncExternalStore } from 'react'

/**
 * Something read from the editor after each transaction, focus and blur. The component renders only when it changes,
 * so `read` must give a primitive, or an object that stays the same.
 */
export function useEditorValue<T>(editor: Editor, read: () => T): T {
  const subscribe = useCallback(
    (listener: () => void) => {
      editor.on('transaction', listener)
      return () => void editor.off('transaction', listener)
    },
    [editor],
  )
  return useSyncExternalStore(subscribe, read, read)
}
