// The routes that work on a whole project, its reviews and its git history.
import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { startServer } from './server.ts'

let base, server
const at = (path) => join(base, 'project', path)
const onDisk = (path) => fs.readFileSync(at(path), 'utf8')
const page = (title, body = 'Text') => `---\ntitle: ${title}\n---\n${body}\n`

function put(files) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(at(path)), { recursive: true })
    fs.writeFileSync(at(path), content)
  }
}

/** The bytes of every file but this machine's own. */
function snapshot() {
  const paths = fs.readdirSync(at(''), { recursive: true }).filter((path) => !path.includes('local'))
  return Object.fromEntries(
    paths.filter((path) => fs.statSync(at(path)).isFile()).map((path) => [path, fs.readFileSync(at(path), 'latin1')]),
  )
}

async function call(method, route, query, body) {
  const url = `${server.url}api/${route}?${new URLSearchParams(query)}`
  return (await fetch(url, { method, ...(body && { body: JSON.stringify(body) }) })).json()
}
const get = (route, query) => call('GET', route, query)
const move = (path, parent, name, more) => call('POST', 'move', {}, { path, parent, name, ...more })
const titles = ({ title, children }) => (children.length > 0 ? { [title]: children.map(titles) } : title)

const thread = (id, ...bodies) => ({
  id,
  anchor: { exact: 'Text' },
  comments: bodies.map((body) => ({ author: 'A', body, time: '2024-01-01T00:00:00Z' })),
})
const review = (threads = [], proposals = []) => ({ threads, proposals })
const putReview = (path, from, to) => call('PUT', 'review', { path }, { base: from, review: to })

beforeEach(async () => {
  base = fs.mkdtempSync(join(tmpdir(), 'project-'))
  put({
    'docs/_order.yaml': '- Start\n',
    'docs/Start/_order.yaml': '# First\r\n- b\r\n- a\r\n',
    'docs/Start/a.md': page('Alpha', 'See [b](doc:b).'),
    'docs/Start/b/index.md': Buffer.from(`\uFEFF${page('Béta')}`, 'utf16le'),
    'docs/Start/b/c.md': page('Gamma'),
    'docs/Start/b/_order.yaml': '- c\n',
  })
  server = await startServer({ folder: at(''), app: at('docs'), port: 0 })
})

afterEach(async () => {
  await server.close()
  fs.rmSync(base, { recursive: true })
})

describe('the project', () => {
  test('has its pages in order, then the files that are not published, and its own settings', async () => {
    put({ 'README.md': '', 'readme-editor.json': '{ "strict": true, "variables": ["plan"] }' })
    const overview = await get('project')
    expect(overview.root.children.map(titles)).toEqual([
      { Guides: [{ Start: [{ Béta: ['Gamma'] }, 'Alpha'] }] },
      { 'Other files': ['README.md'] },
    ])
    expect(overview).toMatchObject({ language: { strict: true }, variables: [{ name: 'plan' }], components: [] })
  })

  test('is answered before all its pages are read, and searched once they are', async () => {
    for (let number = 0; number < 600; number++) put({ [`docs/Start/p${number}.md`]: page(`Page ${number}`) })
    const listed = async () => (await get('project')).root.children[0].children[0].children.map(({ title }) => title)
    expect(await listed()).toContain('P599')
    expect((await get('search', { query: 'page 599' })).hits).toMatchObject([{ path: 'docs/Start/p599.md' }])
    expect(await listed()).toContain('Page 599')
  })

  test('names a file that cannot be read among its problems, and follows the disk', async () => {
    put({ 'docs/Start/b/c.md': Buffer.of(0xff, 0xfe, 0x61), 'docs/Start/a.md': page('Alpha', '\n[x](doc:none)') })
    const problems = async () => (await get('problems')).listed.map(({ path, line }) => `${path}:${line}`).sort()
    await expect.poll(problems, { timeout: 60_000 }).toEqual(['docs/Start/a.md:5', 'docs/Start/b/c.md:1'])
    fs.rmSync(at('docs/Start/b'), { recursive: true })
    put({ 'docs/Start/b/index.md': page('New') })
    await expect.poll(problems, { timeout: 60_000 }).toEqual(['docs/Start/a.md:5'])
    put({ 'docs/Start/b/none.md': page('None') })
    await expect.poll(problems, { timeout: 60_000 }).toEqual([])
  })
})

test.each([
  ['doc:two#part', { path: 'deep/two.md', heading: 'part' }],
  ['deep/two.md', { path: 'deep/two.md' }],
  ['deep/three.md', { reason: 'missing', message: 'deep/three.md leads nowhere.' }],
])('in a plain folder, %s is followed', async (href, expected) => {
  fs.rmSync(at('docs'), { recursive: true })
  put({ 'one.md': '', 'deep/two.md': '' })
  expect(await get('link', { path: 'one.md', href })).toEqual(expected)
})

