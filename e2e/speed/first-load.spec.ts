import { bundleEditor } from '../../bench/bundle.ts'
import { EDITORS } from '../../bench/editors.ts'
import { generatePage, KB } from '../../bench/pages.ts'
import { serveHost } from '../support/host-server.ts'
import { expect, test } from '../support/index.ts'
import { Writer } from '../support/writer.ts'
import { join } from 'node:path'
import { bundlesFolder } from '../support/bundles.ts'

test.describe.configure({ mode: 'default' })

let bundle
test.beforeAll(async () => {
  test.setTimeout(120_000)
  bundle = await bundleEditor(EDITORS.ours.entry, join(bundlesFolder, `production-${process.pid}`))
})

test('the heavy libraries are not in the first load', () => {
  expect(bundle.modules.some(([path]) => path.includes('node_modules/react-dom/'))).toBe(true)
  const heavy =
    /node_modules\/(@codemirror|@floating-ui|@fortawesome|highlight\.js|lowlight|mermaid|katex|dompurify|yjs|gemoji|jsonc-parser)\/|diagnostics\/rules|clipboard\/html\/|static-html|\/html\/renderer/
  expect(bundle.modules.map(([path]) => path).filter((path) => heavy.test(path))).toEqual([])
})

// The target is lower: see docs/performance.md. This keeps the first load from growing unnoticed.
test('the first load is at most 375 KB gzipped, with React and the style sheet', () => {
  expect(bundle.firstLoad.files.some((file) => file.endsWith('.css'))).toBe(true)
  expect(bundle.firstLoad.bytes).toBeLessThanOrEqual(375 * KB)
})

test('a page of prose is shown with the first load alone', async ({ page }) => {
  const server = await serveHost(bundle.folder)
  try {
    await page.goto(server.url)
    const requested = await page.evaluate(async () => {
      const text = '# Title\n\nSome **prose**.\n\n- An item\n\n> 📘 A callout\n\n| A table |\n| --- |\n| A cell |\n'
      mountEditor(document.querySelector('main'), { text, dialect: 'readme', onChange() {} })
      while (!document.querySelector('.ProseMirror td')) await new Promise(requestAnimationFrame)
      return performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname.slice(1))
    })
    expect(requested.toSorted()).toEqual(bundle.firstLoad.files.toSorted())
  } finally {
    server.close()
  }
})

// A selector that tests the position of any paragraph, such as `p:nth-child(2)`, has Chromium restyle all that follows.
test('Enter restyles and lays out a few elements, however many blocks follow', async ({ page, browser }) => {
  const server = await serveHost(bundle.folder)
  try {
    await page.goto(server.url)
    const { text, word } = generatePage('plain', 60, 2)
    await page.evaluate((text) => void mountEditor(document.querySelector('main'), { text, onChange() {} }), text)
    const writer = new Writer(page)
    await expect(writer.rich).toContainText('That is all.')
    await writer.caretAfter(word)
    await writer.press('Enter', 'a')
    await browser.startTracing(page, { categories: ['devtools.timeline'] })
    await writer.press('Enter')
    const { traceEvents } = JSON.parse(await browser.stopTracing())
    const counts = traceEvents.flatMap(({ args }) => args?.elementCount ?? args?.beginData?.dirtyObjects ?? [])
    expect(counts).not.toEqual([])
    expect(Math.max(...counts)).toBeLessThan(50)
  } finally {
    server.close()
  }
})
