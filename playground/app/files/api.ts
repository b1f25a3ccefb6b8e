import type { UploadOptions } from 'readme-editor'
import { type Listing, type PageFile, Refusal } from '../../protocol.ts'

const noAnswer = () => new Refusal('failed', "The playground's server does not answer. Is npm start still running?")
const address = (route: string, query: Record<string, string>) => `/api/${route}?${new URLSearchParams(query)}`

async function send<Answer>(url: string, options?: RequestInit): Promise<Answer> {
  const response = await fetch(url, options).catch(() => undefined)
  const body = await response?.json().catch(() => undefined)
  if (!response || !body) throw noAnswer()
  if (!response.ok) throw new Refusal(body.reason, body.message)
  return body
}

/** Fetches the folder's listing. */
export function listPages(): Promise<Listing> {
  return send('/api/pages')
}

/** Fetches a page's file. */
export function readPage(path: string): Promise<PageFile> {
  return send(address('page', { path }))
}

/** Saves a page, if the file on disk is still `page.version`. */
export function writePage(path: string, page: PageFile): Promise<PageFile> {
  return send(address('page', { path }), { method: 'PUT', body: JSON.stringify(page) })
}

/** Stores an image beside a page and gives its name there. `fetch` would report no progress. */
export function uploadImage(pagePath: string, file: File, { signal, onProgress }: UploadOptions): Promise<string> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const request = new XMLHttpRequest()
    request.open('POST', address('image', { path: pagePath, name: file.name }))
    request.responseType = 'json'
    request.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 0)
    request.onloadend = () => {
      const { status, response } = request
      if (signal.aborted) reject(signal.reason)
      else if (status === 200) resolve(response)
      else reject(response ? new Refusal(response.reason, response.message) : noAnswer())
    }
    signal.addEventListener('abort', () => request.abort())
    request.send(file)
  })
}

/** Where to load an image from. A relative address starts at the page, and one with a leading `/` at the folder. */
export function resolveImageUrl(pagePath: string, src: string): string {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(src)) return src
  const page = `http://folder/${pagePath.split('/').map(encodeURIComponent).join('/')}`
  try {
    // A bare percent sign, as in `100%.png`, stands for itself.
    const { pathname } = new URL(src.replace(/%(?![\da-f]{2})/gi, '%25'), page)
    return address('image', { path: decodeURIComponent(pathname.slice(1)) })
  } catch {
    return src
  }
}
