import { expect, test } from './support.ts'

test.use({ keepPage: true })

const PAGE = `Acme ships fast.

<Accordion title="Why Acme, and which Acme?">
  Ask us.
</Accordion>

<Tabs>
  <Tab title="First">
    One
  </Tab>
  <Tab title="Second">
    ![Acme logo](/acme.png) and [a link](/acme "About Acme")
  </Tab>
</Tabs>
`

test('Next reaches and shows each title and alt text, and Replace all is one undo step', async ({
  editor,
  page,
  ui,
}) => {
  await ui.open(PAGE)
  await editor.press('Mod+f')
  await editor.type('acme')
  const bar = page.getByRole('search')
  const current = editor.rich.locator('.rme-match-owner-current')
  for (const [count, shown] of [
    ['2 of 5', 'Title: Why Acme, and which Acme?'],
    ['3 of 5', 'Title: Why Acme, and which Acme?'],
    ['4 of 5', 'Alt text: Acme logo'],
    ['5 of 5', 'Title: About Acme'],
  ]) {
    await editor.press('Enter')
    await expect(bar.getByRole('status')).toHaveText(count)
    await expect(bar).toContainText(shown)
    await expect(current).toBeInViewport()
  }
  await editor.screenshot('find-in-title')
  await page.getByLabel('Replace with').fill('Zenith')
  await ui.button('Replace all').click()
  await editor.expectMarkdown(PAGE.replaceAll('Acme', 'Zenith'))
  await editor.press('Mod+z')
  await editor.expectMarkdown(PAGE)
})

test('Replace goes through the matches in a title one at a time', async ({ editor, page, ui }) => {
  await ui.open(PAGE)
  await editor.press('Mod+f')
  await editor.type('Acme\n')
  await page.getByLabel('Replace with').focus()
  await editor.type('Acme Ltd\n\n')
  await editor.expectMarkdown(PAGE.replace('Why Acme, and which Acme', 'Why Acme Ltd, and which Acme Ltd'))
  await expect(page.getByRole('search')).toContainText('Alt text: Acme logo')
})

test('Whole word and Regular expression work, and a bad expression gets a message', async ({ editor, page, ui }) => {
  await ui.open('The id is valid in v1 and v22.\n')
  await editor.press('Mod+f')
  await editor.type('id')
  await ui.button('Whole word').click()
  await page.getByLabel('Replace with').fill('key')
  await ui.button('Replace all').click()
  await ui.button('Regular expression').click()
  await page.getByLabel('Find', { exact: true }).fill('v(\\d+')
  await expect(page.getByRole('alert')).toContainText('not a valid regular expression')
  await editor.screenshot('find-bad-expression')
  await editor.type(')')
  await expect(page.getByRole('alert')).toHaveCount(0)
  await page.getByLabel('Replace with').fill('$1.0')
  await ui.button('Replace all').click()
  await editor.expectMarkdown('The key is valid in 1.0 and 22.0.\n')
})

test('raw mode has a message for a bad expression too', async ({ editor, page }) => {
  await editor.mount({ value: 'One\n', mode: 'raw' })
  await editor.caretAfter('One')
  await editor.press('Mod+f')
  await editor.type('(O')
  await page.getByLabel('Regular expression').check()
  await expect(page.getByRole('alert')).toContainText('not a valid regular expression')
  await page.getByLabel('Regular expression').uncheck()
  await expect(page.getByRole('alert')).toHaveCount(0)
})
