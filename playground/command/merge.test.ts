import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import iconv from 'iconv-lite'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { withMarkers } from './conflict-markers.ts'
import { run } from './program.ts'

let folder
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'merge-'))))
afterEach(() => {
  vi.restoreAllMocks()
  rmSync(folder, { recursive: true })
})

function write(files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

async function merge([base, ours, theirs], ...flags) {
  write({ base, ours, ...(theirs !== undefined && { theirs }) })
  let message = ''
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => !!(message += text))
  const code = await run(['merge', ...['base', 'ours', 'theirs'].map((name) => join(folder, name)), ...flags])
  return { code, message, bytes: readFileSync(join(folder, 'ours')) }
}

const conflict = (ours, theirs) => `<<<<<<< ours\n${ours}=======\n${theirs}>>>>>>> theirs\n`

test.each([
  ['in a line', 'A\nb [x|y] c\nD\n', `A\n${conflict('b x c\n', 'b y c\n')}D\n`],
  ['two in a line', '[a|b] and [c|d]\n', conflict('a and c\n', 'b and d\n')],
  ['on lines that follow', '[a|b] x\ny [c|d]\n', conflict('a x\n', 'b x\n') + conflict('y c\n', 'y d\n')],
  ['whole lines', 'A\n[|b\n]C\n', `A\n${conflict('', 'b\n')}C\n`],
  ['a joined line', 'a[\n| ]b\nC\n', `${conflict('a\nb\n', 'a b\n')}C\n`],
  ['from the end of a line', 'A[\nb|\nc]\n', `A\n${conflict('b\n', 'c\n')}`],
  ['no last line ending', 'A\n[b|c]', `A\n${conflict('b\n', 'c\n')}`],
  ['at the very end', 'A\n[|b]', `A\n${conflict('', 'b\n')}`],
  ['CRLF', 'A\r\nb [x|y]\r\n', `A\n${conflict('b x\n', 'b y\n')}`.replaceAll('\n', '\r\n')],
])('markers go round whole lines: %s', (_, marked, expected) => {
  const conflicts = []
  let removed = 0
  const text = marked.replace(/\[([^|]*)\|([^\]]*)\]/g, (all, ours, theirs, at) => {
    conflicts.push({ from: at - removed, to: at - removed + ours.length, ours, theirs })
    removed += all.length - ours.length
    return ours
  })
  expect(withMarkers({ text, conflicts }, 7).text).toBe(expected)
})

const SIDES = ['One two three four.\r\n', 'One more two three four.\r\n', 'One two three four, café.\r\n']
const MERGED = 'One more two three four, café.\r\n'
const inEncoding = (text, encoding) => iconv.encode(text, encoding.replace('+', ''), { addBOM: encoding.endsWith('+') })

test.each([
  ['utf8+ utf8+ utf8+', 'utf8+'],
  ['utf16le+ utf16le+ utf16le+', 'utf16le+'],
  ['win1252 win1252 win1252', 'win1252'],
  ['utf16be+ utf16be+ utf8', 'utf8'],
  ['utf8 utf8+ utf8', 'utf8+'],
])('files in %s give %s, with their line endings', async (encodings, expected) => {
  const result = await merge(encodings.split(' ').map((encoding, index) => inEncoding(SIDES[index], encoding)))
  expect(result).toEqual({ code: 0, message: '', bytes: inEncoding(MERGED, expected) })
})

test.each([
  [[SIDES[0], SIDES[1]], [], '(THEIRS) cannot be read. There is no such file.'],
  [[Buffer.alloc(9), SIDES[1], SIDES[2]], [], '(BASE) cannot be read. The file does not hold text.'],
  [[SIDES[0], SIDES[1], 'a '.repeat(3e6)], [], '5 MB'],
  [SIDES, ['--marker-size', '%L'], '--marker-size must be from 1 to 999, not "%L".'],
])('bad input leaves OURS alone (%#)', async (sides, flags, message) => {
  const result = await merge(sides, ...flags)
  expect(result).toEqual({ code: 2, message: expect.stringContaining(message), bytes: Buffer.from(SIDES[1]) })
})

test("the page's project decides how it is read", async () => {
  write({ 'site/readme-editor.json': '{ "dialect": "rst" }' })
  const result = await merge(SIDES, '--path', join(folder, 'site/docs/page.md'))
  expect(result).toMatchObject({ code: 2, message: expect.stringContaining('readme-editor.json') })
})

test('git merges and rebases with it, and stops at a true conflict', () => {
  const env = { ...process.env, GIT_CONFIG_GLOBAL: join(folder, 'none'), GIT_CONFIG_NOSYSTEM: '1' }
  env.TSX_TSCONFIG_PATH = fileURLToPath(new URL('../../tsconfig.json', import.meta.url))
  const git = (...args) => spawnSync('git', args, { cwd: folder, env, encoding: 'utf8' })
  const [tsx, main] = ['../../node_modules/tsx/dist/cli.mjs', 'main.ts'].map((path) =>
    fileURLToPath(new URL(path, import.meta.url)),
  )
  const PAGE = 'docs/my page.md'
  const page = () => readFileSync(join(folder, PAGE), 'utf8')
  const BASE = '# Keys\n\nEvery request needs a key in its header.\n'
  const branch = (name, old, text) => {
    git('checkout', '-b', name, 'main')
    write({ [PAGE]: BASE.replace(old, text) })
    git('commit', '-am', name)
  }
  git('init', '-b', 'main')
  git('config', 'user.name', 'Test')
  git('config', 'user.email', 'test@example.com')
  git(
    'config',
    'merge.markdown.driver',
    `"${process.execPath}" "${tsx}" "${main}" merge %O %A %B --marker-size %L --path %P`,
  )
  write({ [PAGE]: BASE, '.gitattributes': '*.md merge=markdown conflict-marker-size=9\n' })
  git('add', '.')
  git('commit', '-m', 'base')
  branch('bold', 'header', '**header**')
  branch('secret', 'key in', 'secret in')
  branch('token', 'key in', 'token in')

  expect(git('rebase', 'bold')).toMatchObject({ status: 0 })
  expect(page()).toBe('# Keys\n\nEvery request needs a token in its **header**.\n')
  expect(git('merge', 'secret')).toMatchObject({ status: 1, stderr: `${PAGE}: 1 conflict\n` })
  expect(git('status', '--short').stdout).toBe(`UU "${PAGE}"\n`)
  const line = (word) => `Every request needs a ${word} in its **header**.\n`
  expect(page()).toBe(`# Keys\n\n<<<<<<<<< ours\n${line('token')}=========\n${line('secret')}>>>>>>>>> theirs\n`)
})
