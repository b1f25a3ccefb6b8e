// Reading a request's body, and checking its shape.
import type { IncomingMessage } from 'node:http'
import { ENCODINGS } from '../folder/encoding.ts'
import { type Move, type PageFile, type Placement, Refusal } from '../protocol.ts'

const MAX_MEGABYTES = 50

type Json = Record<string, unknown>

/** A request's body as bytes. */
export async function readBody(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  // An oversized body is still read to its end, or the browser would not show the response.
  for await (const chunk of request) if ((size += chunk.length) <= MAX_MEGABYTES * 1e6) chunks.push(chunk)
  if (size > MAX_MEGABYTES * 1e6) throw new Refusal('invalid', `It is larger than ${MAX_MEGABYTES} MB.`)
  return Buffer.concat(chunks)
}

/** A request's body as a JSON object. Anything else is an empty one, which the caller refuses for what it lacks. */
export async function readJson(request: IncomingMessage): Promise<Json> {
  const body = await readBody(request)
  try {
    return { ...JSON.parse(body.toString()) }
  } catch {
    return {}
  }
}

/** A field that has to be a string. */
export function textIn(json: Json, key: string): string {
  if (typeof json[key] === 'string') return json[key]
  throw new Refusal('invalid', `The request needs JSON with the string "${key}".`)
}

/** A page's file. */
export function toPageFile(json: unknown): PageFile {
  const { text, encoding, version } = (json ?? {}) as PageFile
  const hasVersion = version === null || typeof version === 'string'
  if (typeof text === 'string' && ENCODINGS.includes(encoding) && hasVersion) return { text, encoding, version }
  throw new Refusal('invalid', 'A page is sent as JSON with text, encoding and version.')
}

/** Where a page is to go. */
export function toPlacement(json: Json): Placement {
  const before = json.before === undefined || json.before === null ? json.before : textIn(json, 'before')
  return { parent: textIn(json, 'parent'), name: textIn(json, 'name'), before }
}

/** A move, with the writer's drafts. */
export function toMove(json: Json): Move {
  const drafts = Object.entries(json.drafts ?? {}).map(([path, draft]) => [path, toPageFile(draft)])
  return { ...toPlacement(json), path: textIn(json, 'path'), drafts: Object.fromEntries(drafts) }
}
