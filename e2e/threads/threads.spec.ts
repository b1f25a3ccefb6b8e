import { locate } from '../../review/anchor.ts'
import { expectAccessible, longPage, switchTo } from '../shell/controls.ts'
import { expect, test, threadOn } from './support.ts'

test.use({ keepPage: true })

const PAGE = `# Sending a parcel

Every request needs **a signing key** in its header.

Rates depend on the [depot](https://example.com/depots) that you choose.

<Tabs>
  <Tab title="Europe">
    Parcels leave each morning.
  </Tab>

  <Tab title="Asia">
    Parcels leave twice a week.
  </Tab>
</Tabs>

<Accordion title="Customs">
  Attach the printed invoice.
</Accordion>

Last line
`

const quoteIn = (text, { anchor }) => {
  const range = locate(anchor, text)
  return range && text.slice(range.from, range.to)
}
const topOf = async (locator) => (await locator.boundingBox()).y

test('a writer comments, replies, resolves and reopens, by keyboard alone', async ({ editor, page, review }) => {
  await review.open({ value: PAGE })
  await expect(page.getByRole('button', { name: 'Add comment' })).toBeVisible()
  await editor.select('a signing key')
  await editor.press('Mod+Alt+m')
  await editor.type('<b>Which</b> **key**?\nSay so.')
  await editor.press('Mod+Enter')
  const card = review.card('a signing key')
  await expect(card.locator('p')).toHaveText('<b>Which</b> **key**?\nSay so.', { useInnerText: true })
  expect(await review.stored()).toMatchObject([{ anchor: { exact: 'a signing key' }, comments: [{ author: 'Bo' }] }])
  await review.expectHighlighted('a signing key')
  expect(await editor.changes()).toEqual([])

  // The caret is back in the text, after the words, where the key starts a reply.
  await editor.press('Mod+Alt+m')
  await editor.type('Done')
  await editor.press('Mod+Enter', 'Shift+Tab', 'Enter')
  await review.expectHighlighted('')
  expect(await review.stored()).toMatchObject([{ resolved: true, comments: [{}, { body: 'Done' }] }])
  await editor.press('Tab', 'Tab', 'Enter', 'Tab', 'Tab', 'Enter')
  await expect.poll(review.stored).toMatchObject([{ resolved: false }])
  await editor.press('Escape')
  await editor.type('!')
  await editor.expectMarkdown(PAGE.replace('key', 'key!'))
})

for (const mode of ['rich', 'raw']) {
  test(`a thread follows a rewrite, goes with its words and comes back: ${mode}`, async ({ editor, review }) => {
    const pane = editor[mode]
    await review.open({ value: PAGE, mode, threads: [threadOn(PAGE, 'Every request')] })
    await review.expectHighlighted('Every request', pane)
    await editor.caretBefore('Every')
    await editor.type('Even so: ')
    await editor.idle()
    expect(await review.stored()).toBeUndefined()

    await editor.select('Every request')
    await editor.type('each single call')
    await review.expectHighlighted('each single call', pane)
    await editor.press('Mod+s')
    expect(quoteIn(await editor.markdown(), (await review.stored())[0])).toBe('each single call')

    await editor.select('each single call ')
    await editor.press('Delete')
    await expect(review.card('each single call')).toContainText('This text is no longer on the page.')
    while (!(await editor.markdown()).includes('Every request')) await editor.press('Mod+z')
    await review.expectHighlighted('Every request', pane)
    await expect.poll(review.stored).toMatchObject([{ anchor: { exact: 'Every request' } }])
  })
}

test('a thread on a repeated word moves with its block, and its card comes level', async ({ editor, review }) => {
  const value = 'One two three four\n\n- Yes\n- No\n- Yes\n'
  const threads = ['One', 'two', 'three', 'four', 'Yes'].map((word) => threadOn(value, word))
  await review.open({ value, threads, style: { height: 300 } })
  await editor.rich.getByText('Yes').first().click()
  await expect(review.card('Yes')).toBeInViewport()
  await editor.press('Mod+Shift+ArrowDown', 'Mod+Shift+ArrowDown', 'Mod+s')
  await expect(editor.rich.locator('li:last-child .rme-thread-text')).toHaveText('Yes')
  const markdown = await editor.markdown()
  expect(locate((await review.stored())[4].anchor, markdown).from).toBe(markdown.lastIndexOf('Yes'))
})

test('a half-typed comment outlasts all that happens round it', async ({ editor, page, review }) => {
  const other = threadOn(PAGE, 'Last line')
  await review.open({ value: PAGE, threads: [other] })
  await review.card('Last line').click()
  await review.card('Last line').getByRole('textbox').fill('A reply')
  await editor.select('that you choose')
  await page.getByRole('toolbar', { name: 'Format selection' }).getByRole('button', { name: 'Add comment' }).click()
  await editor.type('Half ')
  // Another writer deletes the words, and the thread that has the reply.
  await editor.setProps({ value: PAGE.replace(/Rates.*\n/, ''), threads: [] })
  await expect(review.panel).toContainText('No longer on the page (1)')
  await editor.type('typed')
  await editor.press('Escape')
  await page.getByRole('button', { name: 'Close comments' }).click()
  await switchTo(editor, 'Raw')
  await editor.setProps({ dialect: 'mdx' })
  await editor.setProps({ suggesting: true })
  await editor.idle()
  await page.getByRole('button', { name: /^Comments/ }).click()
  await expect(review.card('Last line').getByRole('textbox')).toHaveValue('A reply')
  await review.card('that you choose').getByRole('button', { name: 'Comment' }).click()
  expect(await review.stored()).toMatchObject([{ comments: [{ body: 'Half typed' }] }])

  // The writer looks at another page, and comes back.
  const value = await editor.markdown()
  await review.open({ value: 'Another page' })
  await editor.idle()
  await expect(review.panel).toHaveCount(0)
  await review.open({ value })
  await expect(review.card('Last line').getByRole('textbox')).toHaveValue('A reply')
  await review.panel.getByRole('button', { name: 'Discard' }).click()
})

