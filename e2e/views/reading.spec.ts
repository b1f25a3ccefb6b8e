import { expect, test } from '../support/index.ts'
import { everyBlock } from './every-block.ts'

test.use({ keepPage: true })

test('a reader sees nothing that is for writers', async ({ editor, page }) => {
  await editor.mount({ ...everyBlock, readOnly: true })
  await expect(page.getByText('Support answers')).toBeVisible()
  const hidden = ['hidden: false', 'import { Chart', 'ask about', 'Check these', 'Last reviewed', 'Legacy', 'Pinned']
  for (const text of [...hidden, 'example.com/zones', 'Meter', '.note {', '<h3>', 'kept as written']) {
    await expect(editor.rich.getByText(text), text).toBeHidden()
  }
  const names = await editor.rich.getByRole('button').evaluateAll((all) => all.map((b) => b.ariaLabel ?? b.textContent))
  expect(names.filter((name) => !/^(Copy code|Show or hide|Load|Footnote|Back to)/.test(name))).toEqual([])
  await expect(editor.rich.locator('textarea, input:enabled')).toHaveCount(0)
})

test('variables show the host’s values, in code and in what is copied too', async ({ editor, page }) => {
  const value = 'Hi {user.name}, <<city>>, `<<name>>`.\n\n```sh\necho "{user.name}" <<city>> \\<<name>>\n```\n'
  await editor.mount({ value, readOnly: true, variables: [{ name: 'name', value: 'Robin' }] })
  const code = 'echo "Robin" CITY \\<<name>>'
  await expect(editor.rich.locator('p')).toHaveText('Hi Robin, CITY, Robin.', { useInnerText: true })
  await expect(editor.rich.locator('pre')).toHaveText(code, { useInnerText: true })
  await page.getByRole('button', { name: 'Copy code' }).click()
  expect((await editor.clipboard()).text).toBe(code)

  await editor.setProps({ variables: [{ name: 'city', value: 'Oslo' }] })
  await expect(editor.rich.locator('p')).toHaveText('Hi NAME, Oslo, NAME.', { useInnerText: true })
  await editor.setProps({ readOnly: false })
  await expect(editor.rich.locator('p')).toHaveText('Hi name, city, <<name>>.', { useInnerText: true })
  await editor.expectMarkdown(value)
})

test('links lead where they will on the published page', { tag: '@fresh' }, async ({ editor, page }) => {
  const links = '[Rates](doc:rates#air) [Zones][z] [Down](#the-end)\n\n<Card title="Help" href="/help" />\n\n'
  const end = '<Accordion title="More">\n  ## The end\n</Accordion>\n\n[z]: /zones\n'
  await editor.mount({ value: links + 'Filler\n\n'.repeat(80) + end, readOnly: true })
  for (const [name, href] of Object.entries({ Rates: '/docs/rates#air', Zones: '/zones', Help: '/help' })) {
    await expect(page.getByRole('link', { name })).toHaveAttribute('href', href)
  }
  await page.getByRole('link', { name: 'Down' }).click()
  await expect(page.getByRole('heading', { name: 'The end' })).toBeInViewport()
  await page.route('**/zones', (route) => route.fulfill({ body: 'Zones' }))
  await page.getByRole('link', { name: 'Zones' }).click()
  await expect(page).toHaveURL(/\/zones$/)
})

test('tabs and accordions work by keyboard', async ({ editor, page }) => {
  const tabs = '<Tabs>\n<Tab title="A">\nfirst\n</Tab>\n<Tab title="B">\nsecond\n</Tab>\n</Tabs>\n\n'
  await editor.mount({ value: `${tabs}<Accordion title="Why?">\nBecause.\n</Accordion>\n`, readOnly: true })
  await page.getByRole('tab', { name: 'A' }).focus()
  await editor.press('ArrowRight')
  await expect(page.getByRole('tabpanel', { name: 'B' })).toHaveText('second')
  await expect(page.getByText('Because.')).toBeHidden()
  await editor.press('Tab', 'Enter')
  await expect(page.getByText('Because.')).toBeVisible()
  expect(await editor.changes()).toEqual([])
})
