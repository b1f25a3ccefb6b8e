import { expect, test } from './index.ts'

// In order, on one worker: each test looks for what the one before it left.
test.describe.configure({ mode: 'default' })

const LEFTOVERS = {
  'globals, storage, routes, size and media': async (page) => {
    await page.evaluate(() => (window.left = localStorage.left = 'yes'))
    await page.route('**/picture.png', (route) => route.abort())
    await page.setViewportSize({ width: 400, height: 400 })
    await page.emulateMedia({ colorScheme: 'dark' })
  },
  'a script for each new page': (page) => page.addInitScript(() => (window.left = 'yes')),
  nothing: () => {},
}

for (const [name, leave] of Object.entries(LEFTOVERS)) {
  test(`a test starts on a clean page, and leaves ${name}`, async ({ editor: { page } }) => {
    const found = await page.evaluate(async () => ({
      left: window.left ?? localStorage.left,
      isServed: (await fetch('picture.png')).ok,
      width: innerWidth,
      isDark: matchMedia('(prefers-color-scheme: dark)').matches,
    }))
    expect(found).toEqual({ left: undefined, isServed: true, width: 1280, isDark: false })
    await leave(page)
  })
}
