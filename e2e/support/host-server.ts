import { once } from 'node:events'
import { createServer } from 'node:http'
import sirv from 'sirv'

const PICTURE = `<svg xmlns="http://www.w3.org/2000/svg" width="480" height="240">
<path fill="#dbeafe" d="M0 0h480v240H0z"/><circle cx="380" cy="64" r="28" fill="#fbbf24"/>
<path fill="#3b82f6" d="M0 240 150 80l110 115 60-55 160 100z"/></svg>`

/** Serves a bundled page on a free loopback port, and a picture for any image address without "missing" in it. */
export async function serveHost(folder) {
  const onNoMatch = ({ url }, response) => {
    if (!/\.(png|jpe?g|gif|webp|svg)($|\?)/.test(url) || url.includes('missing')) response.writeHead(404).end()
    else response.writeHead(200, { 'Content-Type': 'image/svg+xml' }).end(PICTURE)
  }
  const server = createServer(sirv(folder, { onNoMatch, maxAge: 3600, immutable: true })).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close().closeAllConnections() }
}
