type Keys = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey'>

/** Whether an event is Control or Command with a letter. On a keyboard for another script, the key's place decides. */
export function isShortcut({ key, code, ctrlKey, metaKey, altKey }: Keys, letter: string): boolean {
  if (ctrlKey === metaKey || altKey) return false
  return /^[ -~]$/.test(key) ? key.toLowerCase() === letter : code === `Key${letter.toUpperCase()}`
}

/** Whether a key selects all, finds or goes to the end. */
export function reachesWholePage(keys: Keys): boolean {
  const goesToEnd = (keys.ctrlKey && keys.key === 'End') || (keys.metaKey && keys.key === 'ArrowDown')
  return goesToEnd || isShortcut(keys, 'a') || isShortcut(keys, 'f')
}
