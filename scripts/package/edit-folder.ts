import { chromium, expect } from '@playwright/test'
import { spawn } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { findBrowser, offlineArguments } from '../browser.ts'

/** Its diagram, formula, emoji and icon are drawn by the libraries that the command serves from node_modules. */
const PAGE = `---
syntaxes: [math]
---
Hello there

$x^2$ :smile: :fa-truck:

\`\`\`mermaid
graph LR; a --> b
\`\`\`
`

/** Runs the `readme-editor edit` that is installed in a folder, and edits a page with it. Throws if anything goes wrong. */
export async function editFolder(folder: string, ...flags: string[]): Promise<void> {
  console.log(`$ readme-editor edit --samples ${flags.join(' ')}`)
  const command = join(folder, 'node_modules/readme-editor/dist/playground/command/main.js')
  const server = spawn(process.execPath, [command, 'edit', '--samples', '--port', '0', ...flags], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const browser = await chromium.launch({ executablePath: findBrowser(), args: offlineArguments })
  try {
    let url: string | undefined
    for await (const printed of server.stdout) if ((url = /http:\S+/.exec(printed)?.[0])) break
    if (!url) throw new Error('The command ended without printing an address.')
    const name = `page${flags.length}.md`
    const file = join(folder, 'readme-editor-samples', name)
    writeFileSync(file, PAGE)

    const page = await browser.newPage()
    const errors: string[] = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    await page.goto(`${url}?page=${name}`)
    await page.getByRole('link', { name: 'Callouts' }).waitFor()
    await page.locator('.rme-diagram img').waitFor()
    await page.getByText('😄').waitFor()
    if (flags.length === 0) await page.locator('math').waitFor()

    await page.getByText('Hello there').click()
    await page.keyboard.press('End')
    await page.keyboard.type('!')
    await page.keyboard.press('ControlOrMeta+s')
    await expect.poll(() => readFileSync(file, 'utf8'), { timeout: 30_000 }).toBe(PAGE.replace('there', 'there!'))
    expect(errors).toEqual([])
  } finally {
    await browser.close()
    server.kill()
  }
}