test('in split mode a comment on markup is shown in both panes', async ({ editor, page, review }) => {
  await review.open({ value: PAGE.replaceAll('\n', '\r\n'), mode: 'split' })
  await editor.select('example.com/depots', { within: editor.raw })
  await page.getByRole('button', { name: 'Add comment' }).click()
  await editor.type('Dead link')
  await editor.press('Mod+Enter')
  await editor.caretAfter('Rates', { within: editor.rich })
  await editor.type(' and times')
  await editor.idle()
  await review.expectHighlighted('example.com/depots', editor.raw)
  await review.expectHighlighted('depot')
  expect(quoteIn(await editor.markdown(), (await review.stored())[0])).toBe('example.com/depots')
})

test('any selection can be commented on', async ({ editor, page, review }) => {
  const value = `---\ntitle: Parcel rates\n---\n\n- One \\* two\n- Three &amp; four\n\n---\n\n| A | B |\n| - | - |\n| c | d |\n`
  await review.open({ value })
  const cell = (name) => editor.rich.getByText(name, { exact: true })
  for (const [select, quote] of [
    [() => editor.select('One *'), 'One \\*'],
    [() => editor.select('twoThree &'), 'two\n- Three &amp;'],
    [() => editor.caretAfter('fo'), 'four'],
    [() => editor.rich.locator('hr').click(), '---'],
    [
      () =>
        cell('c')
          .click()
          .then(() => cell('d').click({ modifiers: ['Shift'] })),
      'c | d',
    ],
    [() => editor.rich.locator('textarea').first().selectText(), 'Parcel rates'],
  ]) {
    await select()
    await editor.press('Mod+Alt+m')
    await editor.type('Why?')
    await editor.press('Mod+Enter')
    expect((await review.stored()).at(-1).anchor.exact).toBe(quote)
  }
  await expect(page.locator('.rme-thread-block')).toHaveCount(1)
  expect(await editor.changes()).toEqual([])
})

test('a reader reveals hidden threads, and comments if the host allows it', async ({ editor, page, review }) => {
  const threads = [threadOn(PAGE, 'twice a week'), threadOn(PAGE, 'printed invoice')]
  await review.open({ value: PAGE, readOnly: true, threads })
  for (const { id } of threads) {
    await expect(editor.rich.getByText(id)).toBeHidden()
    await page.getByRole('button', { name: 'Next thread' }).click()
    await expect(editor.rich.getByText(id)).toBeVisible()
  }
  await editor.rich.getByText('Last line').click({ clickCount: 3, position: { x: 5, y: 5 } })
  await page.locator('.rme-popover').getByRole('button', { name: 'Add comment' }).click()
  await editor.type('Thanks')
  await editor.press('Mod+Enter')
  expect((await review.stored())[2].anchor.exact).toBe('Last line')

  await editor.setProps({ onThreadsChange: undefined })
  await expect(page.getByRole('button', { name: /Add comment|Resolve/ })).toHaveCount(0)
  await expect(review.panel.getByRole('article')).toHaveCount(3)
})

for (const height of [undefined, 500]) {
  test(`cards are level with their text on a long page: height ${height}`, async ({ editor, review }) => {
    const value = `${longPage(300)}\n\nNear the end\n\n${'More\n\n'.repeat(30)}`
    await review.open({ value, style: { height }, threads: [threadOn(value, 'Near the end')] })
    await review.panel.getByRole('button', { name: 'Next thread' }).click()
    const [text, card] = [editor.rich.getByText('Near the end'), review.card('Near the end')]
    await expect(text).toBeInViewport()
    await expect.poll(async () => Math.abs((await topOf(text)) - (await topOf(card)))).toBeLessThan(16)
    await editor.caretBefore('Near the end')
    await editor.type('A\nB\n')
    await expect.poll(async () => Math.abs((await topOf(text)) - (await topOf(card)))).toBeLessThan(16)
  })
}

test('a narrow editor in a wide window has a sheet, and both forms pass axe', async ({ editor, page, review }) => {
  const threads = [
    threadOn(PAGE, 'signing key'),
    threadOn('Some words that were deleted.', 'words that were deleted'),
    threadOn(PAGE, 'Last line', 'Fixed', { resolved: true }),
    { id: 'broken', anchor: { exact: 1 }, comments: [] },
  ]
  for (const [theme, width] of [
    ['light', 1100],
    ['dark', 390],
  ]) {
    await review.open({ value: PAGE, theme, threads, style: { width } })
    await review.expectHighlighted('signing key')
    await expect(review.panel).toHaveCount(width > 400 ? 1 : 0)
    await editor.rich.getByText('signing key').click()
    await expect(review.card('signing key').getByRole('textbox')).toBeVisible()
    const [text, panel] = [await editor.rich.boundingBox(), await review.panel.boundingBox()]
    expect(width > 400 ? panel.x - text.x - text.width : panel.width - width).toBeGreaterThanOrEqual(0)
    await expectAccessible(page)
    expect(await editor.calls('onError')).toEqual([
      [{ message: 'threads[3] ("broken") is not shown: its "anchor" needs a string as "exact".' }],
    ])
  }
})
