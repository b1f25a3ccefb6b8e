// Runs the manual's server as it is written there, in processes of its own.
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { beforeEach, expect, onTestFailed, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { Doc } from 'yjs'
import { updateYDoc, yDocToMarkdown } from '../index.ts'

const root = join(import.meta.dirname, '../..')
const hasRedis = !spawnSync('redis-server', ['--version']).error
if (!hasRedis) console.warn('Skipped the test of two server processes: redis-server is not installed.')

const eventually = (read) => expect.poll(read, { timeout: 40_000 })
let folder
const stored = () => readFileSync(join(folder, 'page.md'), 'utf8')

beforeEach(() => {
  // The example imports packages by name, so it has to be within the project.
  folder = mkdtempSync(join(root, '.server-test-'))
  const [, example] = /## The server[^]*?```js\n([^]*?)```/.exec(
    readFileSync(join(root, 'docs/collaboration.md'), 'utf8'),
  )
  writeFileSync(join(folder, 'server.ts'), example)
  writeFileSync(join(folder, 'page.md'), 'one\n\ntwo\n\nthree\n')
  // These hooks run from the last to the first, so the servers have ended by then.
  onTestFinished(() => rmSync(folder, { recursive: true }))
})

/** Starts a program, and waits until it has printed something that matches. */
async function run(command, args, env, ready) {
  const child = spawn(command, args, { cwd: root, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] })
  const ended = once(child, 'exit')
  const kill = () => (child.kill('SIGKILL'), ended)
  onTestFinished(kill)
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data))
  onTestFailed(() => console.error(`${command} ${child.exitCode ?? ''}: ${output}`))
  await eventually(() => output).toMatch(ready)
  return { kill, match: ready.exec(output) }
}

async function startServer(env) {
  const args = ['--import', 'tsx', join(folder, 'server.ts')]
  const { kill, match } = await run(process.execPath, args, { PAGES: folder, PORT: '0', ...env }, /"port":(\d+)/)
  return { kill, url: `ws://127.0.0.1:${match[1]}` }
}

async function startRedis() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const port = String(probe.address().port)
  await once(probe.close(), 'close')
  await run(
    'redis-server',
    ['--bind', '127.0.0.1', '--port', port, '--save', '', '--dir', folder],
    {},
    /Ready to accept/,
  )
  return port
}

/** A writer with no editor. */
function newWriter() {
  const document = new Doc()
  let leave = () => {}
  onTestFinished(() => leave())
  const text = () => yDocToMarkdown(document)
  return {
    text,
    leave: () => leave(),
    retype: (old, typed) => updateYDoc(document, text().replace(old, typed)),
    async join({ url }) {
      const websocketProvider = new HocuspocusProviderWebsocket({ url, WebSocketPolyfill: WebSocket })
      const provider = new HocuspocusProvider({ name: 'page', document, websocketProvider })
      provider.attach()
      leave = () => {
        leave = () => {}
        provider.destroy()
        websocketProvider.destroy()
      }
      await eventually(() => provider.isSynced).toBe(true)
    },
  }
}

test("the manual's server stores a page, and merges a pull", async () => {
  const ann = newWriter()
  await ann.join(await startServer())
  writeFileSync(join(folder, 'page.md'), 'one\n\n_two_\n\nthree\n')
  ann.retype('one', 'one!')
  await eventually(ann.text).toBe('one!\n\n_two_\n\nthree\n')
  await eventually(stored).toBe('one!\n\n_two_\n\nthree\n')
})

test.skipIf(!hasRedis)('with Redis, writers on two processes meet, and lose nothing when one is killed', async () => {
  const REDIS_PORT = await startRedis()
  const [first, second] = await Promise.all([startServer({ REDIS_PORT }), startServer({ REDIS_PORT })])
  const [ann, ben] = [newWriter(), newWriter()]
  await Promise.all([ann.join(first), ben.join(second)])
  ann.retype('one', '- one ann')
  ben.retype('three', 'three ben')
  await eventually(() => [ann.text(), ben.text(), stored()]).toEqual(Array(3).fill('- one ann\n\ntwo\n\nthree ben\n'))

  // The first process is killed before it stores this, and Hocuspocus does not store what came through Redis.
  ann.retype('two', 'two passed on')
  await eventually(ben.text).toContain('passed on')
  await first.kill()
  ann.leave()
  await eventually(stored).toBe('- one ann\n\ntwo passed on\n\nthree ben\n')

  ann.retype('ann', 'ann offline')
  ben.retype('ben', 'ben meanwhile')
  await ann.join(second)
  const all = '- one ann offline\n\ntwo passed on\n\nthree ben meanwhile\n'
  await eventually(() => [ann.text(), ben.text(), stored()]).toEqual([all, all, all])
})
