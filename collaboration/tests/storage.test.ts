// @vitest-environment happy-dom
import { Node } from '@tiptap/core'
import { readFileSync } from 'node:fs'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { Doc } from 'yjs'
import { markdownToYDoc, storePages, yDocToMarkdown } from '../index.ts'
import { gather, send, Writer } from './writers.ts'

const PAGE = 'one\n\ntwo\n\nthree\n'

afterEach(() => vi.useRealTimers())

/** A server process on a disk, which is `{ markdown, state }`. `before` is called ahead of each write, and may throw. */
async function start(disk, options) {
  const server = { doc: new Doc(), results: [], before() {} }
  const storage = {
    readMarkdown: async () => disk.markdown,
    readState: async () => disk.state,
    async writeMarkdown(_, markdown, previous) {
      server.before('markdown')
      if (disk.markdown !== previous) throw new Error('Changed')
      disk.markdown = markdown
    },
    async writeState(_, state) {
      server.before('state')
      disk.state = state
    },
  }
  const pages = storePages({ storage, onStore: (result) => server.results.push(result), ...options })
  const hook = { documentName: 'page', document: server.doc }
  onTestFinished(() => server.doc.destroy())
  await pages.onLoadDocument(hook)
  return Object.assign(server, {
    async hear(...writers) {
      gather(server.doc, ...writers.map(({ doc }) => doc))
      await pages.onStoreDocument(hook)
      gather(server.doc, ...writers.map(({ doc }) => doc))
    },
    unload: (instance) => pages.beforeUnloadDocument({ ...hook, instance }),
    errors: () => server.results.at(-1).errors.map(({ name, message }) => `${name}: ${message}`),
  })
}

function fail(message) {
  throw new Error(message)
}

test('a pull is merged with what was typed, and a later pull may take that back', async () => {
  const disk = { markdown: PAGE }
  const server = await start(disk)
  const ann = new Writer(server.doc).after('one').type(' typed')
  disk.markdown = PAGE.replace('two', '_two_ pulled')
  await server.hear(ann)
  expect([disk.markdown, ann.markdown]).toEqual(Array(2).fill('one typed\n\n_two_ pulled\n\nthree\n'))
  disk.markdown = PAGE
  await server.hear(ann)
  expect([disk.markdown, ann.markdown]).toEqual([PAGE, PAGE])
})

test('a page that does not exist is made only when something is written in it', async () => {
  const disk = {}
  const server = await start(disk)
  expect(disk.markdown).toBeUndefined()
  await server.hear(new Writer(server.doc).type('New'))
  expect(disk.markdown).toBe('New\n')
})

describe.each([
  ['is as it was left', (text) => text],
  ['is pulled', (text) => `${text}\nPulled\n`],
])('a process is killed in a store, and the Markdown %s', (_, pull) => {
  test.each([0, 1, 2])('after %i writes', async (count) => {
    const disk = { markdown: PAGE }
    const killed = await start(disk)
    const ann = new Writer(killed.doc).after('one').type(' typed').key('Enter').type('A block')
    killed.before = () => count-- > 0 || fail('Killed')
    send(ann.doc, killed.doc)
    await killed.hear()
    killed.doc.destroy()
    disk.markdown = pull(disk.markdown)
    ann.type(' and more')
    await (await start(disk)).hear(ann)
    expect([disk.markdown, ann.markdown]).toEqual(
      Array(2).fill(pull('one typed\n\nA block and more\n\ntwo\n\nthree\n')),
    )
  })
})

test('a pull that two loads take in, with a second pull between them, stands once', async () => {
  const disk = { markdown: PAGE }
  await start(disk)
  const { state } = disk
  disk.markdown += '\nFirst pull\n'
  const ann = new Writer((await start(disk)).doc).after('one').type('!')
  Object.assign(disk, { state, markdown: `${disk.markdown}\nSecond pull\n` })
  await (await start(disk)).hear(ann)
  expect([disk.markdown, ann.markdown]).toEqual(Array(2).fill('one!\n\ntwo\n\nthree\n\nFirst pull\n\nSecond pull\n'))
})

