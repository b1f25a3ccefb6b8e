import { chmodSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { applyPatch } from 'diff'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { contentsOf, makeFolder } from '../folder/tests/make-folder.ts'
import { run } from './program.ts'
import { progress } from './terminal.ts'

/** Runs the command in a folder, and gives its exit code and what it printed. */
async function command(folder, ...args) {
  const printed = { stdout: '', stderr: '' }
  const spies = ['stdout', 'stderr'].map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => !!(printed[name] += text)),
  )
  const before = process.cwd()
  process.chdir(folder)
  try {
    return { code: await run(args), ...printed }
  } finally {
    process.chdir(before)
    for (const spy of spies) spy.mockRestore()
  }
}

const PAGE = '---\ntitle: Café\nicon: x\n---\nSee [the limits](doc:limit).\n'
const PROJECT = {
  'docs/_order.yaml': '- Start, here\n',
  'docs/Start, here/_order.yaml': '- cafe\n- limits\n',
  'docs/Start, here/cafe.md': PAGE,
  'docs/Start, here/limits.md': '---\ntitle: Limits\n---\n',
}
const CAFE = 'docs/Start, here/cafe.md'
const MESSAGE = 'No page in Guides has the slug “limit”. Did you mean “doc:limits”?'

const utf16 = (text) => Buffer.from(text, 'utf16le')
const AS_SAVED = {
  'with a byte order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'with Windows line endings': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'with old Mac line endings': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'as UTF-16LE': (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'as UTF-16BE with no mark': (text) => utf16(text).swap16(),
  'as Windows-1252': (text) => Buffer.from(text, 'latin1'),
}

describe('check', () => {
  test('prints the place, the message and the line, and exits with 1', async () => {
    expect(await command(makeFolder(PROJECT), 'check')).toEqual({
      code: 1,
      stderr: '',
      stdout: `${CAFE}:5:18: error: ${MESSAGE} [broken-link]
    5 | See [the limits](doc:limit).
      |                  ^^^^^^^^^

1 error and 0 warnings in 4 files. --fix can fix 1.
`,
    })
  })

  test('prints JSON, or annotations for GitHub', async () => {
    const folder = makeFolder(PROJECT)
    const [problem] = JSON.parse((await command('/', 'check', folder, '--json')).stdout)
    expect(problem).toMatchObject({
      path: CAFE,
      code: 'broken-link',
      severity: 'error',
      from: 45,
      to: 54,
      line: 5,
      column: 18,
    })
    expect((await command(folder, 'check', '--format', 'github')).stdout.split('\n')[0]).toBe(
      `::error file=docs/Start%2C here/cafe.md,line=5,col=18,endColumn=26,title=broken-link::${MESSAGE}`,
    )
  })

  test('looks only at the files that are named, within their project', async () => {
    const folder = join(makeFolder(PROJECT), 'docs/Start, here')
    expect(await command(folder, 'check', 'limits.md')).toMatchObject({ code: 0, stdout: 'No problems in 1 file.\n' })
    expect((await command(folder, 'check', 'limits.md', 'cafe.md')).stdout).toContain(`cafe.md:5:18: error: ${MESSAGE}`)
  })

  test('a category that is named like a section does not make a project of its own', async () => {
    const folder = makeFolder({
      ...PROJECT,
      'docs/reference/_order.yaml': '[]',
      'docs/_order.yaml': '- Start, here\n- reference\n',
    })
    expect(JSON.parse((await command(folder, 'check', 'docs', '--json')).stdout)).toMatchObject([
      { path: CAFE, message: MESSAGE },
    ])
  })

  test('takes the dialect from the settings, and flags win over them', async () => {
    const folder = makeFolder({ 'a.md': 'One<br>two\n', 'readme-editor.json': '{"dialect": "gfm"}' })
    const flags = [[], ['--dialect', 'readme'], ['--dialect', 'readme', '--strict'], ['--dialect', 'mdx']]
    const codes = []
    for (const each of flags) codes.push((await command(folder, 'check', ...each)).code)
    expect(codes).toEqual([0, 0, 1, 1])
  })

  test('warnings alone exit with 0, and a page cannot send commands to the terminal', async () => {
    const { code, stdout } = await command(makeFolder({ 'a.md': '\u001B[2J 日本 [a](#gone)\n' }), 'check')
    expect([code, stdout.split('\n').slice(1, 3)]).toEqual([
      0,
      ['    1 | \uFFFD[2J 日本 [a](#gone)', '      |               ^^^^^'],
    ])
  })

  test.each(Object.entries(AS_SAVED))(
    'a project saved %s has the same problems, and is fixed in that form',
    async (_, save) => {
      const saved = (files) =>
        Object.fromEntries(
          Object.entries(files).map(([path, text]) => [path.replace('cafe.md', 'cafe.MD'), save(text)]),
        )
      const folder = makeFolder(saved(PROJECT))
      const clean = await command(makeFolder(PROJECT), 'check')
      expect((await command(folder, 'check')).stdout).toBe(clean.stdout.replace('cafe.md', 'cafe.MD'))
      expect(await command(folder, 'check', '--fix')).toMatchObject({
        code: 0,
        stdout: expect.stringContaining('cafe.MD: fixed: Change it to doc:limits'),
      })
      expect(contentsOf(folder)).toEqual(
        contentsOf(makeFolder(saved({ ...PROJECT, [CAFE]: PAGE.replace('doc:limit', 'doc:limits') }))),
      )
    },
  )

  test('each file that cannot be read is one problem, and the rest goes on', async () => {
    const base = makeFolder({
      'secret.md': '[a](x.md)',
      'pages/a.md': '[a](binary.md#x) [b](out.md) [c](up/x.md) [d](gone.md)',
      'pages/binary.md': Buffer.alloc(9),
    })
    for (const [name, target] of [
      ['out.md', '../secret.md'],
      ['up', '..'],
      ['loop.md', 'loop.md'],
    ])
      symlinkSync(target, join(base, 'pages', name))
    const problems = JSON.parse((await command(base, 'check', 'pages', '--json', '--fix')).stdout)
    expect(problems.map(({ path, message }) => `${path}: ${message}`)).toEqual([
      'a.md: There is no file “gone.md”.',
      'binary.md: This was not checked. The file does not hold text. Convert it to UTF-8 to edit it here.',
      'loop.md: This was not checked. A symbolic link leads back to itself.',
      'out.md: This was not checked. out.md is outside the folder, or hidden.',
    ])
  })

  test('--fix names a file that it cannot write, and fixes the others', async () => {
    const folder = makeFolder({ 'a.md': '[a](Guide.md)', 'b.md': '[a](Guide.md)', 'guide.md': '' })
    chmodSync(join(folder, 'a.md'), 0o444)
    expect(await command(folder, 'check', '--fix')).toMatchObject({
      code: 1,
      stderr: 'error: a.md: The file is read-only. It was left as it is.\n',
    })
    expect(contentsOf(folder)).toMatchObject({ 'a.md': '[a](Guide.md)', 'b.md': '[a](guide.md)' })
  })
})

