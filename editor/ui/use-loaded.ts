import type { Editor } from '@tiptap/core'
import { useEffect, useState } from 'react'
import { hostOf } from '../host.ts'

const loaded = new WeakMap<() => Promise<unknown>, unknown>()

/**
 * What `load` gives, once it has arrived. Define `load` outside the component. It is called when `wanted` is truthy.
 * A failure goes to the host's `onError`, and the next change of `wanted` tries again.
 */
export function useLoaded<T>(editor: Editor, load: () => Promise<T>, wanted: unknown): T | undefined {
  const [, setArrived] = useState(false)
  const value = loaded.get(load) as T | undefined
  useEffect(() => {
    if (!wanted || value) return
    load().then((module) => {
      loaded.set(load, module)
      setArrived(true)
    }, hostOf(editor).report)
  }, [editor, load, wanted, value])
  return value
}
