import { longPage } from '../shell/controls.ts'
import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const PAGE = `# Title

Hi **{user.name}** {/* note */} and \`<Not a="tag">\`.

<Tabs>
  <Tab title="First">
    *Inside*
  </Tab>
</Tabs>

[block:callout]
{
  "type": "info",
  "sidebar": true,
  "body": "Say \\"hi\\" to <<plan>>"
}
[/block]
`

const HOST = { variables: [{ name: 'email' }, { name: 'first name' }] }

for (const [name, value] of [
  ['LF', PAGE],
  ['a BOM and CRLF', `\uFEFF${PAGE.replaceAll('\n', '\r\n')}`],
]) {
  test(`the parser's tokens colour a page with ${name}`, async ({ editor }) => {
    await editor.mount({ value, mode: 'raw' })
    const coloured = (role) => editor.raw.locator(`.rme-token-${role}`)
    await expect(coloured('heading')).toHaveText(['# Title'])
    await expect(coloured('variable')).toHaveText(['{user.name}', '<<plan>>'])
    await expect(coloured('comment')).toHaveText(['{/* note */}'])
    await expect(coloured('tag')).toHaveText(['Tabs', 'Tab', 'Tab', 'Tabs'])
    await expect(coloured('attribute')).toHaveText(['title', '"type"', '"sidebar"', '"body"'])
    await expect(coloured('emphasis')).toHaveText(['*Inside*'])
    await expect(coloured('number')).toHaveText(['true'])
  })
}

test('colours follow the dialect, typing and scrolling', async ({ editor }) => {
  await editor.mount({ value: `{user.name}\n\n${longPage(500)}\n## End`, mode: 'raw', dialect: 'gfm' })
  await editor.caretAfter('{user.name}')
  await editor.type(' **new**')
  await expect(editor.raw.locator('.rme-token-strong')).toHaveText('**new**')
  await expect(editor.raw.locator('.rme-token-variable, .rme-token-heading')).toHaveCount(0)
  await editor.press('Mod+End')
  await expect(editor.raw.locator('.rme-token-heading')).toHaveText('## End')
})

test('components, magic blocks and headings fold, and the text stays whole', async ({ editor, page }) => {
  await editor.mount({ value: PAGE, mode: 'raw' })
  const folds = page.getByTitle('Fold', { exact: true }).filter({ visible: true })
  await expect(folds).toHaveCount(4)
  await folds.last().click()
  await editor.caretAfter('<Tabs>')
  await editor.press('Control+Shift+BracketLeft')
  await expect(editor.raw).toContainText('<Tabs>…</Tabs>[block:callout]…[/block]')
  await editor.caretAfter('Hi')
  await editor.type('!')
  await editor.expectMarkdown(PAGE.replace('Hi', 'Hi!'))
  await page.getByLabel('Folded text').first().click()
  await expect(editor.raw).toContainText('Inside')
  await folds.first().click()
  await expect(editor.raw).toHaveText('# Title…')
})

test('Enter takes the completion that is offered', async ({ editor, page }) => {
  await page.clock.install()
  await editor.mount({ value: '', mode: 'raw', ...HOST })
  await editor.raw.click()
  await editor.type('{em')
  await expect(page.getByRole('option', { selected: true })).toHaveText('user.email')
  // CodeMirror takes no key for a list that has only just opened.
  await page.clock.fastForward(1000)
  await editor.press('Enter')
  await editor.expectMarkdown('{user.email}')
})

test('nothing is offered in code', async ({ editor, page }) => {
  await editor.mount({ value: '```\nlet a = \n```\n\nText ', mode: 'raw', ...HOST })
  await editor.caretAfter('a = ')
  await editor.type('{')
  await editor.idle()
  await expect(page.getByRole('option')).toHaveCount(0)
  await editor.caretAfter('Text ')
  await editor.type('{')
  await expect(page.getByRole('option')).toHaveCount(2)
})

test('a long table is coloured again when typing pauses', async ({ editor }) => {
  await editor.mount({
    value: `| a | b |\n|-|-|\n${'| a long cell of a long table | another |\n'.repeat(220)}`,
    mode: 'raw',
  })
  await editor.caretAfter('another')
  await editor.paste(' **new**')
  await expect(editor.raw.locator('.rme-token-strong')).toHaveText('**new**')
})
