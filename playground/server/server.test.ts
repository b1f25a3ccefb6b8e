import * as fs from 'node:fs'
import { request } from 'node:http'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { text as readText } from 'node:stream/consumers'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { startServer } from './server.ts'

vi.mock('node:fs', async (original) => {
  const real = await original()
  return { ...real, writeFileSync: vi.fn(real.writeFileSync) }
})

let base, server
const at = (path) => join(base, 'pages', path)
const onDisk = (path) => fs.readFileSync(at(path), 'utf8')

function put(path, content) {
  fs.mkdirSync(dirname(at(path)), { recursive: true })
  fs.writeFileSync(at(path), content)
}

beforeEach(async () => {
  base = fs.mkdtempSync(join(tmpdir(), 'playground-'))
  put('a.md', 'One\n')
  put('../app/index.html', 'App')
  put('../pages-private/secret.md', 'Secret')
  put('../pages-private/secret.png', 'Secret')
  server = await startServer({ folder: at(''), app: join(base, 'app'), port: 0 })
})

afterEach(async () => {
  await server.close()
  fs.rmSync(base, { recursive: true })
})

/** `fetch` would tidy the path and ignore a Host header. */
async function send(method, path, { body, headers } = {}) {
  const response = await new Promise((resolve, reject) => {
    request(server.url, { method, path, headers }, resolve).on('error', reject).end(body)
  })
  const text = await readText(response)
  const isJson = response.headers['content-type'] === 'application/json'
  return { status: response.statusCode, headers: response.headers, body: isJson ? JSON.parse(text) : text }
}

const api = (route, query) => `/api/${route}?${new URLSearchParams(query)}`
const list = async () => (await send('GET', '/api/pages')).body.pages.sort()
const open = (path) => send('GET', api('page', { path }))
const save = (path, page, headers) =>
  send('PUT', api('page', { path }), { body: JSON.stringify({ encoding: 'UTF-8', version: null, ...page }), headers })
const edit = async (path, text) => save(path, { ...(await open(path)).body, text })
const upload = (path, name, body = 'picture') => send('POST', api('image', { path, name }), { body })

describe('pages', () => {
  test('are listed in any case and folder, but not hidden ones or packages', async () => {
    for (const path of ['B.MD', 'é f/c d.mdx', 'x.txt', '.git/x.md', 'node_modules/x.md', 'x.md/y.md']) put(path, '')
    expect(await list()).toEqual(['B.MD', 'a.md', 'x.md/y.md', 'é f/c d.mdx'])
  })

  test.each(['B.MD', 'é f/50% #1 & more+?.mdx', 'cafe\u0301.md'])('%s is opened and saved', async (path) => {
    put(path, '')
    await edit(path, 'New\r\n')
    expect(onDisk(path)).toBe('New\r\n')
  })

  test('are made with their folders, and never over another', async () => {
    await save('new/b.md', { text: 'B' })
    expect(onDisk('new/b.md')).toBe('B')
    expect((await save('a.md', { text: '' })).body.message).toBe('a.md already exists.')
    expect(onDisk('a.md')).toBe('One\n')
  })

  test('are not overwritten after a change on disk, even one of the same size and time', async () => {
    const { body: opened } = await open('a.md')
    const { atime, mtime } = fs.statSync(at('a.md'))
    put('a.md', 'Two\n')
    fs.utimesSync(at('a.md'), atime, mtime)
    expect((await save('a.md', { ...opened, text: 'Mine' })).status).toBe(409)
    expect(onDisk('a.md')).toBe('Two\n')
    expect(fs.readdirSync(at(''))).toEqual(['a.md'])
  })

  test('take only one of two saves from the same version', async () => {
    const { body: opened } = await open('a.md')
    const answers = await Promise.all(['x', 'y'].map((text) => save('a.md', { ...opened, text })))
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409])
  })

  test('stay whole when the disk fills up in the middle of a save', async () => {
    vi.mocked(fs.writeFileSync).mockImplementationOnce((file) => {
      fs.appendFileSync(file, 'Ha')
      throw Object.assign(new Error('write'), { code: 'ENOSPC' })
    })
    expect((await edit('a.md', 'Half')).body.message).toBe('The disk is full.')
    expect(onDisk('a.md')).toBe('One\n')
    expect(fs.readdirSync(at(''))).toEqual(['a.md'])
  })

  test('keep their permissions, and are refused when read-only', async () => {
    fs.chmodSync(at('a.md'), 0o660)
    await edit('a.md', 'Two')
    expect(fs.statSync(at('a.md')).mode & 0o777).toBe(0o660)
    fs.chmodSync(at('a.md'), 0o444)
    expect((await edit('a.md', 'Three')).body.message).toBe('The file is read-only.')
    expect(onDisk('a.md')).toBe('Two')
  })

  test('are saved through a link that stays in the folder', async () => {
    fs.symlinkSync('a.md', at('link.md'))
    await edit('link.md', 'Two')
    expect([onDisk('a.md'), fs.readlinkSync(at('link.md'))]).toEqual(['Two', 'a.md'])
  })

  test.each(['', '{', 'null', '{"text":1}', '{"text":"","encoding":"hex","version":null}'])(
    'are not saved from the body %j',
    async (body) => expect((await send('PUT', api('page', { path: 'b.md' }), { body })).status).toBe(400),
  )

  test.each(['', 'run.sh', 'a\0.md'])('cannot be named %j', async (path) => {
    expect((await save(path, { text: '' })).status).toBe(400)
  })
})