test.each([
  ['lost', () => undefined],
  ['damaged', (state) => state.slice(0, 60)],
  ['an old one', (_, old) => old],
])('with a state that is %s, a returning writer doubles nothing and wipes nothing', async (_, spoil) => {
  const disk = { markdown: PAGE }
  const first = await start(disk)
  const old = disk.state
  const [ann, ben] = [new Writer(first.doc), new Writer(first.doc)]
  await first.hear(ann.after('one').type(' saved wrong'), ben)
  await first.hear(ben.after('three').type(' later'))
  ann.select(' wrong').run.deleteSelection()
  ann.type(' unsent')
  disk.state = spoil(disk.state, old)
  const second = await start(disk)
  await second.hear(ann)
  const expected = 'one saved unsent\n\ntwo\n\nthree later\n'
  expect([disk.markdown, ann.markdown]).toEqual([expected, expected])
  await second.hear(ann, ben)
  expect([disk.markdown, ben.markdown]).toEqual([expected, expected])
})

test('while the storage fails, the page stays in memory, and it is stored when that is back', async () => {
  const disk = { markdown: PAGE }
  const server = await start(disk)
  const ann = new Writer(server.doc).after('one').type('!')
  vi.useFakeTimers()
  server.before = () => fail('Disk full')
  await server.hear(ann)
  expect([disk.markdown, server.errors()[0]]).toEqual([PAGE, 'Error: Disk full'])
  const instance = { unloadDocument: vi.fn() }
  await expect(server.unload(instance)).rejects.toThrow('stays in memory')
  server.before = () => {}
  await vi.advanceTimersByTimeAsync(5000)
  expect([disk.markdown, server.errors()]).toEqual([PAGE.replace('one', 'one!'), []])
  expect(instance.unloadDocument).toHaveBeenCalledOnce()
})

test('an edit whose Markdown could not be written is there after a restart', async () => {
  const disk = { markdown: PAGE }
  const server = await start(disk)
  server.before = (what) => what === 'markdown' && fail('Read-only')
  await server.hear(new Writer(server.doc).after('one').type('!'))
  await server.unload()
  await start(disk)
  expect(disk.markdown).toBe(PAGE.replace('one', 'one!'))
})

describe('a page that Markdown cannot hold', () => {
  const poll = Node.create({ name: 'poll', group: 'block', renderHTML: () => ['hr'] })

  async function addPoll(disk, options) {
    const server = await start(disk, options)
    const ann = new Writer(server.doc, options ?? { extensions: [poll] }).after('one').type('!')
    ann.run.insertContentAt(0, { type: 'poll' })
    await server.hear(ann)
    const again = new Writer((await start(disk, options)).doc, options ?? { extensions: [poll] })
    expect(String(again.editor.state.doc)).toContain('poll, paragraph("one!")')
    return server.errors()
  }

  test('is stored as its state and the nearest text', async () => {
    const disk = { markdown: PAGE }
    const errors = await addPoll(disk, { syntaxes: [{ name: 'polls', extensions: [poll] }] })
    expect(disk.markdown).toContain(PAGE.replace('one', 'one!'))
    expect(errors).toEqual([expect.stringMatching(/^SaveError.*'poll'/)])
  })

  test('is stored as its state alone if the server lacks the node', async () => {
    const disk = { markdown: PAGE }
    expect([await addPoll(disk), disk.markdown]).toEqual([[expect.stringMatching(/^CollaborationError.*'poll'/)], PAGE])
  })
})

test('a state of another dialect is refused, and is left as it is', async () => {
  const disk = { markdown: PAGE }
  await start(disk, { dialect: 'gfm' })
  const before = { ...disk }
  await expect(start(disk)).rejects.toThrow("is in the 'gfm' dialect")
  expect(disk).toEqual(before)
})

test('a state of format 1 is loaded, and merged with a pull', async () => {
  const state = readFileSync(`${import.meta.dirname}/format-1/sent.bin`)
  const markdown =
    '# Kiln notes\n\nMind the __heat__.\n\n+ Wedge\n+ Centre\n\n<Card title="Old">\n  Body\n</Card>\n\nPulled\n'
  const disk = { state, markdown }
  expect([yDocToMarkdown((await start(disk)).doc), disk.markdown]).toEqual([markdown, markdown])
})

test('two processes that seed one page hold it once', async () => {
  const [first, second] = await Promise.all([start({ markdown: PAGE }), start({ markdown: PAGE })])
  gather(first.doc, second.doc, markdownToYDoc(PAGE))
  expect([yDocToMarkdown(first.doc), first.doc.getXmlFragment('readme-editor').length]).toEqual([PAGE, 1])
})
