import { chromium, expect } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { join } from 'node:path'
import { findBrowser, offlineArguments } from '../browser.ts'

const PAGE = `__Hello__ there :fa-rocket:

<Accordion title="Firing">
  Slowly
</Accordion>

\`\`\`mermaid
graph LR
  A --> B
\`\`\`
`

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

async function readAndEdit(url: string, file: string): Promise<void> {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: offlineArguments })
  try {
    const withoutScripts = await browser.newPage({ javaScriptEnabled: false })
    await expect(() => withoutScripts.goto(`${url}/read`)).toPass({ timeout: 60_000 })
    await expect(withoutScripts.getByRole('article')).toContainText(['Hello there', 'From plain Node'])

    const page = await browser.newPage()
    const errors: string[] = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    await page.goto(`${url}/read`)
    for (const drawn of ['.rme-diagram img', '.rme-solid-icon']) await page.locator(`.ProseMirror ${drawn}`).waitFor()

    await page.goto(`${url}/edit`)
    await page.getByRole('textbox', { name: 'Title', exact: true }).click()
    await page.keyboard.press('End')
    await page.keyboard.type('s')
    await page.getByText('Hello').click()
    await page.keyboard.press('End')
    await page.keyboard.type(' again')
    await page.getByRole('button', { name: 'Publish' }).click()
    await expect(page.getByRole('article').first()).toContainText('again', { timeout: 30_000 })
    expect(readFileSync(file, 'utf8')).toBe(PAGE.replace('Firing', 'Firings').replace('rocket:', 'rocket: again'))
    expect(errors).toEqual([])
  } finally {
    await browser.close()
  }
}

/** Builds an App Router app where the package and Next.js are installed, reads a page in it, and edits and submits one. */
export async function checkNext(folder: string, run: (command: string, cwd: string) => void): Promise<void> {
  process.env.NEXT_TELEMETRY_DISABLED = '1'
  const app = join(folder, 'next-app')
  cpSync(new URL('next-app', import.meta.url), app, { recursive: true })
  writeFileSync(join(app, 'page.md'), PAGE)
  const next = join(folder, 'node_modules/next/dist/bin/next')
  run(`node "${next}" build`, app)

  const chunks = join(app, '.next/static')
  const scripts = readdirSync(chunks, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.js'))
  const hasRenderer = (file: string) => readFileSync(join(chunks, file), 'utf8').includes('rme-reading rme-static')
  expect(scripts.filter(hasRenderer), "The browser's bundle has the server's renderer.").toEqual([])

  const port = String(await freePort())
  const server = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1', '-p', port], { cwd: app, stdio: 'inherit' })
  try {
    await readAndEdit(`http://127.0.0.1:${port}`, join(app, 'page.md'))
  } finally {
    server.kill()
  }
}
