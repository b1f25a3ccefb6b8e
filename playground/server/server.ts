import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import sirv from 'sirv'
import { Refusal } from '../protocol.ts'
import { serveLibrary } from './libraries.ts'
import { answer, sendError } from './routes.ts'
import { Workspace } from './workspace.ts'

const HEADERS = {
  'Cache-Control': 'no-cache',
  'Content-Security-Policy': "script-src 'self'; object-src 'none'; base-uri 'none'; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
}

const isForFiles = (request: IncomingMessage) => request.url?.startsWith('/api/')

/** Rejects requests from other sites, which can reach a loopback port directly or by DNS rebinding. */
function checkSender(request: IncomingMessage): void {
  const { host = '', origin, 'sec-fetch-site': site = 'none' } = request.headers
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host)) {
    throw new Refusal('forbidden', 'The playground answers only as 127.0.0.1 or localhost.')
  }
  // Another site may link to the app, but must not reach the files.
  const fromOtherSite = isForFiles(request) && site !== 'same-origin' && site !== 'none'
  if (fromOtherSite || (origin !== undefined && origin !== `http://${host}`)) {
    throw new Refusal('forbidden', 'The playground answers only its own pages.')
  }
}

/** What the server serves, and where. */
export type ServerOptions = {
  /** The folder of pages to edit. */
  folder: string
  /** The folder of the bundled app. */
  app: string
  /** 0 takes any free port. */
  port: number
  /** Lets several windows edit a page at once, and keeps their Yjs documents in this folder. */
  sharedState?: string
  /** Whether the folder holds the sample pages, which use variables and components that the app supplies. */
  isSamples?: boolean
}

/** Serves the app and the folder's pages, on loopback only. */
export async function startServer(options: ServerOptions): Promise<{ url: string; close(): Promise<void> }> {
  const workspace = new Workspace(options.folder, {
    isShared: options.sharedState ? true : undefined,
    isSamples: options.isSamples || undefined,
  })
  const serveApp = sirv(options.app, { etag: true })
  const shared = options.sharedState
    ? (await import('./collaboration/shared-pages.ts')).sharePages(workspace.followedPages, options.sharedState)
    : undefined
  const server = createServer(async (request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value)
    try {
      checkSender(request)
      if (isForFiles(request)) await answer(workspace, request, response)
      else if (request.url?.startsWith('/libraries/')) serveLibrary(request, response)
      else serveApp(request, response)
    } catch (error) {
      sendError(response, error)
    }
  })
  if (shared) {
    server.on('upgrade', (request, socket, head) => {
      try {
        checkSender(request)
        shared.upgrade(request, socket, head)
      } catch {
        socket.on('error', () => {}).end('HTTP/1.1 403 Forbidden\r\n\r\n')
      }
    })
  }
  await once(server.listen(options.port, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      await shared?.close()
      workspace.close()
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
