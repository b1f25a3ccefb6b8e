import * as fs from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { readFolder } from './read-folder.ts'
import { contentsOf, makeFolder } from './tests/make-folder.ts'
import { toWrites, writeFiles } from './write-files.ts'

/** Called before each operation that changes the disk. */
const hook = vi.hoisted(() => ({ before: undefined }))
afterEach(() => (hook.before = undefined))

vi.mock('node:fs', async (original) => {
  const real = await original()
  const watched = (name) => [name, (...args) => (hook.before?.(name, args[0]), real[name](...args))]
  return { ...real, ...Object.fromEntries(['writeFileSync', 'renameSync', 'rmSync'].map(watched)) }
})

const FILES = { 'old/a.md': 'A', 'old/b.md': 'B', 'links.md': 'old' }
const MOVES = { 'old/a.md': 'new/a.md', 'old/b.md': 'new/b.md' }
const CHANGES = { 'old/a.md': null, 'old/b.md': null, 'links.md': 'new', 'new/a.md': 'A', 'new/b.md': 'B' }

function start(files = FILES, changes = CHANGES) {
  const root = makeFolder(files)
  const writes = toWrites(changes, readFolder(root).files, MOVES)
  return { root, write: () => writeFiles(root, writes) }
}

test('a moved file keeps its encoding and permissions, and its empty folder goes', () => {
  const { root, write } = start({ ...FILES, 'old/a.md': Buffer.from('\uFEFFA', 'utf16le') })
  fs.chmodSync(join(root, 'old/b.md'), 0o640)
  write()
  expect(contentsOf(root)).toEqual({ 'links.md': 'new', 'new/a.md': '\xFF\xFEA\0', 'new/b.md': 'B' })
  expect(fs.statSync(join(root, 'new/b.md')).mode & 0o777).toBe(0o640)
  expect(fs.readdirSync(root)).toEqual(['links.md', 'new'])
})

test('wherever it is interrupted, each page is on disk, and so is what the links lead to', () => {
  const { root, write } = start()
  const states = []
  hook.before = () => states.push(contentsOf(root))
  write()
  expect(states.length).toBeGreaterThanOrEqual(8)
  for (const state of states) {
    expect([state[`${state['links.md']}/a.md`], state[`${state['links.md']}/b.md`]]).toEqual(['A', 'B'])
  }
})

test.each([1, 2, 3, 4, 5, 6, 7, 8])('if operation %i fails, the folder is as it was', (failing) => {
  const { root, write } = start()
  let count = 0
  hook.before = () => {
    if (++count === failing) throw Object.assign(new Error('write'), { code: 'ENOSPC' })
  }
  expect(write).toThrow(/\.md: The disk is full\. No file was changed\.$/)
  expect(contentsOf(root)).toEqual(FILES)
  expect(fs.readdirSync(root)).toEqual(['links.md', 'old'])
})

test.each([
  ['links.md', 'links.md has changed on disk.'],
  ['old/b.md', 'old/b.md has changed on disk.'],
  ['new/b.md', 'new/b.md already exists.'],
])('if another program writes %s, before or meanwhile, nothing else changes', (path, message) => {
  for (const isMeanwhile of [false, true]) {
    const { root, write } = start()
    const interfere = () => {
      hook.before = undefined
      fs.mkdirSync(join(root, 'new'), { recursive: true })
      fs.writeFileSync(join(root, path), 'Theirs')
    }
    if (isMeanwhile) hook.before = interfere
    else interfere()
    expect(write).toThrow(message)
    expect(contentsOf(root)).toEqual({ ...FILES, [path]: 'Theirs' })
  }
})

test.each(['../outside/x.md', 'out/x.md', 'out/new.md', 'link.md', '.git/x.md'])(
  '%s is neither written nor deleted',
  (path) => {
    const base = makeFolder({ 'pages/a.md': 'A', 'outside/x.md': 'X' })
    const root = join(base, 'pages')
    fs.symlinkSync('../outside', join(root, 'out'))
    fs.symlinkSync('../outside/x.md', join(root, 'link.md'))
    for (const text of ['Y', null]) {
      expect(() => writeFiles(root, toWrites({ 'a.md': 'B', [path]: text }, readFolder(root).files))).toThrow(
        'outside the folder',
      )
    }
    expect([contentsOf(join(base, 'outside')), fs.readFileSync(join(root, 'a.md'), 'utf8')]).toEqual([
      { 'x.md': 'X' },
      'A',
    ])
  },
)

test('writing to a symlink changes its target, and deleting it leaves the target', () => {
  const root = makeFolder({ 'a.md': 'A' })
  fs.symlinkSync('a.md', join(root, 'link.md'))
  const write = (changes) => writeFiles(root, toWrites(changes, readFolder(root).files))
  write({ 'link.md': 'B', 'a.md': 'B' })
  expect(fs.readlinkSync(join(root, 'link.md'))).toBe('a.md')
  expect(() => write({ 'link.md': 'C', 'a.md': 'D' })).toThrow('are one file')
  write({ 'link.md': null })
  expect([fs.readdirSync(root), contentsOf(root)]).toEqual([['a.md'], { 'a.md': 'B' }])
})
