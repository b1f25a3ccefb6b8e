/** Thrown when a shared document cannot be used. The document is left unchanged. */
export class CollaborationError extends Error {
  override readonly name = 'CollaborationError'
}

/** The node or mark type of a name, which another writer's extension may have defined. */
export function known<Type>(types: Record<string, Type>, name: string): Type {
  if (types[name]) return types[name]
  throw new CollaborationError(`The shared page has a '${name}', which none of the extensions here defines.`)
}
