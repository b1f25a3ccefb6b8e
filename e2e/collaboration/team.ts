import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base, expect } from '../support/index.ts'
import { KeptTab } from '../support/kept-tab.ts'
import { onSamePort } from '../support/same-port.ts'
import { Writer } from '../support/writer.ts'

export { expect }

/** One writer's own way to the server, which can be cut. A browser's offline mode leaves an open socket alone. */
async function openLine(port, ownPort) {
  const sockets = new Set()
  let isCut = false
  const relay = createServer((near) => {
    if (isCut) return near.destroy()
    const far = connect(port, '127.0.0.1')
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from)
      from.on('error', () => {}).on('close', () => to.destroy())
      from.pipe(to)
    }
  })
  await once(relay.listen(ownPort, '127.0.0.1'), 'listening')
  const cut = () => {
    isCut = true
    for (const socket of sockets) socket.destroy()
  }
  const url = `http://127.0.0.1:${relay.address().port}/`
  return { url, cut, mend: () => (isCut = false), close: () => (cut(), relay.close()) }
}

class Teammate extends Writer {
  constructor(page, line) {
    super(page)
    this.line = line
    this.connection = page.getByRole('status', { name: 'Connection' })
    this.status = page.getByRole('status', { name: 'Save state' })
    this.others = page.getByRole('list', { name: 'Other writers' })
  }

  async goOffline() {
    this.line.cut()
    await expect(this.connection).toHaveText('Offline')
  }

  async comeBack() {
    this.line.mend()
    await expect(this.connection).toHaveText('Connected')
  }
}

/** The playground with --collaborate, on one page, and writers in browser contexts of their own. */
class Team {
  #root = mkdtempSync(join(tmpdir(), 'shared-'))
  #writers = []
  #server
  #port = 0

  constructor(app, openPage) {
    this.app = app
    this.openPage = openPage
    this.file = join(this.#root, 'pages/page.md')
    mkdirSync(join(this.#root, 'pages'))
  }

  /** Writes the page, and has two writers arrive at it together. */
  async open(text) {
    this.write(text)
    await this.start()
    return Promise.all([this.join('First'), this.join('Second')])
  }

  async join(name) {
    const line = await onSamePort(name, (port) => openLine(this.#port, port))
    const writer = new Teammate(await this.openPage(name), line)
    this.#writers.push(writer)
    await writer.page.goto(`${line.url}?page=page.md`)
    await writer.page.getByLabel('Your name').fill(name)
    await expect(writer.rich).toHaveAttribute('contenteditable', 'true')
    return writer
  }

  async start() {
    const { startServer } = await import('../../playground/server/server.ts')
    const [folder, sharedState] = ['pages', 'state'].map((name) => join(this.#root, name))
    this.#server = await startServer({ folder, sharedState, app: this.app, port: this.#port })
    this.#port = Number(new URL(this.#server.url).port)
  }

  write(text) {
    writeFileSync(this.file, text)
  }

  /** The file has this text, and so has every writer: "Saved" is shown only when the editor's Markdown is the file's. */
  async expectEverywhere(text) {
    await expect.poll(() => readFileSync(this.file, 'utf8'), { timeout: 15_000 }).toBe(text)
    for (const writer of this.#writers) {
      await expect(writer.connection).toHaveText('Connected')
      await expect(writer.status).toHaveText('Saved')
    }
  }

  async close() {
    for (const { line } of this.#writers) line.close()
    await this.#server?.close()
    rmSync(this.#root, { recursive: true })
  }
}

export const test = base.extend({
  /** A tab for each writer's name, which the worker's tests share. */
  teamTabs: [({}, use) => use({}), { scope: 'worker' }],

  team: async ({ browser, teamTabs, viewport, playgroundApp, pageErrors }, use) => {
    const used = []
    const team = new Team(playgroundApp, async (name) => {
      const tab = (teamTabs[name] ??= new KeptTab(browser))
      used.push(tab)
      await tab.acquire({ viewport })
      const { context, page } = tab
      context.on('weberror', (event) => pageErrors.push(event.error().stack))
      context.on('console', (message) => {
        // Offline, the parts that load on first use fail too, and the editor goes on without them.
        const isNetwork = /^(Failed to load resource|WebSocket connection|TypeError: Failed to fetch dynamically)/.test(
          message.text(),
        )
        if (message.type() === 'error' && !isNetwork) pageErrors.push(message.text())
      })
      return page
    })
    await use(team)
    for (const tab of used) await tab.release({ keepPage: false })
    await team.close()
  },
})
