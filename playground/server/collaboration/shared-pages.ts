import { type Document, Hocuspocus } from '@hocuspocus/server'
import { mkdirSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import type { Duplex } from 'node:stream'
import { storePages } from 'readme-editor/collaboration'
import { WebSocketServer } from 'ws'
import type { SaveReport } from '../../protocol.ts'
import type { PageFolder } from '../page-folder.ts'
import { folderStorage } from './folder-storage.ts'

/** The collaboration server, as the HTTP server uses it. */
export type SharedPages = {
  /** Takes over a request for a WebSocket. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void
  /** Saves every open page, and drops its writers. */
  close(): Promise<void>
}

/** Hocuspocus over a folder. A document's name is its page's path, and its Yjs state is kept in `stateFolder`. */
export function sharePages(folder: PageFolder, stateFolder: string): SharedPages {
  mkdirSync(stateFolder, { recursive: true })
  const pages = storePages({
    storage: folderStorage(folder, stateFolder),
    retryAfter: 2000,
    onStore({ name, markdown, errors }) {
      // If Markdown cannot hold something, the nearest text is saved, and each editor warns its own writer.
      const report: SaveReport = markdown === undefined ? { failure: errors[0]?.message } : { text: markdown }
      if (markdown !== undefined) for (const { message } of errors) console.warn(`${name}: ${message}`)
      hocuspocus.documents.get(name)?.broadcastStateless(JSON.stringify(report))
    },
  })
  let isClosed = false

  async function save(document: Document): Promise<void> {
    if (!isClosed) await pages.onStoreDocument({ documentName: document.name, document })
  }

  const hocuspocus: Hocuspocus = new Hocuspocus({
    debounce: 300,
    maxDebounce: 2000,
    onLoadDocument: (hook) =>
      pages.onLoadDocument(hook).catch((error: Error) => {
        // Hocuspocus sends the error's `reason` to the client.
        throw Object.assign(error, { reason: error.message })
      }),
    onStoreDocument: ({ document }) => save(document),
    beforeUnloadDocument: async (hook) => isClosed || pages.beforeUnloadDocument(hook),
    connected: ({ connection }) => save(connection.document),
    // A window asks for a save on Mod-S, and when it gets the focus back, since the file may have changed.
    onStateless: ({ document }) => save(document),
  })
  const sockets = new WebSocketServer({ noServer: true })

  return {
    async close() {
      for (const socket of sockets.clients) socket.terminate()
      const documents = [...hocuspocus.documents.values()]
      await Promise.all(documents.map(save))
      isClosed = true
      for (const document of documents) document.destroy()
    },
    upgrade(request, socket, head) {
      sockets.handleUpgrade(request, socket, head, (client) => {
        client.on('error', () => client.terminate())
        hocuspocus.handleConnection(client, request)
      })
    },
  }
}
