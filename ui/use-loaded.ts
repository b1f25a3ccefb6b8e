import { useEffect, useState } from 'react'

const loaded = new WeakMap<() => Promise<unknown>, unknown>()

/**
 * What `load` gives, once it has arrived. Define `load` outside the component. It is called when `wanted` is truthy.
 * A failure goes to `onError`, and the next change of `wanted` tries again.
 */
export function useLoaded<T>(
  load: () => Promise<T>,
  wanted: unknown,
  onError: (error: unknown) => void,
): T | undefined {
  const [, setArrived] = useState(false)
  const value = loaded.get(load) as T | undefined
  useEffect(() => {
    if (!wanted || value) return
    load().then((module) => {
      loaded.set(load, module)
      setArrived(true)
    }, onError)
  }, [load, wanted, value, onError])
  return value
}

/** Loads ahead of need, so that `useLoaded` gives the result on its first render. */
export async function preload(load: () => Promise<unknown>): Promise<void> {
  loaded.set(load, await load())
}
