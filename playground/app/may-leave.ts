/**
 * Whether the open page may be closed. A half-typed comment would be lost with the editor, so the writer is asked first.
 * The editor tells of one only by cancelling `beforeunload`. The app's own listeners ignore this untrusted copy of it.
 */
export function mayLeavePage(): boolean {
  const hasNothingToLose = dispatchEvent(new Event('beforeunload', { cancelable: true }))
  return hasNothingToLose || confirm('You have a comment that is not sent. Drop it?')
}
