import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs'

/** FNV-1a, in 32 bits. */
export function hashOf(bytes: Uint8Array): number {
  let hash = 0x811c9dc5
  for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193)
  return hash >>> 0
}

/** A document with the same state. */
export function copyOf(doc: Doc): Doc {
  const copy = new Doc()
  applyUpdate(copy, encodeStateAsUpdate(doc))
  // The order in which its clients arrived can tell which of two seedings is the newer.
  copy.store.clients = new Map([...doc.store.clients.keys()].map((client) => [client, copy.store.clients.get(client)!]))
  return copy
}

interface OnceOptions {
  /** The state that the change is made on. @default that of the document */
  from?: Doc
  /** Whether it is to lose where another client has set the same attribute at the same time. */
  yields?: boolean
}

/**
 * Makes a change that several processes may make, so that it counts once. Yjs knows an update by its client id and not by
 * its content, so the change is made on a copy under an id that is the hash of the update itself.
 */
export function applyOnce(doc: Doc, change: (copy: Doc) => void, { from = doc, yields }: OnceOptions = {}): void {
  const updateAs = (client: number): Uint8Array | undefined => {
    const copy = Object.assign(copyOf(from), { clientID: client })
    let update: Uint8Array | undefined
    copy.once('update', (made) => (update = made))
    copy.transact(() => change(copy))
    return update
  }
  const draft = updateAs(0)
  if (!draft) return
  // Of two concurrent values for an attribute Yjs keeps the higher client's, and a random id is seldom below 2 ** 24.
  let client = hashOf(draft) >>> (yields ? 8 : 0)
  while (!client || from.store.clients.has(client)) client++
  applyUpdate(doc, updateAs(client)!)
}
