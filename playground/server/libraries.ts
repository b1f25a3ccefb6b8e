import type { IncomingMessage, ServerResponse } from 'node:http'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import sirv from 'sirv'
import { Refusal } from '../protocol.ts'

/**
 * Large dependencies that ship a module which a browser can load as it is. They are served from where they are
 * installed, since a bundled copy would make the app several times larger. `file` lies beside the specifier's own file.
 */
const LIBRARIES = [
  { name: 'mermaid', specifier: 'mermaid/dist/mermaid.esm.min.mjs', file: 'mermaid.esm.min.mjs' },
  { name: 'katex', specifier: 'katex', file: 'katex.mjs' },
  { name: 'gemoji', specifier: 'gemoji', file: 'index.js' },
  { name: 'solid-icons', specifier: '@fortawesome/free-solid-svg-icons', file: 'index.mjs' },
  { name: 'brand-icons', specifier: '@fortawesome/free-brands-svg-icons', file: 'index.mjs' },
]

/** The address from which the app imports each of those libraries, by specifier. */
export const libraryAddresses = Object.fromEntries(
  LIBRARIES.map(({ name, specifier, file }) => [specifier, `/libraries/${name}/${file}`]),
)

/** Answers a request under /libraries/. */
export function serveLibrary(request: IncomingMessage, response: ServerResponse): void {
  const [, name, path] = /^\/libraries\/([\w-]+)(\/.+\.m?js)$/.exec(request.url ?? '') ?? []
  const library = LIBRARIES.find((each) => each.name === name)
  if (!library) throw new Refusal('missing', `There is no ${request.url}.`)
  const folder = dirname(createRequire(import.meta.url).resolve(library.specifier))
  request.url = path
  // With `dev`, sirv looks up the one file instead of listing the library's thousands first.
  sirv(folder, { dev: true, etag: true })(request, response)
}
