import { expectAccessible } from '../support/axe.ts'
import { compose } from '../editing/compose.ts'
import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const field = (page, name) => page.getByRole('textbox', { name, exact: true })
const button = (page, name) => page.getByRole('button', { name, exact: true })
const PAGE = '---\n# Reviewed\ntitle: Rates\nexcerpt: >-\n  What a\n  parcel costs\nhidden: false\n---\n\nBody\n'

test('the title and excerpt are reached by arrows, typed in place, and undone with the body', async ({
  editor,
  page,
}) => {
  const text = PAGE.replaceAll('\n', '\r\n')
  await editor.mount(text)
  await editor.caretAfter('Body')
  await editor.type('!')
  await editor.press('ArrowUp')
  await expect(field(page, 'Excerpt')).toBeFocused()
  await editor.type('.')
  await editor.press('ArrowUp')
  await editor.type(' 2: ')
  // This makes every view anew.
  await editor.setProps({ labels: { headerYaml: 'Source' } })
  await editor.type('zones ')
  await compose(page, '你')
  await editor.press('Enter')
  await editor.type('See: ')
  await editor.press('ArrowDown')
  await editor.type('A ')
  await editor.expectMarkdown(
    text
      .replace('Rates', "'Rates 2: zones 你'")
      .replace('What', 'See: What')
      .replace('costs', 'costs.')
      .replace('Body', 'A Body!'),
  )
  await expect(page.getByText('hidden: false')).toBeHidden()
  await field(page, 'Title').click()
  await editor.press(...Array(12).fill('Mod+z'))
  await editor.expectMarkdown(text)
  await expect(field(page, 'Title')).toHaveValue('Rates')
  await expect(field(page, 'Title')).toBeFocused()
  await editor.press('End')
  await editor.paste(' and\nfees\n')
  await editor.expectMarkdown(text.replace('Rates', 'Rates and fees'))
})

test('nothing moves or is lost while the YAML library is on its way', { tag: '@fresh' }, async ({ editor, page }) => {
  let arrive
  const arrival = new Promise((resolve) => (arrive = resolve))
  await page.route(/\/store-[^/]*\.js/, (route) => arrival.then(() => route.continue()))
  await editor.mount(PAGE.replace('parcel', 'long '.repeat(40)))
  const before = await page.getByText('Body').boundingBox()
  await field(page, 'Title').click()
  await editor.type(' now')
  expect(await editor.markdown()).toContain('title: Rates now\n')
  await editor.type(': a')
  arrive()
  await expect.poll(() => editor.markdown()).toMatch(/title: (['"])Rates now: a\1\n/)
  expect(await page.getByText('Body').boundingBox()).toEqual(before)
})

test('Page settings writes each kind of key, by keyboard too', async ({ editor, page }) => {
  await editor.mount({
    value: PAGE,
    searchPages: () => [{ title: 'Zones', href: 'doc:zones' }],
    pageSettings: [{ name: 'sidebar.order', type: 'number', label: 'Position' }],
  })
  await field(page, 'Title').click()
  await editor.press('Alt+Enter')
  await expect(page.getByRole('checkbox', { name: 'Hidden' })).toBeFocused()
  await editor.press('Space')
  await page.getByLabel('Position').pressSequentially('10')
  await page.getByLabel('Keywords').pressSequentially('cost, price list')
  await button(page, 'Add a page').click()
  await page.getByRole('option', { name: 'Zones' }).click()
  await button(page, 'Add a page').click()
  await editor.type('https://example.com\n')
  await button(page, 'Move earlier').last().press('Enter')
  await field(page, 'Title of zones').fill('All zones')
  await editor.expectMarkdown(
    PAGE.replace(
      'hidden: false\n',
      `hidden: true
sidebar:
  order: 10
metadata:
  keywords:
    - cost
    - price list
next:
  pages:
    - type: link
      title: example.com
      url: https://example.com
    - type: basic
      slug: zones
      title: All zones
`,
    ),
  )
  await expectAccessible(page)
  await button(page, 'Edit as YAML').click()
  await editor.caretAfter('title: Rates')
  await editor.type('!')
  await expect(field(page, 'Title')).toHaveValue('Rates!')
  await button(page, 'YAML').click()
  await editor.type('A ')
  await expect.poll(() => editor.markdown()).toContain('---\n\nA Body')
})

test('YAML that does not parse is shown as source until it is mended', async ({ editor, page }) => {
  await editor.mount('---\ntitle: "Rates\n---\n\nBody\n')
  await expect(page.getByText('This is not valid YAML')).toBeVisible()
  await expect(field(page, 'Title')).toBeHidden()
  await editor.caretAfter('"Rates')
  await editor.type('" # a')
  await expect(field(page, 'Title')).toHaveValue('Rates')
  await editor.expectMarkdown('---\ntitle: "Rates" # a\n---\n\nBody\n')
})

test('a reader sees the header, a host can turn it off, and new front matter starts at the title', async ({
  editor,
  page,
}) => {
  await editor.mount({ value: '---\ntitle: A\ndescription: In short\n---\n\nBody\n', dialect: 'mdx', readOnly: true })
  await expect(page.getByRole('heading', { name: 'A', exact: true })).toBeVisible()
  await expect(page.getByText('In short', { exact: true })).toBeVisible()
  await editor.setProps({ readOnly: false, header: false })
  await expect(button(page, 'Page settings')).toBeVisible()
  await expect(field(page, 'Title')).toBeHidden()

  await editor.mount('')
  await editor.rich.click()
  await editor.type('/front')
  await page.getByRole('option', { name: 'Front matter' }).click()
  await editor.type('10 tips\nIn short\nBody')
  await editor.expectMarkdown('---\ntitle: 10 tips\nexcerpt: In short\n---\n\nBody\n')
})
