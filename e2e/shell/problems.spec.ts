import { expect, test } from '../support/index.ts'
import { button, longPage, switchTo } from './controls.ts'

test.use({ keepPage: true })

const BROKEN = 'Intro\n\n<Tabs>\n\nSend an Array<Parcel> here.\n'
const problemsButton = (page) => page.getByRole('button', { name: /^Problems/ })
const rows = (page) => page.getByRole('region', { name: 'Problems' }).getByRole('listitem')
const summary = (diagnostics, text) => diagnostics.map(({ severity, from, to }) => [severity, text.slice(from, to)])
const latest = async (editor) => (await editor.calls('onDiagnostics')).at(-1)?.[0]

test(
  'the host hears of problems on opening and on saving, and the save is not blocked',
  { tag: '@fresh' },
  async ({ editor, page }) => {
    await editor.mount(BROKEN)
    await expect(problemsButton(page)).toHaveAccessibleName('Problems: 1 error, 1 warning')
    const expected = [
      ['error', '<Tabs>'],
      ['warning', '<Parcel>'],
    ]
    expect(summary(await latest(editor), BROKEN)).toEqual(expected)
    await editor.caretAfter('Intro')
    await editor.type('!')
    await editor.press('Mod+s')
    const [[saved, diagnostics]] = await editor.calls('onSave')
    expect(saved).toBe(BROKEN.replace('Intro', 'Intro!'))
    expect(summary(diagnostics, saved)).toEqual(expected)
  },
)

test(
  'the page is checked in a pause, not on each key, and only a change is reported',
  { tag: '@fresh' },
  async ({ editor, page }) => {
    await page.clock.install()
    await editor.mount({ value: 'Text\n', mode: 'raw' })
    await expect.poll(() => editor.calls('onDiagnostics')).toEqual([[[]]])
    await editor.caretAfter('Text')
    await page.clock.pauseAt(Date.now() + 60_000)
    await editor.type(' more')
    await page.clock.runFor(1000)
    await editor.type('\n\n</Tabs>')
    expect(await editor.calls('onDiagnostics')).toHaveLength(1)
    await page.clock.runFor(1000)
    expect(await latest(editor)).toMatchObject([{ severity: 'error' }])
  },
)

test("names are checked against the host's lists, once it gives them", async ({ editor }) => {
  const value = 'Hi {user.nick}.\n\n<Meter />\n'
  await editor.mount(value)
  await expect.poll(() => latest(editor)).toEqual([])
  await editor.setProps({ variables: [{ name: 'name' }], components: [] })
  await expect.poll(() => latest(editor)).toHaveLength(2)
  await editor.setProps({ variables: [{ name: 'nick' }], components: [{ name: 'Meter' }] })
  await expect.poll(() => latest(editor)).toEqual([])
})

test('rich mode marks the blocks, but not for a reader', async ({ editor }) => {
  await editor.mount(BROKEN)
  await expect(editor.rich.locator('.rme-problem-error')).toContainText('<Tabs>')
  await expect(editor.rich.locator('.rme-problem-warning')).toHaveAttribute('title', /Parcel/)
  await expect(editor.rich.locator('.rme-problem')).toHaveCount(2)
  await editor.setProps({ readOnly: true })
  await expect(editor.rich.locator('.rme-problem')).toHaveCount(0)
  expect(await editor.changes()).toEqual([])
})

test('a problem in a tag marks its component, and one in text its line', async ({ editor }) => {
  const value = [
    '<Meter>\n\n<Gauge>\n\nOne\n\n</Gauge>\n\n<Dial />\n\n</Meter>',
    '- Two\n- Hi {user.nick}',
    '| A |\n| - |\n| <Knob>In {user.nick}</Knob> |\n',
  ].join('\n\n')
  await editor.mount({ value, variables: [], components: [{ name: 'Meter' }] })
  const marked = () =>
    editor.rich.locator('.rme-problem').evaluateAll((all) => all.map((each) => each.dataset.component ?? each.tagName))
  await expect.poll(marked).toEqual(['Gauge', 'Dial', 'P', 'P'])
  await editor.setProps({ components: [{ name: 'Gauge' }, { name: 'Dial' }] })
  await expect.poll(marked).toEqual(['Meter', 'P', 'P'])
  // Bars are never nested: the outer block has a dot.
  await editor.setProps({ components: [{ name: 'Dial' }] })
  await expect.poll(marked).toEqual(['Gauge', 'P', 'P'])
  await expect(editor.rich.locator('.rme-problem-dot')).toHaveAttribute('title', /Meter/)
})

