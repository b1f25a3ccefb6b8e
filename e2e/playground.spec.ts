import { AxeBuilder } from '@axe-core/playwright'
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { projectRoot } from '../scripts/entries.ts'
import { expect, test } from './support/index.ts'

const SAMPLES = join(projectRoot, 'playground/samples')
const PAGES = { 'intro.md': 'Hello\n', 'guides/rate-limits.md': 'Limits\n', 'guides/deep/Café.mdx': 'Menu\n' }
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
)

const listed = (page) => page.getByRole('navigation', { name: 'Pages' }).getByRole('link')
const isLoaded = (image) => image.evaluate((element) => element.naturalWidth > 0)

test.describe('the command', () => {
  const command = (...words) => [process.execPath, ['--import', 'tsx', 'playground/server/main.ts', ...words]]

  test('edits the folder that it is given, from where it was called', async ({ playground, page }) => {
    test.slow()
    playground.write('page.md', 'Hello\n')
    const env = { ...process.env, INIT_CWD: dirname(playground.folder) }
    const server = spawn(...command(basename(playground.folder), '--port', '0'), { cwd: projectRoot, env })
    try {
      const [printed] = await once(server.stdout, 'data')
      await page.goto(String(printed).match(/http:\/\/127\.0\.0\.1:\d+/)[0])
      await playground.caretAfter('Hello')
      await playground.type('!')
      await playground.press('Mod+s')
      await expect.poll(() => playground.read('page.md')).toBe('Hello!\n')
    } finally {
      server.kill()
    }
  })

  for (const [words, message] of [
    [['no-such-folder'], 'There is no folder'],
    [['--port', 'x'], '--port takes a number'],
  ]) {
    test(`explains what is wrong with ${words.join(' ')}`, () => {
      const { status, stderr } = spawnSync(...command(...words), { cwd: projectRoot, encoding: 'utf8' })
      expect([status, stderr]).toEqual([1, expect.stringContaining(message)])
    })
  }
})

test('pages are listed by folder, filtered, and kept in the history', async ({ playground, page }) => {
  await playground.open(PAGES)
  await expect(listed(page)).toHaveText(['Café', 'Rate limits', 'Intro'])
  await page.getByText('guides', { exact: true }).click()
  await expect(listed(page)).toHaveText(['Intro'])

  await page.getByLabel('Search pages').fill('cafe')
  await expect(page.getByRole('navigation', { name: 'Search results' }).getByRole('link')).toHaveText([/^Café/])
  await playground.press('Enter')
  await expect(playground.rich).toHaveText('Menu')
  await page.goBack()
  await expect(playground.rich).toHaveText('Hello')
})

test('a new page is made in an empty folder, and never over another', async ({ playground, page }) => {
  await page.goto(playground.url)
  await page.getByRole('button', { name: 'Write the first page' }).click()
  await playground.type('guides/first\n')
  await playground.rich.click()
  await playground.type('Words')
  await playground.press('Mod+s')
  await expect.poll(() => playground.read('guides/first.md')).toContain('Words')

  await page.getByRole('button', { name: 'New page' }).click()
  await playground.type('first.md\n')
  await expect(page.getByRole('alert')).toHaveText('guides/first.md already exists.')
  expect(playground.read('guides/first.md')).toContain('Words')
})

test('the unsaved mark follows the text, and Mod-S saves from outside the editor', async ({ playground, page }) => {
  await playground.open(PAGES)
  await playground.caretAfter('Hello')
  await playground.type('!')
  await expect(page.getByRole('link', { name: 'Intro unsaved' })).toBeVisible()
  await playground.press('Mod+z')
  await expect(playground.status).toHaveText('Saved')

  await playground.type('?')
  await page.getByLabel('Search pages').click()
  await playground.press('Mod+s')
  await expect.poll(() => playground.read()).toBe('Hello?\n')
})

