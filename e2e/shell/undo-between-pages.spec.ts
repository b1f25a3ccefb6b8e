import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const page = (title, body) => `---\ntitle: ${title}\n---\n\n## Overview\n\n${body}\n\n## Support\n\nWrite to us.\n`

for (const mode of ['rich', 'raw', 'split']) {
  test(`${mode}: undo and redo bring no text into the next page`, async ({ editor }) => {
    await editor.mount({ value: page('Billing', 'Invoices go out monthly.'), mode })
    await editor.select(' monthly')
    await editor.press('Backspace')
    await editor.caretAfter('Write to us')
    await editor.type(' today')
    await editor.press('Mod+z')
    const next = page('Webhooks', 'We call your server.')
    await editor.setProps(next)
    await editor.press('Mod+Shift+z', 'Mod+z', 'Mod+z')
    await editor.caretAfter('We call')
    await editor.type('!')
    await editor.expectMarkdown(next.replace('We call', 'We call!'))
    await editor.press('Mod+z', 'Mod+z')
    await editor.expectMarkdown(next)
  })
}

test('undo brings no text into a page that is too long for rich mode', async ({ editor }) => {
  await editor.mount({ defaultValue: 'Start secret\n', mode: 'raw' })
  await editor.select(' secret')
  await editor.press('Backspace')
  await editor.withRef((ref) => ref.setMarkdown(`Start\n${`${'a'.repeat(999)}\n`.repeat(5300)}`))
  await editor.press('Mod+z')
  expect(await editor.withRef((ref) => ref.getMarkdown().slice(0, 8))).toBe('Start\naa')
})