describe('modernize', () => {
  const LEGACY = '*Keep*  this\n\n[block:api-header]\n{"title": "Café"}\n[/block]\n'
  const MODERN = '*Keep*  this\n\n## Café\n'

  test('--dry-run prints a patch and writes nothing', async () => {
    const folder = makeFolder({ 'a.md': LEGACY })
    const { code, stdout } = await command(folder, 'modernize', '--dry-run')
    const [patch, summary] = stdout.split(/(?=Would)/)
    expect([code, applyPatch(LEGACY, patch), summary]).toEqual([0, MODERN, 'Would rewrite 1 block in 1 page.\n'])
    expect(readFileSync(join(folder, 'a.md'), 'utf8')).toBe(LEGACY)
  })

  test.each(Object.entries(AS_SAVED))('rewrites a page saved %s, and only the one that is named', async (_, save) => {
    const folder = makeFolder({ 'a.md': save(LEGACY), 'b.md': LEGACY })
    expect((await command(folder, 'modernize', 'a.md')).stdout).toBe(
      'a.md: 1 block rewritten\nRewrote 1 block in 1 page.\n',
    )
    expect(contentsOf(folder)).toEqual(contentsOf(makeFolder({ 'a.md': save(MODERN), 'b.md': LEGACY })))
  })

  test('names what it leaves and what it cannot read', async () => {
    const folder = makeFolder({
      'a.md': '[block:callout]\n{"type": "info", "body": "A", "sidebar": true}\n[/block]\n',
      'b.md': Buffer.alloc(4),
      'c.md': LEGACY,
    })
    const { code, stderr } = await command(folder, 'modernize')
    expect([code, readFileSync(join(folder, 'c.md'), 'utf8')]).toEqual([1, MODERN])
    expect(stderr).toMatch(/^error: b\.md: The file does not hold text.*\na\.md: 1 block left/)
  })
})

test.each([
  [[], 'Usage: readme-editor'],
  [['chekc'], 'Did you mean check?'],
  [['check', '--fixx'], "unknown option '--fixx'"],
  [['check', '--dialect', 'md'], 'Allowed choices are readme, gfm, mdx.'],
  [['check', 'gone'], 'There is no file or folder gone.'],
  [['check', 'a.md/b'], 'There is no file or folder a.md/b.'],
  [['check', 'img'], 'img has no Markdown files.'],
  [['check', 'img/a.png'], 'img/a.png is not a Markdown file.'],
  [['check', '--fix'], 'readme-editor.json: “strict” has to be true or false.'],
  [['modernize'], 'readme-editor.json: “strict” has to be true or false.'],
])('%j is misuse', async (args, message) => {
  const folder = makeFolder({ 'a.md': '', 'img/a.png': '', 'readme-editor.json': '{"strict": 1}' })
  expect(await command(folder, ...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) })
})

test('--help and --version succeed', async () => {
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'))
  expect(await command('.', '--version')).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' })
  expect(await command('.', 'check', '--help')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('--format <name>'),
  })
})

test('progress shows once the work has taken a while, and is cleared at its end', () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  onTestFinished(() => vi.useRealTimers())
  const writes = []
  const show = progress('Checking', { isTTY: true, columns: 80, write: (text) => writes.push(text) })
  show(1, 2000)
  vi.advanceTimersByTime(300)
  show(1000, 2000)
  show(2000, 2000)
  expect(writes).toEqual(['\r\u001B[KChecking ██████████░░░░░░░░░░ 1,000 of 2,000 pages', '\r\u001B[K'])
})
