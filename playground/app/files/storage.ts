import { useState } from 'react'

type Area = 'localStorage' | 'sessionStorage'

/** Uses the browser's storage, and gives `undefined` where it is full or switched off. */
export function withStorage<Result>(
  action: (storage: Storage) => Result,
  area: Area = 'localStorage',
): Result | undefined {
  try {
    return action(globalThis[area])
  } catch {
    return undefined
  }
}

/** What follows a prefix in each stored key that has it. */
export function storedNames(prefix: string): string[] {
  const keys = withStorage((storage) => Object.keys(storage)) ?? []
  return keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length))
}

/** A string in React's state that is also kept in the browser's storage. */
export function useStored(area: Area, key: string): [string | undefined, (value: string | undefined) => void] {
  const [value, setValue] = useState(() => withStorage((storage) => storage.getItem(key), area) ?? undefined)
  const change = (next: string | undefined) => {
    withStorage((storage) => (next === undefined ? storage.removeItem(key) : storage.setItem(key, next)), area)
    setValue(next)
  }
  return [value, change]
}