describe('a move', () => {
  test('takes children, encodings and reviews along, and back', async () => {
    await putReview('docs/Start/b/c.md', review(), review([thread('1', 'Hello')]))
    const before = snapshot()
    expect(await move('docs/Start/b/index.md', 'docs/Start', 'z')).toMatchObject({
      path: 'docs/Start/z/index.md',
      relinked: 1,
    })
    expect(snapshot()['docs/Start/z/index.md']).toBe(before['docs/Start/b/index.md'])
    expect(onDisk('.readme-editor/review/docs/Start/z/c.md.json')).toContain('Hello')
    expect(await get('page', { path: 'docs/Start/b/c.md' })).toMatchObject({ movedTo: 'docs/Start/z/c.md' })
    await move('docs/Start/z/index.md', 'docs/Start', 'b')
    expect(snapshot()).toEqual(before)
  })

  test('changes a link that only a draft has', async () => {
    const file = await get('page', { path: 'docs/Start/b/c.md' })
    const drafts = { 'docs/Start/b/c.md': { ...file, text: page('Gamma', '[New](doc:a)') } }
    const moved = await move('docs/Start/a.md', 'docs/Start', 'first', { drafts })
    expect(moved.drafts['docs/Start/b/c.md'].text).toBe(page('Gamma', '[New](doc:first)'))
    expect(onDisk('docs/Start/b/c.md')).toBe(file.text)
  })

  test.each([
    ['docs/Start', 'c', 'is taken'],
    ['docs/Start', ' ', 'Give the page a name'],
    ['docs/', 'x', 'Give the category a name'],
    ['docs/Start', 'x/y', 'slash'],
    ['docs/../..', 'x', 'cannot be a name'],
    ['docs/Start/a.md', 'x', 'into itself'],
  ])('to %s as %j is refused', async (parent, name, message) => {
    const before = snapshot()
    expect((await move('docs/Start/a.md', parent, name)).message).toContain(message)
    expect([snapshot(), fs.readdirSync(base)]).toEqual([before, ['project']])
  })

  test('changes nothing if a file that links there is read-only', async () => {
    fs.chmodSync(at('docs/Start/a.md'), 0o444)
    const before = snapshot()
    expect((await move('docs/Start/b/index.md', 'docs/Start', 'z')).message).toContain('read-only')
    expect(snapshot()).toEqual(before)
  })
})

describe('a deleted page', () => {
  const remove = () => call('POST', 'delete', { path: 'docs/Start/b/index.md' })

  test('is restored byte for byte, with its children, permissions and reviews', async () => {
    await putReview('docs/Start/b/c.md', review(), review([thread('1', 'Hello')]))
    fs.chmodSync(at('docs/Start/b/c.md'), 0o750)
    const before = snapshot()
    const { id } = await remove()
    expect(Object.keys(snapshot()).sort()).toEqual(['docs/Start/_order.yaml', 'docs/Start/a.md', 'docs/_order.yaml'])
    expect(onDisk('.readme-editor/local/.gitignore')).toBe('*\n')
    expect(await get('deleted')).toMatchObject([{ title: 'Béta', pages: 2 }])
    await call('POST', 'restore', { id })
    expect([snapshot(), await get('deleted')]).toEqual([before, []])
    expect(fs.statSync(at('docs/Start/b/c.md')).mode & 0o777).toBe(0o750)
  })

  test('gets its place in an order that has changed since', async () => {
    const { id } = await remove()
    await call('POST', 'create', {}, { parent: 'docs/Start', name: 'd', title: 'Delta' })
    await call('POST', 'restore', { id })
    expect(onDisk('docs/Start/_order.yaml')).toBe('# First\r\n- b\r\n- a\r\n- d\r\n')
  })

  test('never replaces a newer page', async () => {
    const { id } = await remove()
    put({ 'docs/Start/b/c.md': 'Newer' })
    expect((await call('POST', 'restore', { id })).message).toContain('docs/Start/b/c.md exists again')
    expect([onDisk('docs/Start/b/c.md'), (await get('deleted')).length]).toEqual(['Newer', 1])
  })
})

