import { type Document, Hocuspocus } from '@hocuspocus/server'
import { createHash } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { join } from 'node:path'
import type { Duplex } from 'node:stream'
import { WebSocketServer } from 'ws'
import type { PageFolder } from '../page-folder.ts'
import { SharedFile } from './shared-file.ts'

/** The collaboration server, as the HTTP server uses it. */
export type SharedPages = {
  /** Takes over a request for a WebSocket. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void
  /** Saves every open page, and drops its writers. */
  close(): void
}

/** Hocuspocus over a folder. A document's name is its page's path, and its Yjs state is kept in `stateFolder`. */
export function sharePages(folder: PageFolder, stateFolder: string): SharedPages {
  mkdirSync(stateFolder, { recursive: true })
  const files = new WeakMap<Document, SharedFile>()
  let isClosed = false

  function save(document: Document): void {
    const report = !isClosed && files.get(document)?.save()
    if (report) document.broadcastStateless(JSON.stringify(report))
  }

  const hocuspocus = new Hocuspocus({
    debounce: 300,
    maxDebounce: 2000,
    async onLoadDocument({ document, documentName: path }) {
      const stateFile = join(stateFolder, `${createHash('sha256').update(path).digest('hex')}.json`)
      try {
        const file = new SharedFile(document, { folder, path, stateFile })
        files.set(document, file)
        file.save()
      } catch (error) {
        // Hocuspocus sends the error's `reason` to the client.
        throw Object.assign(error as Error, { reason: (error as Error).message })
      }
    },
    onStoreDocument: async ({ document }) => save(document),
    connected: async ({ connection }) => save(connection.document),
    // A window asks for a save on Mod-S, and when it gets the focus back, since the file may have changed.
    onStateless: async ({ document }) => save(document),
  })

  const sockets = new WebSocketServer({ noServer: true })
  function close(): void {
    hocuspocus.documents.forEach(save)
    isClosed = true
    for (const socket of sockets.clients) socket.terminate()
    process.off('exit', close)
  }
  process.on('exit', close)

  return {
    close,
    upgrade(request, socket, head) {
      sockets.handleUpgrade(request, socket, head, (client) => {
        client.on('error', () => client.terminate())
        hocuspocus.handleConnection(client, request)
      })
    },
  }
}
