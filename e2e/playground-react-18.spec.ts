import { expect, test } from './support/index.ts'

test.use({ react: 18 })

test('edits, toggles and saves under React 18', async ({ editor, page }) => {
  expect(await page.evaluate(() => React.version)).toMatch(/^18\./)
  await editor.mount({ value: '> 📘 Title\n>\n> Body\n', mode: 'rich' })
  await editor.caretAfter('Body')
  await editor.type(' text')
  await editor.expectMarkdown('> 📘 Title\n>\n> Body text\n')

  await editor.setProps({ mode: 'raw' })
  await editor.caretAfter('Title', { within: editor.raw })
  await editor.type('s')
  await editor.press('Mod+s')
  const saved = '> 📘 Titles\n>\n> Body text\n'
  await expect.poll(() => editor.calls('onSave')).toMatchObject([[saved, []]])
  expect((await editor.changes()).at(-1)).toBe(saved)
})