describe('a review file', () => {
  const [PAGE, FILE] = ['docs/Start/a.md', '.readme-editor/review/docs/Start/a.md.json']
  const proposal = (markdown) => ({ id: 'p', author: 'A', base: 'Old', markdown })

  test('is read in format 1, keeps keys that it does not know, and is removed when empty', async () => {
    const stored = {
      version: 1,
      threads: [{ ...thread('1', 'Hi'), label: 'x' }],
      proposals: [proposal('New')],
      tool: 2,
    }
    put({ [FILE]: JSON.stringify(stored) })
    const read = await get('review', { path: PAGE })
    expect(await get('reviews')).toEqual([{ path: PAGE, threads: 1, proposals: 1 }])
    await putReview(PAGE, read, { ...read, proposals: [] })
    expect(JSON.parse(onDisk(FILE))).toEqual({ ...stored, proposals: [] })

    put({ [FILE]: JSON.stringify({ version: 1, ...read }) })
    await putReview(PAGE, read, review())
    expect(fs.readdirSync(at('.readme-editor'))).toEqual([])
  })

  test.each([
    [
      'two replies',
      review([thread('1', 'Hi', 'One')]),
      review([thread('1', 'Hi', 'Two')]),
      review([thread('1', 'Hi', 'One', 'Two')]),
    ],
    ['a reply and a deletion', review([thread('1', 'Hi', 'One')]), review(), review([thread('1', 'Hi', 'One')])],
    [
      'a deletion and a new thread',
      review(),
      review([thread('1', 'Hi'), thread('2', 'New')]),
      review([thread('2', 'New')]),
    ],
    [
      'a reply and a resolve',
      review([thread('1', 'Hi', 'One')]),
      review([{ ...thread('1', 'Hi'), resolved: true }]),
      review([{ ...thread('1', 'Hi', 'One'), resolved: true }]),
    ],
    [
      'two versions of a proposal',
      review([], [proposal('One')]),
      review([], [proposal('Two')]),
      review([], [proposal('Two'), { ...proposal('One'), id: expect.any(String) }]),
    ],
  ])('takes %s from two windows', async (_name, first, second, expected) => {
    const start = await putReview(PAGE, review(), review([thread('1', 'Hi')]))
    await putReview(PAGE, start, first)
    expect(await putReview(PAGE, start, second)).toEqual(expected)
  })

  test.each([
    ['{ "version": 1,', 'not valid JSON'],
    ['', 'not valid JSON'],
    ['{ "version": 2, "notes": [] }', 'from a newer readme-editor'],
    ['[]', '"version" is not 1'],
    ['<<<<<<< HEAD\n{}', 'conflict markers'],
    ['{ "version": 1, "threads": {} }', '"threads" is not a list'],
    ['{ "version": 1, "proposals": [{ "id": "p" }] }', 'The proposal at position 1 has no "author"'],
  ])('%j is named, and never overwritten', async (content, message) => {
    put({ [FILE]: content })
    const refusal = { reason: 'invalid', message: expect.stringMatching(`^${FILE}.*${message}`) }
    expect(await get('review', { path: PAGE })).toEqual(refusal)
    expect(await putReview(PAGE, review(), review([thread('1', 'Hi')]))).toEqual(refusal)
    await move(PAGE, 'docs/Start', 'z')
    expect(onDisk(FILE.replace('a.md', 'z.md'))).toBe(content)
  })

  test('is not written outside the folder', async () => {
    fs.mkdirSync(at('../elsewhere'))
    expect((await putReview('../../../elsewhere/a.md', review(), review([thread('1', 'Hi')]))).reason).toBe('forbidden')
    fs.symlinkSync('../elsewhere', at('.readme-editor'))
    expect((await putReview(PAGE, review(), review([thread('1', 'Hi')]))).message).toContain('outside the folder')
    expect((await call('POST', 'delete', { path: PAGE })).reason).toBe('forbidden')
    expect([fs.readdirSync(at('../elsewhere')), fs.existsSync(at(PAGE))]).toEqual([[], true])
  })
})

describe('git', () => {
  const git = (...words) => execFileSync('git', ['-c', 'commit.gpgsign=false', ...words], { cwd: base, stdio: 'pipe' })
  const commit = () => (git('add', '.'), git('commit', '--message=Change'))
  const differences = async (revision) =>
    (await get('comparison', { revision })).differences.map(({ status, path }) => `${status} ${path}`)

  // The project is a folder of the repository, beside other files.
  beforeEach(() => {
    git('init', '--initial-branch=main')
    git('config', 'user.name', 'Test Writer')
    git('config', 'user.email', 'writer@example.com')
    commit()
  })

  test('lists the pages that differ from a revision, or from where the branch left it', async () => {
    git('branch', 'work')
    put({ 'docs/Start/later.md': page('Later', 'On the main branch alone') })
    commit()
    git('switch', 'work')
    git('mv', 'project/docs/Start/b/c.md', 'project/docs/Start/b/é d.md')
    put({ 'docs/Start/a.md': page('Alpha'), 'new.md': 'Untracked', '../outside.md': '' })
    const own = ['changed docs/Start/a.md', 'moved docs/Start/b/é d.md', 'added new.md']
    expect(await differences('main...')).toEqual(own)
    expect(await differences('main')).toEqual(own.toSpliced(2, 0, 'deleted docs/Start/later.md'))
    expect(await get('git')).toMatchObject({ author: 'Test Writer' })
  })

  test('gives a page as a checkout would have it', async () => {
    const textAt = async (path) => (await get('page-at', { commit: 'HEAD', path })).text
    expect([await textAt('docs/Start/b/index.md'), await textAt('none.md')]).toEqual([page('Béta'), ''])
    git('config', 'core.autocrlf', 'true')
    expect(await textAt('docs/Start/b/c.md')).toBe(page('Gamma').replaceAll('\n', '\r\n'))
    expect((await get('page-at', { commit: 'HEAD', path: '../outside.md' })).reason).toBe('forbidden')
  })

  test.each(['nothing', '--all', '', 'HEAD:project', 'main..HEAD'])('has no revision %j', async (revision) => {
    expect((await get('comparison', { revision })).message).toContain('Git has no branch, tag or commit')
  })
})
