/** Uses the browser's storage, and gives `undefined` where it is full or switched off. */
export function withStorage<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return action(localStorage)
  } catch {
    return undefined
  }
}
