import type { IncomingMessage, ServerResponse } from 'node:http'
import { type PageFile, type Reason, Refusal } from '../protocol.ts'
import { ENCODINGS } from '../folder/encoding.ts'
import { reasonOf } from '../folder/system-errors.ts'
import type { PageFolder } from './page-folder.ts'

const MAX_MEGABYTES = 50

const STATUS: Record<Reason, number> = {
  invalid: 400,
  forbidden: 403,
  missing: 404,
  changed: 409,
  unencodable: 422,
  failed: 500,
}

async function readBody(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  // An oversized body is still read to its end, or the browser would not show the response.
  for await (const chunk of request) if ((size += chunk.length) <= MAX_MEGABYTES * 1e6) chunks.push(chunk)
  if (size > MAX_MEGABYTES * 1e6) throw new Refusal('invalid', `It is larger than ${MAX_MEGABYTES} MB.`)
  return Buffer.concat(chunks)
}

function parsePage(body: Buffer): PageFile {
  try {
    const { text, encoding, version } = JSON.parse(body.toString())
    const hasVersion = version === null || typeof version === 'string'
    if (typeof text === 'string' && ENCODINGS.includes(encoding) && hasVersion) return { text, encoding, version }
  } catch {
    // Refused below, like any other wrong shape.
  }
  throw new Refusal('invalid', 'A page is sent as JSON with text, encoding and version.')
}

function sendJson(response: ServerResponse, value: unknown, status = 200): void {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(value))
}

/** Answers with the cause of an error, in a writer's words where it is known. */
export function sendError(response: ServerResponse, error: unknown): void {
  const reason = error instanceof Refusal ? error.reason : 'failed'
  sendJson(response, { reason, message: reasonOf(error) }, STATUS[reason])
}

/** Answers a request under /api/. */
export async function answer(
  folder: PageFolder,
  request: IncomingMessage,
  response: ServerResponse,
  isShared: boolean,
): Promise<void> {
  const { pathname, searchParams } = new URL(request.url!, 'http://localhost')
  const path = searchParams.get('path') ?? ''
  switch (`${request.method} ${pathname}`) {
    case 'GET /api/pages':
      return sendJson(response, { ...folder.list(), ...(isShared && { isShared }) })
    case 'GET /api/page':
      return sendJson(response, folder.read(path))
    case 'PUT /api/page':
      return sendJson(response, folder.write(path, parsePage(await readBody(request))))
    case 'POST /api/image':
      return sendJson(response, folder.addImage(path, searchParams.get('name') ?? '', await readBody(request)))
    case 'GET /api/image': {
      const { bytes, type } = folder.readImage(path)
      // An SVG opened in a tab of its own would otherwise run its scripts with the playground's rights.
      // A browser shows no PDF in a sandbox.
      const policy = type === 'application/pdf' ? "frame-ancestors 'self'" : 'sandbox'
      response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': policy }).end(bytes)
      return
    }
    default:
      throw new Refusal('missing', `There is no ${request.method} ${pathname}.`)
  }
}
