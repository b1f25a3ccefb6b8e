import { test as base, expect } from '@playwright/test'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { appBundle } from '../../scripts/app-bundle.ts'
import { projectRoot } from '../../scripts/entries.ts'
import { bundled } from './bundles.ts'
import { serveHost } from './host-server.ts'
import { HostedEditor } from './hosted-editor.ts'
import { KeptTab } from './kept-tab.ts'
import { RunningPlayground } from './running-playground.ts'
import { onSamePort } from './same-port.ts'

export { expect }

const BUNDLING = { scope: 'worker', timeout: 120_000 }

export const test = base.extend({
  /** The major version of React under `editor`: `test.use({ react: 18 })`, or `REACT=18` for a whole run. */
  react: [Number(process.env.REACT ?? 19), { scope: 'worker', option: true }],

  /**
   * With `test.use({ keepPage: true })`, a test's `editor` is mounted on the page that the last such test had loaded,
   * which saves most of what a short test costs. It is for tests that change nothing in the page outside the editor,
   * and do not depend on which of the editor's chunks have been loaded. The tag `@fresh` exempts a test.
   */
  keepPage: [false, { option: true }],
  isPageKept: ({ keepPage }, use, { tags }) => use(keepPage && !tags.includes('@fresh')),

  keptTab: [({ browser }, use) => use(new KeptTab(browser)), { scope: 'worker' }],

  // `_combinedContextOptions` is all that the config and `test.use` say of the context.
  context: async ({ keptTab, isPageKept, _combinedContextOptions: options }, use) => {
    await keptTab.acquire(options)
    await use(keptTab.context)
    await keptTab.release({ keepPage: isPageKept })
  },

  page: ({ context }, use) => use(context.pages()[0]),

  /**
   * The addresses off this machine that a page asked for. The browser's `offlineArguments` block them all. A route
   * could too, but would send every request of every test through Playwright, and turn off the cache.
   */
  blockedRequests: [
    async ({ context }, use) => {
      const blocked = []
      context.on('request', (request) => {
        const { hostname } = new URL(request.url())
        if (!['', '127.0.0.1', 'localhost'].includes(hostname)) blocked.push(request.url())
      })
      await use(blocked)
    },
    { auto: true },
  ],

  /** Uncaught exceptions and `console.error` calls. Any left fail the test: take expected ones with `splice(0)`. */
  pageErrors: [
    async ({ context }, use) => {
      const errors = []
      context.on('weberror', (event) => errors.push(event.error().stack ?? event.error().message))
      context.on('console', (message) => {
        const isRequest = message.text().startsWith('Failed to load resource')
        if (message.type() === 'error' && !isRequest) errors.push(message.text())
      })
      await use(errors)
      expect(errors, 'errors in the page').toEqual([])
    },
    { auto: true },
  ],

  hostUrl: [
    async ({ react }, use) => {
      const substitutes = react === 18 ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {}
      const root = join(projectRoot, 'e2e/support/host')
      const server = await serveHost(await bundled(`host-${react}`, { root, substitutes, development: true }))
      await use(server.url)
      server.close()
    },
    BUNDLING,
  ],

  editor: async ({ page, hostUrl, isPageKept }, use) => {
    if (isPageKept && page.url() === hostUrl) await page.evaluate(() => host.reset())
    else await page.goto(hostUrl)
    await use(new HostedEditor(page))
  },

  playgroundApp: [({}, use) => bundled('playground', appBundle).then(use), BUNDLING],

  /** Whether the playground supplies the samples' variables and components, as it does for no real folder. */
  isSamples: [true, { option: true }],

  playground: async ({ page, playgroundApp, isSamples }, use) => {
    const { startServer } = await import('../../playground/server/server.ts')
    const folder = mkdtempSync(join(tmpdir(), 'pages-'))
    const server = await onSamePort('playground', (port) =>
      startServer({ folder, app: playgroundApp, port, isSamples }),
    )
    await use(new RunningPlayground(page, { url: server.url, folder }))
    await server.close()
    rmSync(folder, { recursive: true })
  },
})
