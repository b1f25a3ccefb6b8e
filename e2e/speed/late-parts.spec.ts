// The emoji names and the less common views are not in the first load. Each test needs a page that has not loaded them.
import { expect, test } from '../support/index.ts'

const LATE = /\/(late-views|characters|gemoji)-[^/]*\.js$/
const PAGE =
  'Ship :rocket: arn:aws:iam\n\n<Tabs>\n  <Tab title="One">\n    First\n  </Tab>\n  <Tab title="Two">\n    Second\n  </Tab>\n</Tabs>\n'

async function holdBack(page) {
  let release
  const held = new Promise((resolve) => (release = resolve))
  await page.route(LATE, (route) => held.then(() => route.continue()))
  return release
}

const mountAtOnce = (page, value) => page.evaluate((value) => host.mount({ value }, {}), value)
const content = (page) => page.locator('.ProseMirror')

test('a page that needs them is hidden until they arrive, and what is typed meanwhile is kept', async ({
  editor,
  page,
}) => {
  const release = await holdBack(page)
  await mountAtOnce(page, PAGE)
  await expect(content(page)).toHaveAttribute('aria-busy')
  const opacityAt = (time) =>
    content(page).evaluate((element, time) => {
      element.getAnimations().forEach((each) => each.cancel())
      element.removeAttribute('aria-busy')
      void element.offsetTop
      element.setAttribute('aria-busy', 'true')
      element.getAnimations()[0].currentTime = time
      return getComputedStyle(element).opacity
    }, time)
  expect([await opacityAt(1000), await opacityAt(2000)]).toEqual(['0', '1'])

  await editor.withRef((ref) => ref.focus())
  await page.keyboard.type('We ')
  await editor.expectMarkdown(`We ${PAGE}`)
  release()
  await expect(content(page)).not.toHaveAttribute('aria-busy')
  await expect(page.getByRole('tab')).toHaveText(['One', 'Two'])
  await expect(content(page).locator('p').first()).toHaveText('We Ship 🚀 arn:aws:iam')
  await expect(content(page).locator('[data-view=emoji]')).toHaveCount(1)
  await page.keyboard.type('x')
  await editor.expectMarkdown(`We x${PAGE}`)
  for (const _ of 'ab') await page.keyboard.press('ControlOrMeta+z')
  await editor.expectMarkdown(PAGE)
  expect(await editor.calls('onError')).toEqual([])
})

test('a long page is read again as far as it has loaded', async ({ editor, page }) => {
  const text = Array.from({ length: 3000 }, (_, index) => `Line ${index} :tada: a:zz:c\n`).join('\n')
  await editor.mount(text)
  await expect(page.getByRole('progressbar')).toHaveCount(0)
  await expect(content(page).locator('[data-view=emoji]')).toHaveCount(3000)
  expect(await editor.markdown()).toBe(text)
  expect(await editor.changes()).toEqual([])
})

test('if they cannot be loaded, the page says so and a key is saved', async ({ editor, page }) => {
  await page.route(LATE, (route) => route.abort())
  await editor.mount(PAGE)
  await expect(page.getByRole('alert')).toContainText('could not be loaded')
  await page.getByText('Second').click()
  await page.keyboard.press('End')
  await page.keyboard.type('s')
  await editor.withRef((ref) => ref.editor.chain().insertEmoji('tada').run())
  await editor.expectMarkdown(PAGE.replace('Second', 'Seconds:tada:'))
})

test('a page of prose does not wait for them, and says nothing if they fail', async ({ editor, page }) => {
  await page.route(LATE, (route) => route.abort())
  const failed = page.waitForEvent('requestfailed')
  await editor.mount({ value: '# Title\n\nAt 10:30:00.\n', readOnly: true })
  await failed
  await editor.idle()
  await expect(page.getByRole('alert')).toHaveCount(0)
  await expect(content(page)).not.toHaveAttribute('aria-busy')
})
