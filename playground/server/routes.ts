import type { IncomingMessage, ServerResponse } from 'node:http'
import { posix } from 'node:path'
import type { Diagnostic } from 'readme-editor/markdown'
import { decode } from '../folder/encoding.ts'
import { reasonOf } from '../folder/system-errors.ts'
import { type Reason, Refusal, type ServerEvent } from '../protocol.ts'
import { toReview } from '../review.ts'
import { backlinksOf, overviewOf, searchOf } from './overview.ts'
import { isPagePath } from './page-folder.ts'
import { readBody, readJson, textIn, toMove, toPageFile, toPlacement } from './requests.ts'
import type { Workspace } from './workspace.ts'

const STATUS: Record<Reason, number> = {
  invalid: 400,
  forbidden: 403,
  missing: 404,
  changed: 409,
  unencodable: 422,
  failed: 500,
}

type Call = {
  /** The parameter `path`, which most routes take. */
  path: string
  param(name: string): string
  request: IncomingMessage
  response: ServerResponse
}

/** What a route returns is sent as JSON, unless it has answered by itself. */
type Routes = Record<string, (workspace: Workspace, call: Call) => unknown>

const FILE_ROUTES: Routes = {
  'GET /api/pages': ({ pages, flags }) => ({ ...pages.list(), ...flags }),
  'GET /api/page'({ pages, live, edits }, { path }) {
    const file = pages.read(path)
    // Another program may have renamed it a moment ago.
    if (file.version === null && live.files.has(path)) live.scan()
    return { ...file, movedTo: file.version === null ? edits.movedTo(path) : undefined }
  },
  'PUT /api/page': async ({ pages }, { path, request }) => pages.write(path, toPageFile(await readJson(request))),
  'POST /api/image': async ({ pages }, { path, param, request }) =>
    pages.addImage(path, param('name'), await readBody(request)),
  'GET /api/image'({ pages }, { path, response }) {
    const { bytes, type } = pages.readImage(path)
    // An SVG opened in a tab of its own would otherwise run its scripts with the playground's rights.
    // A browser shows no PDF in a sandbox.
    const policy = type === 'application/pdf' ? "frame-ancestors 'self'" : 'sandbox'
    response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': policy }).end(bytes)
  },
  'GET /api/events'({ live }, { response }) {
    const send = (event: ServerEvent) => void response.write(`data: ${event}\n\n`)
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write('retry: 1000\n\n')
    live.on('change', send)
    response.on('close', () => live.off('change', send))
  },
}

const PROJECT_ROUTES: Routes = {
  'GET /api/project'({ live }) {
    live.scan()
    return overviewOf(live)
  },
  'GET /api/problems': ({ checker }) => checker.problems(),
  async 'POST /api/check'({ live }, { path, request }) {
    const json = await readJson(request)
    const found = Array.isArray(json.found) ? (json.found as Diagnostic[]) : undefined
    // A page that is not read yet has no headings, so links to them would seem broken. The app asks again later.
    return live.isRead ? live.project.checkPage(path, textIn(json, 'text'), found) : (found ?? [])
  },
  'GET /api/search': async ({ live }, { param }) => searchOf(await live.whenRead(), live.paths, param('query')),
  'GET /api/links': async ({ live }, { path, param }) => (await live.whenRead()).searchPages(param('query'), path),
  'GET /api/link'({ live }, { path, param }) {
    const href = param('href')
    const target = live.project.resolveLink(href, path)
    if (target.kind === 'page') return { path: target.path, heading: target.fragment }
    // A plain folder has no sections, but its pages may still be written for ReadMe, as the samples are.
    const [, slug, heading] = (live.project.layout === 'plain' && /^(?:doc|ref|page):([^#]+)#?(.*)/.exec(href)) || []
    const named = live.project.pages.find((page) => page.slug === slug)
    if (named) return { path: named.path, heading }
    if (target.kind === 'file' && isPagePath(target.path)) return { path: target.path }
    throw new Refusal(
      'missing',
      `${href} ${target.kind === 'missing' ? 'leads nowhere' : 'is not a page in this folder'}.`,
    )
  },
  async 'GET /api/backlinks'({ live }, { path }) {
    await live.whenRead()
    return backlinksOf(live, path)
  },
  'GET /api/operation': ({ live }, { path }) => ({
    operation: live.project.pages.find((page) => page.path === path)?.operation,
  }),
  async 'POST /api/create'({ edits }, { request }) {
    const json = await readJson(request)
    return edits.create(toPlacement(json), textIn(json, 'title'))
  },
  'POST /api/move': async ({ edits }, { request }) => edits.move(toMove(await readJson(request))),
  'POST /api/delete': ({ edits }, { path }) => edits.delete(path),
  'GET /api/deleted': ({ edits }) => edits.trash.list(),
  'POST /api/restore': ({ edits }, { param }) => edits.restore(param('id')),
}

const REVIEW_ROUTES: Routes = {
  'GET /api/git': async ({ git }) => ({ author: await git.author(), revisions: await git.revisions() }),
  async 'GET /api/comparison'({ git }, { param }) {
    const { commit, differences } = await git.compare(param('revision'))
    const isListed = (path: string) => isPagePath(path) && !/(^|\/)(\.|node_modules\/)/.test(path)
    return { commit, differences: differences.filter(({ path }) => isListed(path)) }
  },
  async 'GET /api/page-at'({ git, pages }, { path, param }) {
    pages.locatePage(path)
    return { text: decode((await git.fileAt(param('commit'), path)) ?? Buffer.of()).text }
  },
  'GET /api/reviews': ({ reviews }) => reviews.list(),
  'GET /api/review': (workspace, { path }) => workspace.reviews.read(reviewedPage(workspace, path)),
  async 'PUT /api/review'(workspace, { path, request }) {
    const { base, review } = await readJson(request)
    return workspace.reviews.write(reviewedPage(workspace, path), toReview(base), toReview(review))
  },
}

const ROUTES = { ...FILE_ROUTES, ...PROJECT_ROUTES, ...REVIEW_ROUTES }

/** A comment that was on its way while its page moved goes to the page's new path. */
function reviewedPage({ pages, edits }: Workspace, path: string): string {
  pages.locatePage(path)
  return edits.movedTo(path) ?? posix.normalize(path)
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
export async function answer(workspace: Workspace, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { pathname, searchParams } = new URL(request.url!, 'http://localhost')
  const name = `${request.method} ${pathname}`
  if (!ROUTES[name]) throw new Refusal('missing', `There is no ${name}.`)
  const param = (key: string) => searchParams.get(key) ?? ''
  const result = await ROUTES[name](workspace, { path: param('path'), param, request, response })
  if (!response.headersSent) sendJson(response, result)
}
