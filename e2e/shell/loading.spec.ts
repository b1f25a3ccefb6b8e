import { generatePage } from '../../bench/pages.ts'
import { expect, test } from '../support/index.ts'
import { longPage } from './controls.ts'

test.use({ keepPage: true })

const PAGE = `See [the end].\n\n${longPage(1500)}\n</Tabs>\n\nLast\n\n[the end]: /end\n`

// With the clock stopped, no slice after the first is loaded until a test lets time pass.
test.beforeEach(async ({ editor, page }) => {
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  await editor.mount(PAGE)
  await expect(page.getByRole('progressbar', { name: 'Loading the page' })).toBeAttached()
  await editor.withRef((ref) => ref.focus())
})

test('a long page shows its start at once, takes keys, and is whole while it loads', async ({ editor, page }) => {
  await expect(editor.rich).not.toContainText('Last')
  await editor.type('Do ')
  await editor.expectMarkdown(`Do ${PAGE}`)
  await page.clock.resume()
  await expect(page.getByRole('progressbar')).toHaveCount(0)
  await expect(editor.rich).toContainText('Last')
  await expect(editor.rich.locator('a').first()).toHaveText('the end')
  expect(await editor.changes()).toEqual([`D${PAGE}`, `Do${PAGE}`, `Do ${PAGE}`])
  await expect.poll(() => editor.calls('onDiagnostics')).toMatchObject([[[{ severity: 'error' }]]])
  await editor.press('Mod+z')
  await editor.expectMarkdown(PAGE)
})

for (const height of [600, 1800]) {
  test(`the first slice fills a window ${height} pixels high, and little more`, async ({ editor, page }) => {
    await page.setViewportSize({ width: 1280, height })
    await editor.setProps(generatePage('plain', 60).text)
    await expect(editor.rich).toContainText('A generated page')
    const { y } = await editor.rich.locator('> :last-child').boundingBox()
    expect(y).toBeGreaterThan(height * 0.9)
    expect(y).toBeLessThan(height * 2)
  })
}

test('a save while it loads has the problems of the whole page', async ({ editor, page }) => {
  await page.keyboard.press('ControlOrMeta+s')
  await expect.poll(() => editor.calls('onSave')).toMatchObject([[PAGE, [{ severity: 'error' }]]])
})

test('selecting all takes in what was not loaded yet', async ({ editor, page }) => {
  await page.keyboard.press('ControlOrMeta+a')
  await editor.type('x')
  await expect.poll(async () => (await editor.markdown()).trim()).toBe('x')
})

test('a new value ends the loading of the old one', async ({ editor, page }) => {
  await editor.setProps('Other\n')
  await page.clock.resume()
  await expect(page.getByRole('progressbar')).toHaveCount(0)
  await expect(editor.rich).toHaveText('Other')
  expect([await editor.markdown(), await editor.changes()]).toEqual(['Other\n', []])
})

test('a long page that arrives as a new value is loaded in slices too', async ({ editor, page }) => {
  const other = `${'Another page, with other words.\n\n'.repeat(2000)}The end\n`
  await editor.setProps(other)
  await expect(editor.rich).toContainText('Another page')
  await expect(editor.rich).not.toContainText('The end')
  await editor.type('Q')
  await page.clock.resume()
  await expect(editor.rich).toContainText('The end')
  expect((await editor.markdown()) === `Q${other}`).toBe(true)
  await editor.press('Mod+z')
  expect((await editor.markdown()) === other).toBe(true)
})

test('raw mode shows a long page before all of it is parsed, and colours the rest when it is', async ({
  editor,
  page,
}) => {
  await editor.setProps({ mode: 'raw' })
  await expect(editor.raw).toContainText('See [the end].')
  await expect(page.getByRole('progressbar', { name: 'Loading the page' })).toBeAttached()
  await page.clock.resume()
  await expect(page.getByRole('progressbar')).toHaveCount(0)
  await expect(editor.raw.locator('.cm-line').first().locator('[class^=rme-token]').first()).toBeVisible()
  await editor.caretBefore('See')
  await editor.type('Do ')
  await editor.expectMarkdown(`Do ${PAGE}`)
})
