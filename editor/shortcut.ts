type Keys = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey'>

/** Whether an event is Control or Command with a letter. On a keyboard for another script, the key's place decides. */
export function isShortcut({ key, code, ctrlKey, metaKey, altKey }: Keys, letter: string): boolean {
  if (ctrlKey === metaKey || altKey) return false
  return /^[ -~]$/.test(key) ? key.toLowerCase() === letter : code === `Key${letter.toUpperCase()}`
}
