import { expect, test } from '../support/index.ts'
import { button, switchTo } from './controls.ts'

test.use({ keepPage: true })

const latest = async (editor) => (await editor.calls('onDiagnostics')).at(-1)?.[0].map(({ code }) => code)
const showProblems = (page) => page.getByRole('button', { name: /^Problems/ }).click()

/** Gives the editor a `checkPage` that calls `doc:rate` broken, and hides `missing-heading`. It records each text. */
const checkLinks = (page, { isAsync = false } = {}) =>
  page.evaluate((isAsync) => {
    window.asked = []
    function check(text, found) {
      window.asked.push(text)
      const broken = [...text.matchAll(/doc:rate\b/g)].map(({ index: from }) => {
        const at = { from, to: from + 'doc:rate'.length }
        const fix = { label: 'Link to rates', edits: [{ ...at, insert: 'doc:rates' }], isGuess: true }
        return { code: 'broken-link', severity: 'error', message: 'No such page.', ...at, fix }
      })
      return [...broken, ...found.filter(({ code }) => code !== 'missing-heading')]
    }
    host.setProps({ checkPage: isAsync ? async (...values) => check(...values) : check })
  }, isAsync)

test("the host's problems show in both modes, and a guess is fixed only when it is chosen", async ({
  editor,
  page,
}) => {
  await editor.mount('Intro\n\nSee [rates](doc:rate) and [more](#gone).\n')
  await expect.poll(() => latest(editor)).toEqual(['missing-heading'])
  await checkLinks(page)
  await expect(editor.rich.locator('.rme-problem-error')).toHaveAttribute('title', 'No such page.')
  expect(await latest(editor)).toEqual(['broken-link'])
  await switchTo(editor, 'Raw')
  await expect(page.locator('.cm-lintRange-error')).toHaveText(['doc:rate'])
  await showProblems(page)
  await expect(button(page, 'Link to rates')).toBeVisible()
  await expect(button(page, /Fix all/)).toHaveCount(0)
  await button(page, 'Link to rates').click()
  expect(await editor.markdown()).toBe('Intro\n\nSee [rates](doc:rates) and [more](#gone).\n')
  await expect.poll(() => latest(editor)).toEqual([])
})

test(
  'the host is asked in a pause, and its fix follows what was typed since',
  { tag: '@fresh' },
  async ({ editor, page }) => {
    await page.clock.install()
    await editor.mount('Intro\n\n[Rates](doc:rate)\n')
    await checkLinks(page, { isAsync: true })
    await expect.poll(() => latest(editor)).toEqual(['broken-link'])
    await showProblems(page)
    await expect(button(page, 'Link to rates')).toBeVisible()
    await editor.caretAfter('Intro')
    await page.clock.pauseAt(Date.now() + 60_000)
    await page.evaluate(() => window.asked.splice(0))
    await editor.type('duction')
    expect(await page.evaluate(() => window.asked)).toEqual([])
    await button(page, 'Link to rates').click()
    expect(await editor.markdown()).toBe('Introduction\n\n[Rates](doc:rates)\n')
  },
)

test('a host that fails or never answers does not stop a save', { tag: '@fresh' }, async ({ editor, page }) => {
  await page.clock.install()
  await editor.mount('[More](#gone)\n')
  await page.evaluate(() => host.setProps({ checkPage: () => Promise.reject(new Error('Offline')) }))
  await expect.poll(() => latest(editor)).toEqual(['not-checked', 'missing-heading'])
  expect((await editor.calls('onError'))[0]).toEqual([{ message: 'Offline' }])
  await page.evaluate(() => {
    host.setProps({ checkPage: () => new Promise(() => {}) })
    host.ref.save()
  })
  await page.clock.runFor(2000)
  expect(await editor.calls('onSave')).toMatchObject([
    ['[More](#gone)\n', [{ code: 'not-checked' }, { code: 'missing-heading' }]],
  ])
})
