import { test as base, expect } from '@playwright/test'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { projectRoot } from '../../scripts/entries.ts'
import { bundled } from '../support/bundles.ts'
import { serveHost } from '../support/host-server.ts'
import { chromium, firefox } from './drivers/puppeteer.ts'
import { webkit } from './drivers/webkit.ts'
import { Writer } from './writer.ts'

export { expect }

const DRIVERS = { chromium, firefox, webkit }
const ONCE_A_BROWSER = { scope: 'worker', timeout: 180_000 }

export const test = base.extend({
  /** A proxy that refuses and lists every request. Each browser sends it all that is not for 127.0.0.1. */
  refusingProxy: [
    async ({}, use) => {
      const refused = []
      // With no listener for `connect`, Node closes the connection of a request for HTTPS.
      const server = createServer((request, response) => {
        refused.push(request.url)
        response.writeHead(403).end()
      }).listen(0, '127.0.0.1')
      await once(server, 'listening')
      await use({ port: server.address().port, refused })
      server.close().closeAllConnections()
    },
    ONCE_A_BROWSER,
  ],

  /** The project's browser, with the one page that all its tests share. */
  driver: [
    async ({ refusingProxy }, use, { project }) => {
      const root = join(projectRoot, 'e2e/support/host')
      const server = await serveHost(await bundled('host-19', { root, development: true }))
      const settings = { viewport: { width: 1280, height: 900 }, timeLimit: 45_000, proxyPort: refusingProxy.port }
      const driver = await DRIVERS[project.name](settings)
      try {
        await driver.goto(server.url)
        const script = readFileSync(new URL('in-page.js', import.meta.url), 'utf8')
        await driver.evaluate(`(0, eval)(${JSON.stringify(script)})`)
        await use(driver)
      } finally {
        server.close()
        await driver.close()
      }
    },
    ONCE_A_BROWSER,
  ],

  /** An exception, a `console.error` or a call of `onError` fails the test. */
  writer: async ({ driver }, use) => {
    const writer = new Writer(driver)
    await use(writer)
    expect(await writer.probe('takeErrors'), 'errors in the page').toEqual([])
  },
})
