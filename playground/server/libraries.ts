import { existsSync } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import sirv from 'sirv'
import { Refusal } from '../protocol.ts'

/**
 * Large libraries that ship a module which a browser can load as it is. The app's bundle leaves them out, since a second
 * copy would make it several times larger. `file` is that module, beside the one that Node resolves `specifier` to.
 */
const LIBRARIES = [
  { name: 'mermaid', specifier: 'mermaid/dist/mermaid.esm.min.mjs', file: 'mermaid.esm.min.mjs' },
  { name: 'katex', specifier: 'katex', file: 'katex.mjs' },
  { name: 'gemoji', specifier: 'gemoji', file: 'index.js' },
  { name: 'free-solid-svg-icons', specifier: '@fortawesome/free-solid-svg-icons', file: 'index.mjs' },
  { name: 'free-brands-svg-icons', specifier: '@fortawesome/free-brands-svg-icons', file: 'index.mjs' },
]

/** The address from which the app imports each of those libraries, by specifier. */
export const libraryAddresses = Object.fromEntries(
  LIBRARIES.map(({ name, specifier }) => [specifier, `/libraries/${name}/index.js`]),
)

/** Answers a request under /libraries/, from the package's copy in dist/vendor/, or else from node_modules. */
export function serveLibrary(request: IncomingMessage, response: ServerResponse): void {
  const [, name, path] = /^\/libraries\/([\w-]+)(\/.+\.m?js)$/.exec(request.url ?? '') ?? []
  const library = LIBRARIES.find((each) => each.name === name)
  if (!library) throw new Refusal('missing', `There is no ${request.url}.`)
  const copy = fileURLToPath(new URL(`../../vendor/${name}`, import.meta.url))
  const isCopied = existsSync(copy)
  const folder = isCopied ? copy : dirname(createRequire(import.meta.url).resolve(library.specifier))
  request.url = path === '/index.js' && !isCopied ? `/${library.file}` : path
  // With `dev`, sirv looks up the one file instead of listing the library's thousands first.
  sirv(folder, { dev: true, etag: true })(request, response)
}