test('a page with errors is saved only after a question', async ({ playground, page }) => {
  await playground.open('Hello\n\n<Accordion title="Open">\n')
  await playground.caretAfter('Hello')
  await playground.type('!')
  await playground.press('Mod+s')
  await expect(page.getByRole('dialog', { name: 'This page has an error' })).toContainText('Line 3')
  await playground.press('Escape')
  await expect(playground.status).toHaveText('Unsaved')
  expect(playground.read()).toBe('Hello\n\n<Accordion title="Open">\n')
  expect(await playground.save({ anyway: true })).toBe('Hello!\n\n<Accordion title="Open">\n')
})

test('a pasted picture is stored beside the page and shown from there', async ({ playground }) => {
  await playground.open({ 'guides/page.md': 'Hello\n' })
  await playground.caretAfter('Hello')
  await playground.press('Enter')
  await playground.paste({ png: PNG })
  await expect.poll(() => isLoaded(playground.rich.locator('img[src^="/api/image"]'))).toBe(true)
  expect(await playground.save()).toMatch(/^Hello\n\n!\[.*\]\(image\.png\)\n$/)
  expect(playground.readBytes('guides/image.png').subarray(1, 4).toString()).toBe('PNG')
})

test("the link popover finds the folder's pages", async ({ playground, page }) => {
  await playground.open(PAGES)
  await playground.select('Hello')
  await playground.press('Mod+k')
  await expect(page.getByRole('dialog')).toBeVisible()
  await playground.type('rate')
  await page.getByRole('option', { name: /Rate limits/ }).click()
  expect(await playground.save()).toBe('[Hello](guides/rate-limits.md)\n')
})

test("the reader's view shows the project's variables and reusable content", async ({ playground, page }) => {
  await playground.open('From {user.depot}\n\n<SupportHours />\n')
  await page.getByRole('button', { name: "Reader's view" }).click()
  await expect(playground.rich).toContainText('From North Harbour')
  await expect(playground.rich).toContainText('Monday to Friday')
  await expect(playground.rich).toHaveAttribute('contenteditable', 'false')
})

test('what the editor reports is shown, and the page can still be saved', async ({ playground, page, pageErrors }) => {
  await playground.open('Hello\n')
  await page.route('**/assets/raw-pane-*.js', (route) => route.abort())
  await playground.caretAfter('Hello')
  await playground.type('!')
  await page.getByRole('button', { name: 'Raw', exact: true }).click()
  await expect(page.getByText('The editor reported an error')).toBeVisible()
  expect(pageErrors.splice(0).join()).toContain('Failed to fetch')
  expect(await playground.save()).toBe('Hello!\n')
})

test('the theme is remembered, and axe finds nothing in either', async ({ playground, page }) => {
  await playground.open(PAGES)
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  await page.getByRole('button', { name: 'Dark theme' }).click()
  await playground.reopen()
  await expect(playground.rich).toHaveCSS('color-scheme', 'dark')
  await expect(page.locator('body')).toHaveCSS('color-scheme', 'dark')
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
})

test('it fits a phone', async ({ playground, page }) => {
  await page.setViewportSize({ width: 360, height: 640 })
  await playground.open(PAGES)
  await page.getByRole('button', { name: 'Pages', exact: true }).click()
  await page.getByRole('link', { name: 'Rate limits' }).click()
  await playground.caretAfter('Limits')
  await playground.type('!')
  await expect(playground.saveButton).toBeInViewport({ ratio: 1 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  await playground.save()
  expect(playground.read('guides/rate-limits.md')).toBe('Limits!\n')
})

for (const path of readdirSync(SAMPLES, { recursive: true }).filter((name) => /\.mdx?$/.test(name))) {
  test(`the sample ${path} shows its images and saves unchanged`, async ({ playground, blockedRequests }) => {
    const text = readFileSync(join(SAMPLES, path), 'utf8')
    cpSync(SAMPLES, playground.folder, { recursive: true })
    await playground.open({ [path]: text })
    for (const image of await playground.rich.locator('img[src]:visible').all()) {
      await image.scrollIntoViewIfNeeded()
      await expect.poll(() => isLoaded(image)).toBe(true)
    }
    expect(await playground.save({ anyway: path.includes('errors') })).toBe(text)
    expect(blockedRequests).toEqual([])
  })
}
