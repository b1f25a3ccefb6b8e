import { button, expectAccessible } from '../shell/controls.ts'
import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const PAGE = 'Load the kiln with care.\n\nThe limit is forty pieces.\n\nLet it cool.\n'
const proposal = (author, markdown, more) => ({ id: author, author, base: PAGE, markdown, ...more })
const of = (page, author) => page.getByRole('group', { name: `Proposal by ${author}` })
const lastProposals = async (editor) => (await editor.calls('onProposalsChange')).at(-1)?.[0]

test('proposals are decided in place, and stay right while the page is edited', async ({ editor, page }) => {
  const proposals = [
    proposal('Editor', PAGE.replace('care', 'love').replace('cool', 'rest')),
    proposal('Agent', PAGE.replace('forty', 'ninety').replace('Let', '> Wear gloves.\n\nLet')),
    { id: 'broken', author: 'Nobody', base: PAGE },
  ]
  await editor.mount({ value: PAGE, proposals, theme: 'dark' })
  await expect(editor.rich.locator('ins')).toHaveText(['love', 'ninety', 'Wear gloves.', 'rest'])
  expect(await editor.calls('onError')).toContainEqual([
    { message: 'Proposal 3 is not shown, because its `markdown` is not a string.' },
  ])

  await editor.caretAfter('Load the')
  await editor.type(' cold')
  await editor.rich.getByText('love', { exact: true }).click()
  await editor.screenshot('proposals')
  await expectAccessible(page)
  await button(page, 'Accept').click()
  const accepted = PAGE.replace('kiln with care', 'cold kiln with love')
  await editor.expectMarkdown(accepted)
  await expect(of(page, 'Editor')).toContainText('1 change')
  await editor.press('Mod+z')
  await expect(of(page, 'Editor')).toContainText('2 changes')
  await editor.press('Mod+Shift+z')
  await expect(of(page, 'Editor')).toContainText('1 change')

  await editor.caretAfter('it co')
  await button(page, 'Reject').click()
  await expect(of(page, 'Editor')).toBeHidden()

  await editor.select('forty')
  await editor.type('fifty')
  await expect(page.getByText('No longer fits: “ninety”, where the page now has “fifty”')).toBeVisible()
  await of(page, 'Agent').getByRole('button', { name: 'Accept all' }).click()
  await editor.expectMarkdown(accepted.replace('forty', 'fifty').replace('Let', '> Wear gloves.\n\nLet'))
  await expect(page.getByText('No longer fits')).toBeVisible()
  await button(page, 'Reject all').click()
  expect(await lastProposals(editor)).toEqual([proposals[2]])
})

test('a stream shows what has arrived, and the writer goes on typing', async ({ editor, page }) => {
  const whole = PAGE.replace('the kiln', 'the big kiln').replace('forty', 'ninety')
  await editor.mount({ value: PAGE, proposals: [proposal('Agent', '')] })
  await editor.caretAfter('Let it cool.')
  await editor.setProps({ proposals: [proposal('Agent', whole.slice(0, whole.indexOf('The limit')))] })
  await editor.type(' Then')
  await expect(editor.rich.locator('ins')).toHaveText(['big'])
  await expect(editor.rich.getByRole('deletion')).toHaveCount(0)
  await editor.setProps({ proposals: [proposal('Agent', whole)] })
  await editor.type(' unload.')
  await expect(editor.rich.locator('ins')).toHaveText(['big', 'ninety'])
  await button(page, 'Accept all').click()
  await editor.expectMarkdown(whole.replace('cool.', 'cool. Then unload.'))
})

test('a suggesting writer’s edits go to their proposal, and never to the page', async ({ editor, page }) => {
  await editor.mount({ value: PAGE, proposals: [], author: 'Writer', suggesting: true }, { echo: 30 })
  await expect(page.getByText('Suggesting')).toBeVisible()
  await editor.select('forty')
  await editor.type('ninety')
  await expect(editor.rich.locator('del')).toHaveText(['forty'])

  const newer = PAGE.replace('cool', 'rest')
  await editor.setProps({ value: newer })
  await editor.type(' big')
  const markdown = newer.replace('forty', 'ninety big')
  await expect
    .poll(() => lastProposals(editor))
    .toEqual([{ id: expect.any(String), author: 'Writer', base: newer, markdown }])
  expect(await editor.markdown()).toBe(newer)
  expect(await editor.changes()).toEqual([])

  await editor.idle()
  await editor.setProps({ suggesting: false })
  await expect(editor.rich.locator('ins')).toHaveText(['ninety big'])
  await button(page, 'Raw').click()
  await button(page, 'Next change').click()
  await button(page, 'Accept').click()
  await editor.expectMarkdown(markdown)
  expect(await lastProposals(editor)).toEqual([])
})

test('what is proposed cannot run, and keys beside it neither save nor break it', async ({ editor, page }) => {
  const added =
    '[a](javascript:window.ran=1) <img src="x" onerror="window.ran=1" />\n\n<script>window.ran=1</script>\n\n| A |\n| - |\n| b |\n\n'
  await editor.mount({
    value: PAGE,
    proposals: [proposal('Agent', PAGE.replace('care', 'love').replace('The limit', `${added}$&`))],
  })
  await expect(editor.rich.locator('ins table')).toBeVisible()
  await expect(editor.rich.locator('[href^=javascript], [onerror], script')).toHaveCount(0)

  await editor.caretAfter('with care')
  await editor.type('!')
  await editor.press('End', 'ArrowRight')
  await editor.type('So ')
  await editor.press('Home', 'Backspace')
  await editor.expectMarkdown('Load the kiln with care!.So The limit is forty pieces.\n\nLet it cool.\n')
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
})

test('a title can be suggested, and a reader sees that and cannot decide', async ({ editor, page }) => {
  const value = `---\ntitle: Firing\n---\n\n${PAGE}`
  await editor.mount({ value, proposals: [], author: 'Writer', suggesting: true })
  await expect(page.getByText('Suggesting')).toBeVisible()
  await page.getByRole('textbox', { name: 'Title' }).click()
  await editor.type(' pots')
  await expect.poll(() => lastProposals(editor)).toMatchObject([{ markdown: value.replace('Firing', 'Firing pots') }])
  expect(await editor.changes()).toEqual([])

  await editor.setProps({ suggesting: false, readOnly: true })
  await expect(page.locator('.rme-content ins')).toHaveText('title: Firing pots')
  await expect(page.getByRole('button', { name: /Accept|Reject/ })).toHaveCount(0)
})
