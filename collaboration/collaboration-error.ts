/** A shared document cannot be used as it is. Nothing in it has been changed. */
export class CollaborationError extends Error {
  override readonly name = 'CollaborationError'
}
