// The flags and routes of the playground in release 0.1.0, through `npm start`'s own command.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import manifest from '../../package.json'
import { projectRoot } from '../../scripts/entries.ts'

const command = (...words) => [
  process.execPath,
  ['--import', ...manifest.scripts.start.split(' '), ...words],
  // The playground bundles its app, and Vitest's NODE_ENV would have it bundle React's slower development build.
  { cwd: projectRoot, env: { ...process.env, NODE_ENV: undefined } },
]

test.each(['--help', '-h'])('%s names the flags', (flag) => {
  expect(String(spawnSync(...command(flag)).stdout)).toMatch(/--port[^]*--collaborate/)
})

test('a folder, --port and --collaborate serve every released route', { timeout: 180_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'pages-'))
  writeFileSync(join(folder, 'a.md'), 'One\n')
  const server = spawn(...command(folder, '--port', '0', '--collaborate'))
  onTestFinished(() => {
    server.kill()
    rmSync(folder, { recursive: true })
  })
  let origin
  for await (const printed of server.stdout) if ((origin = /http:\/\/127\.0\.0\.1:\d+/.exec(printed)?.[0])) break
  const send = (path, method, body) => fetch(origin + path, { method, body })
  const ask = async (...request) => (await send(...request)).json()

  expect(await (await send('/?page=a.md')).text()).toMatch(/^<!doctype html>/i)
  expect(await ask('/api/pages')).toMatchObject({ pages: ['a.md'], media: [], isVault: false, isShared: true })

  const page = await ask('/api/page?path=a.md')
  expect(page).toMatchObject({ text: 'One\n', encoding: 'UTF-8', version: expect.any(String) })
  const put = (text) => send('/api/page?path=a.md', 'PUT', JSON.stringify({ ...page, text }))
  expect([(await put('Two\n')).status, (await put('Stale\n')).status]).toEqual([200, 409])
  expect(readFileSync(join(folder, 'a.md'), 'utf8')).toBe('Two\n')

  expect(await ask('/api/image?path=a.md&name=dot.svg', 'POST', '<svg/>')).toBe('dot.svg')
  expect(await (await send('/api/image?path=dot.svg')).text()).toBe('<svg/>')

  const socket = new WebSocket(`${origin.replace('http', 'ws')}/api/shared`)
  await once(socket, 'open')
  socket.terminate()
})
