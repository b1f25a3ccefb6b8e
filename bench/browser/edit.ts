import type { Browser } from '@playwright/test'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { startServer } from '../../playground/server/server.ts'
import { appBundle } from '../../scripts/app-bundle.ts'
import { bundlePage } from '../../scripts/bundle-page.ts'
import { generateProject } from '../project.ts'
import { figure, printTable, ratio, type Target } from '../report.ts'

/** The project that the others are compared with. */
const FEW_PAGES = 10

/** Runs in the page: notes when the editor first has text. */
function watchForText(): void {
  new MutationObserver((_changes, observer) => {
    if (!document.querySelector('.ProseMirror p')?.textContent) return
    observer.disconnect()
    requestAnimationFrame(() => performance.mark('shown'))
  }).observe(document, { childList: true, subtree: true })
}

/** Opens a project with a server that has read nothing yet. Times are from the start of the navigation. */
async function openOnce(browser: Browser, app: string, folder: string): Promise<{ shown: number; read: number }> {
  const server = await startServer({ folder, app, port: 0 })
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  try {
    await page.addInitScript(`(${watchForText})()`)
    await page.goto(server.url, { waitUntil: 'commit' })
    const mark = await page.waitForFunction(() => performance.getEntriesByName('shown')[0]?.startTime)
    // A search is answered once every page has been read.
    const read = await page.evaluate(() => fetch('/api/search?query=').then(() => performance.now()))
    return { shown: await mark.jsonValue(), read }
  } finally {
    await page.close()
    await server.close()
  }
}

/** Measures how soon `readme-editor edit` shows its first page, in generated projects of these many pages. */
export async function measureEdit(
  browser: Browser,
  counts: number[],
  opens: number,
  folder: string,
): Promise<Target[]> {
  const app = join(folder, 'app')
  await bundlePage({ ...appBundle, outDir: app, published: true })
  const rows: [pages: number, shown: number, read: number][] = []
  for (const count of [FEW_PAGES, ...counts]) {
    const root = join(folder, `project-${count}`)
    for (const [path, text] of Object.entries(generateProject(count))) {
      mkdirSync(dirname(join(root, path)), { recursive: true })
      writeFileSync(join(root, path), text)
    }
    const runs = []
    for (let run = 0; run < opens; run++) runs.push(await openOnce(browser, app, root))
    const { shown, read } = runs.toSorted((a, b) => a.shown - b.shown)[Math.floor(opens / 2)]
    rows.push([count, shown, read])
  }
  const cells = rows.map((row) => row.map((value) => figure(value)))
  printTable('`edit` on a project, in ms', ['Pages', 'First page shown', 'All pages read'], cells)
  const [most, shown] = rows.at(-1)!
  return [
    { name: `\`edit\` first page, ${figure(most)} pages to ${FEW_PAGES}`, measured: ratio(shown, rows[0][1]), most: 2 },
  ]
}
