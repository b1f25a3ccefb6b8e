import { chromium, expect } from '@playwright/test'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import sirv from 'sirv'
import { findBrowser, offlineArguments } from '../browser.ts'

/** Opens the built app in a browser, edits its page in both modes, and saves it. Throws if anything goes wrong. */
export async function editPage(folder: string): Promise<void> {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: offlineArguments })
  const server = createServer(sirv(folder)).listen(0, '127.0.0.1')
  try {
    await once(server, 'listening')
    const page = await browser.newPage()
    const errors: string[] = []
    page.on('pageerror', (error) => errors.push(error.message))
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()))
    await page.route(
      ({ hostname }) => hostname !== '127.0.0.1',
      (route) => route.abort(),
    )
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)

    await page.getByText("The host's copies").waitFor()
    // Each of these is drawn by a chunk of its own.
    for (const drawn of ['math', '.rme-diagram img', '.hljs-keyword']) await page.locator(drawn).waitFor()
    await expect(page.locator('.ProseMirror')).toHaveCSS('white-space', /break-spaces|pre-wrap/)

    const text = await page.evaluate(() => localStorage.getItem('page') ?? '')
    await page.getByText('there').click()
    await page.keyboard.press('End')
    await page.keyboard.type(', ', { delay: 50 })
    await page.keyboard.press('F2')
    await page.getByRole('button', { name: 'Raw', exact: true }).click()
    await expect(page.locator('.cm-content')).toBeFocused()
    await page.keyboard.press('End')
    await page.keyboard.type('!')
    await page.keyboard.press('ControlOrMeta+s')
    expect(await page.evaluate(() => localStorage.getItem('page'))).toBe(text.replace('there', 'there, _Ada_!'))

    await page.reload()
    await page.getByText('Hello there, Ada!').waitFor()

    await page.evaluate(() => (location.hash = 'element'))
    await expect(page.getByRole('heading', { name: 'In an element' })).toHaveCSS('font-size', '32px')
    expect(errors).toEqual([])
  } finally {
    await browser.close()
    server.close()
  }
}