test(
  'when the rules cannot be loaded, the page is saved and not called fit to publish',
  { tag: '@fresh' },
  async ({ editor, page }) => {
    await page.route('**/diagnostics-*.js', (route) => route.abort())
    await editor.mount(BROKEN)
    await expect(problemsButton(page)).toHaveAccessibleName('Problems: 1 warning')
    const notChecked = [{ code: 'not-checked', severity: 'warning' }]
    expect(await latest(editor)).toMatchObject(notChecked)
    await expect(editor.rich.locator('.rme-problem')).toHaveCount(0)
    await editor.caretAfter('Intro')
    await editor.type('!')
    await editor.press('Mod+s')
    await expect.poll(() => editor.calls('onSave')).toMatchObject([[BROKEN.replace('Intro', 'Intro!'), notChecked]])
    expect(await editor.calls('onError')).toMatchObject([[{ message: expect.stringContaining('imported module') }]])
  },
)

test('raw mode underlines them, and pointing at one offers its fix', async ({ editor, page }) => {
  await editor.mount({ value: BROKEN.replaceAll('\n', '\r\n'), mode: 'raw' })
  await expect(page.locator('.cm-lintRange-error')).toHaveText('<Tabs>')
  await expect(page.locator('.cm-lintRange-warning')).toHaveText('<Parcel>')
  await page.locator('.cm-lintRange-warning').hover()
  await page.locator('.cm-diagnostic').getByRole('button').click()
  await expect(page.locator('.cm-lintRange-warning')).toHaveCount(0)
  expect(await editor.changes()).toHaveLength(1)
})

for (const mode of ['rich', 'raw', 'split']) {
  test(`${mode}: the list jumps to the place`, async ({ editor, page }) => {
    const value = `${longPage(150)}\nAn Array<Parcel> here.\n\n${longPage(50)}`
    await editor.mount({ value, mode })
    await problemsButton(page).click()
    await expect(rows(page)).toContainText(['Line 301'])
    await editor.press('Tab', 'Tab', 'Enter')
    await expect((mode === 'raw' ? editor.raw : editor.rich).getByText('An Array')).toBeInViewport()
    await editor.type('!')
    await editor.expectMarkdown(value.replace('Array', 'Array!'))
  })

  test(`${mode}: a fix right after typing mends the right place, as an undo step of its own`, async ({
    editor,
    page,
  }) => {
    await editor.mount({ value: 'An Array<Parcel> here.\n', mode })
    await problemsButton(page).click()
    const fix = rows(page).getByRole('button').last()
    await fix.hover()
    await editor.caretAfter('An')
    await editor.type(' odd')
    await page.mouse.down()
    await page.mouse.up()
    await expect(rows(page)).toHaveCount(0)
    await switchTo(editor, 'Rich')
    await expect(editor.rich).toHaveText('An odd Array<Parcel> here.')
    await editor.press('Mod+z')
    await editor.expectMarkdown('An odd Array<Parcel> here.\n')
  })
}

test('messages and fixes are replaced by code', async ({ editor, page }) => {
  const labels = {
    problemMessage: ({ code, message }) => (code === 'unclosed-tag' ? 'Nie geschlossen' : message),
    problemFix: () => 'Beheben',
  }
  await editor.mount({ value: BROKEN, labels })
  await problemsButton(page).click()
  await expect(rows(page)).toContainText(['Nie geschlossen', 'Parcel'])
  await expect(button(page, 'Beheben').first()).toBeVisible()
  await editor.press('Escape')
  await expect(editor.rich).toBeFocused()
})

test(
  'a save that waits for the rules keeps its own text when the host goes on to another page',
  { tag: '@fresh' },
  async ({ editor, page }) => {
    await page.evaluate(() => {
      host.mount({ value: 'First\n' }, {})
      host.ref.save()
      host.ref.setMarkdown('Second\n')
    })
    await expect.poll(() => editor.calls('onSave')).toMatchObject([['First\n', [{ code: 'not-checked' }]]])
  },
)
