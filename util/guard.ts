/** Takes an error that was caught. It must not throw. */
export type Report = (error: unknown) => void

/** A thrown value as an `Error`. */
export const toError = (cause: unknown): Error => (cause instanceof Error ? cause : new Error(String(cause), { cause }))

/**
 * Runs code that must not stop the editor, such as a host's callback. If it throws, the error is reported and the result
 * is `undefined`. If it returns a promise, a rejection is reported too.
 */
export function guard<Result>(report: Report, action: () => Result): Result | undefined {
  try {
    const result = action()
    if (result instanceof Promise) result.catch(report)
    return result
  } catch (error) {
    report(error)
  }
}
