/** Thrown when a shared document cannot be used. The document is left unchanged. */
export class CollaborationError extends Error {
  override readonly name = 'CollaborationError'
}
