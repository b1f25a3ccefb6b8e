import type { PageLink, UploadOptions } from 'readme-editor'
import type { Diagnostic } from 'readme-editor/markdown'
import type { Comparison, Deleted, Hit, Listing, Move, Moved, Operation, Overview } from '../../protocol.ts'
import type { PageFile, Placement, Problems, ReadFile, ReviewCount, Revision } from '../../protocol.ts'
import { Refusal } from '../../protocol.ts'
import type { Review } from '../../review.ts'

type Query = Record<string, string>

const noAnswer = () => new Refusal('failed', 'The server does not answer. Is the command still running?')
const address = (route: string, query: Query) => `/api/${route}?${new URLSearchParams(query)}`

async function send<Answer>(url: string, options?: RequestInit): Promise<Answer> {
  const response = await fetch(url, options).catch(() => undefined)
  const body = await response?.json().catch(() => undefined)
  if (!response || !body) throw noAnswer()
  if (!response.ok) throw new Refusal(body.reason, body.message)
  return body
}

const get = <Answer>(route: string, query: Query = {}) => send<Answer>(address(route, query))
const post = <Answer>(route: string, query: Query, body: unknown, method = 'POST') =>
  send<Answer>(address(route, query), { method, body: JSON.stringify(body) })

/** Fetches the folder's listing. */
export const listPages = (): Promise<Listing> => send('/api/pages')

/** Fetches a page's file. */
export const readPage = (path: string): Promise<ReadFile> => get('page', { path })

/** Saves a page, if the file on disk is still `page.version`. */
export const writePage = (path: string, page: PageFile): Promise<PageFile> => post('page', { path }, page, 'PUT')

/** Fetches the sidebar, the settings and the components. */
export const readOverview = (): Promise<Overview> => get('project')

/** Fetches the project's problems, as far as they are known. */
export const readProblems = (): Promise<Problems> => get('problems')

/** The problems of a page's text in the project, given those that the editor has found. */
export const checkPage = (path: string, text: string, found: Diagnostic[]): Promise<Diagnostic[]> =>
  post('check', { path }, { text, found })

/** The pages whose title, path or text has every word of a query. */
export const searchText = (query: string): Promise<{ hits: Hit[]; total: number }> => get('search', { query })

/** Pages to link to from the page at `path`. */
export const searchLinks = (path: string, query: string): Promise<PageLink[]> => get('links', { path, query })

/** The page that an address leads to from the page at `path`. */
export const resolveLink = (path: string, href: string): Promise<{ path: string; heading?: string }> =>
  get('link', { path, href })

/** The links to a page from others. */
export const readBacklinks = (path: string): Promise<Hit[]> => get('backlinks', { path })

/** The operation of an API page. */
export const readOperation = (path: string): Promise<{ operation?: Operation }> => get('operation', { path })

/** Makes a page, and gives its path. */
export const createPage = (page: Placement & { title: string }): Promise<string> => post('create', {}, page)

/** Moves, renames or reorders an entry of the sidebar. */
export const moveEntry = (move: Move): Promise<Moved> => post('move', {}, move)

/** Deletes a page with those under it. */
export const deletePage = (path: string): Promise<Deleted> => post('delete', { path }, {})

/** The deleted pages, the latest first. */
export const listDeleted = (): Promise<Deleted[]> => get('deleted')

/** Puts a deleted page back, and gives its path. */
export const restorePage = (id: string): Promise<string> => post('restore', { id }, {})

/** The user's name in git, and revisions to compare with. */
export const readGit = (): Promise<{ author?: string; revisions: Revision[] }> => get('git')

/** The pages that differ from a git revision. */
export const compareWith = (revision: string): Promise<Comparison> => get('comparison', { revision })

/** A page's text at a commit, which is empty if it was not there. */
export const readPageAt = (commit: string, path: string): Promise<{ text: string }> => get('page-at', { commit, path })

/** The pages that have open threads or proposals. */
export const listReviews = (): Promise<ReviewCount[]> => get('reviews')

/** Fetches a page's threads and proposals. */
export const readReview = (path: string): Promise<Review> => get('review', { path })

/** Stores what changed from `base` to `review`, and gives the file's review with it. */
export const writeReview = (path: string, base: Review, review: Review): Promise<Review> =>
  post('review', { path }, { base, review }, 'PUT')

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