describe('images', () => {
  test('are stored beside the page under a free, plain name', async () => {
    put('guides/b.md', '')
    expect((await upload('guides/b.md', 'My Shot (1).PNG', 'first')).body).toBe('my-shot-1.png')
    expect((await upload('guides/b.md', '../my shot 1.png', 'second')).body).toBe('my-shot-1-2.png')
    expect([onDisk('guides/my-shot-1.png'), onDisk('guides/my-shot-1-2.png')]).toEqual(['first', 'second'])
  })

  test('are served in a sandbox', async () => {
    put('a.svg', '<svg/>')
    expect(await send('GET', api('image', { path: 'a.svg' }))).toMatchObject({
      body: '<svg/>',
      headers: { 'content-type': 'image/svg+xml', 'content-security-policy': 'sandbox' },
    })
  })

  test('must be images, and not huge', async () => {
    expect((await upload('a.md', 'a.html')).body.message).toContain('is not an image')
    expect((await upload('a.md', 'a.png', Buffer.alloc(50e6 + 1))).body.message).toBe('It is larger than 50 MB.')
  })
})

describe('what is outside the folder', () => {
  beforeEach(() => {
    fs.symlinkSync('../pages-private', at('door'))
    fs.symlinkSync('../pages-private/secret.md', at('link.md'))
    fs.symlinkSync('../pages-private/secret.png', at('link.png'))
    fs.symlinkSync('../pages-private/new.md', at('dangling.md'))
  })
  afterEach(() => {
    const names = fs.readdirSync(at('../pages-private')).sort()
    expect(names).toEqual(['secret.md', 'secret.png'])
    for (const name of names) expect(onDisk(`../pages-private/${name}`)).toBe('Secret')
  })

  test('is not listed', async () => expect(await list()).toEqual(['a.md']))

  test.each(['../pages-private/secret', 'x/../../pages-private/new', 'door/secret', 'door/x/new', 'link', '.git/x'])(
    'is not read or written as %s',
    async (path) => {
      expect((await open(`${path}.md`)).status).toBe(403)
      expect((await save(`${path}.md`, { text: 'Lost' })).status).toBe(403)
      expect((await send('GET', api('image', { path: `${path}.png` }))).status).toBe(403)
    },
  )

  test('is not reached by an absolute path, a link to nowhere, an upload or the address of the app', async () => {
    expect((await open(at('../pages-private/secret.md'))).status).toBe(403)
    expect((await save('dangling.md', { text: 'Lost' })).body.message).toContain('leads nowhere')
    expect((await upload('door/secret.md', 'a.png')).status).toBe(403)
    expect((await upload('a.md', 'link.png')).body).toBe('link-2.png')
    expect((await send('GET', '/../pages-private/secret.md')).status).toBe(404)
  })
})

describe('requests', () => {
  test.each([
    { host: 'docs.example' },
    { host: 'localhost.docs.example' },
    { origin: 'https://docs.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
  ])('with %j are refused', async (headers) => {
    expect((await send('GET', '/api/pages', { headers })).status).toBe(403)
    expect((await save('b.md', { text: '' }, headers)).status).toBe(403)
    expect(fs.existsSync(at('b.md'))).toBe(false)
  })

  test('for the app may follow a link from another site', async () => {
    expect((await send('GET', '/', { headers: { 'sec-fetch-site': 'cross-site' } })).body).toBe('App')
  })
})
