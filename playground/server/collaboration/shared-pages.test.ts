import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider'
import { once } from 'node:events'
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { updateYDoc, yDocToMarkdown } from 'readme-editor/collaboration'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { startServer } from '../server.ts'

let root, file, server

const start = async () =>
  (server = await startServer({ folder: join(root, 'pages'), app: root, port: 0, sharedState: join(root, 'state') }))
const address = () => `${server.url.replace('http', 'ws')}api/shared`
const eventually = (read) => expect.poll(read, { timeout: 20_000 })

beforeEach(async () => {
  root = mkdtempSync(join(tmpdir(), 'shared-'))
  file = join(root, 'pages/a.md')
  mkdirSync(join(root, 'pages'))
  writeFileSync(file, '\uFEFF+ one\r\n\r\ntwo\r\n')
  await start()
})

afterEach(async () => {
  await server.close()
  rmSync(root, { recursive: true })
})

/** A writer with no editor, once the server has said how the file stands. */
async function joinPage(name = 'a.md') {
  const websocketProvider = new HocuspocusProviderWebsocket({ url: address(), WebSocketPolyfill: WebSocket })
  const writer = { report: undefined }
  const provider = new HocuspocusProvider({
    name,
    websocketProvider,
    onStateless: ({ payload }) => (writer.report = JSON.parse(payload)),
    onAuthenticationFailed: ({ reason }) => (writer.report = { refused: reason }),
  })
  provider.attach()
  onTestFinished(() => [provider, websocketProvider].forEach((each) => each.destroy()))
  await eventually(() => writer.report?.refused ?? (writer.report && provider.isSynced)).toBeTruthy()
  const text = () => yDocToMarkdown(provider.document)
  return Object.assign(writer, {
    text,
    retype: (old, typed) => updateYDoc(provider.document, text().replace(old, typed)),
  })
}

test("an edit is saved in the file's encoding, together with what another program changed", async () => {
  const writer = await joinPage()
  writeFileSync(file, '\uFEFF+ one\r\n\r\n_two_\r\n')
  writer.retype('one', 'one!')
  await eventually(() => readFileSync(file, 'utf8')).toBe('\uFEFF+ one!\r\n\r\n_two_\r\n')
  await eventually(writer.text).toBe('+ one!\r\n\r\n_two_\r\n')
})

test('an edit that cannot be saved is reported, and is saved after a restart', async () => {
  const writer = await joinPage()
  chmodSync(file, 0o444)
  writer.retype('two', 'two!')
  await eventually(() => writer.report).toEqual({ failure: 'The file is read-only.' })
  await server.close()
  chmodSync(file, 0o644)
  await start()
  expect((await joinPage()).text()).toBe('+ one\r\n\r\ntwo!\r\n')
  expect(readFileSync(file, 'utf8')).toBe('\uFEFF+ one\r\n\r\ntwo!\r\n')
})

test('a page outside the folder is refused', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  expect((await joinPage('../b.md')).report).toEqual({ refused: '../b.md is outside the folder, or hidden.' })
})

test("another site's page cannot connect", async () => {
  const [error] = await once(new WebSocket(address(), { origin: 'https://example.com' }), 'error')
  expect(error.message).toContain('403')
})
