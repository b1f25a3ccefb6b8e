import { expect, test } from './support.ts'

test.use({ keepPage: true })

const PAGE = '# Parcel\n\nA par**cel** and a [parcel](/parcel).\n\n```\nparcel\n```\n'

test('counts matches across marks, steps through them, and closes on the current one', async ({ editor, page, ui }) => {
  await ui.open(PAGE)
  await editor.press('Mod+f')
  const status = page.getByRole('search').getByRole('status')
  await editor.type('parcel')
  await expect(status).toHaveText('1 of 4')
  await editor.press('Shift+Enter')
  await expect(status).toHaveText('4 of 4')
  await ui.button('Next match').click()
  await ui.button('Match case').click()
  await expect(status).toHaveText('1 of 3')
  await expect(editor.rich.locator('.rme-match-current')).toHaveText(['par', 'cel'])
  await editor.press('Enter', 'Enter', 'Escape')
  await expect(editor.rich.locator('.rme-match')).toHaveCount(0)
  await editor.type('box')
  await editor.expectMarkdown(PAGE.replace('\nparcel\n', '\nbox\n'))
})

test('Replace all keeps marks and addresses, and is one undo step', async ({ editor, page, ui }) => {
  await ui.open(PAGE)
  await ui.tool('Find and replace').click()
  await editor.type('parcel')
  await page.getByLabel('Replace with').fill('$& box')
  await ui.button('Replace all').click()
  await editor.expectMarkdown('# $& box\n\nA $& box and a [$& box](/parcel).\n\n```\n$& box\n```\n')
  await expect(page.getByRole('search')).toContainText('Replaced 4')
  await editor.press('Mod+z')
  await editor.expectMarkdown(PAGE)
})

test('code keeps its colours through a Replace all of hundreds, and through its undo', async ({ editor, page, ui }) => {
  const value = `\`\`\`js\nlet a\n\`\`\`\n\n${'cat '.repeat(300)}end\n`
  await ui.open(value)
  await expect(page.locator('.hljs-keyword')).toHaveText('let')
  await ui.tool('Find and replace').click()
  await editor.type('cat')
  await page.getByLabel('Replace with').fill('dog')
  await ui.button('Replace all').click()
  await editor.expectMarkdown(value.replaceAll('cat', 'dog'))
  await expect(page.locator('.hljs-keyword')).toHaveText('let')
  // Mod-Z on a Russian keyboard.
  await page.getByLabel('Replace with').dispatchEvent('keydown', { key: 'я', code: 'KeyZ', ctrlKey: true })
  await editor.expectMarkdown(value)
  await expect(page.locator('.hljs-keyword')).toHaveText('let')
})

test('replaces one at a time by keyboard, starting from the selected text', async ({ editor, page, ui }) => {
  await ui.open('cat, cat, cat\n')
  await editor.select('cat', { nth: 1 })
  await editor.press('Mod+f')
  await expect(page.getByLabel('Find', { exact: true })).toHaveValue('cat')
  await editor.press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab')
  await editor.type('cats\n\n')
  await editor.expectMarkdown('cat, cats, cats\n')
})

test('brings a match into view, in a closed tab too, and follows edits', async ({ editor, page, ui }) => {
  const tabs = '<Tabs>\n<Tab title="A">\nFirst\n</Tab>\n<Tab title="B">\nneedle\n</Tab>\n</Tabs>\n'
  await ui.open(`${'Filler\n\n'.repeat(80)}${tabs}`)
  await editor.press('Mod+f')
  await editor.type('needle')
  await expect(editor.rich.locator('.rme-match-current')).toBeInViewport()
  await expect(page.getByRole('search')).toBeInViewport()
  await editor.caretAfter('Filler')
  await editor.type(' needle')
  await expect(page.getByRole('search')).toContainText('of 2')
})
