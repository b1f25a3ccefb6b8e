import { expectAccessible } from '../support/axe.ts'
import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const button = (page, name) => page.getByRole('button', { name, exact: true })
const html = (markup) => `<HTMLBlock>{\`\n${markup}\n\`}</HTMLBlock>`

test('an HTML block is its preview, with its source while the caret is in it or on request', async ({
  editor,
  page,
}) => {
  const text = `Before\n\n${html('<h3>Hours</h3>')}\n\nAfter\n`
  await editor.mount(text)
  const heading = page.frameLocator('.rme-html iframe').getByRole('heading')
  const source = page.locator('.rme-html pre')
  await expect(heading).toHaveText('Hours')
  await expect(source).toBeHidden()
  await editor.caretBefore('After')
  await editor.press('ArrowLeft', ...Array(5).fill('ArrowLeft'))
  await editor.type(' today')
  await expect(heading).toHaveText('Hours today')
  await editor.expectMarkdown(text.replace('Hours', 'Hours today'))
  await editor.press('ArrowDown')
  await expect(source).toBeHidden()

  await page.locator('.rme-html-preview').click()
  await expect(source).toBeVisible()
  await button(page, 'Source').click()
  await expect(source).toBeHidden()
  await button(page, 'Source').click()
  await page.getByText('After').click()
  await editor.idle()
  await expect(source).toBeVisible()
})

test('source with no result says what it holds, or which names it defines', async ({ editor, page }) => {
  const esm = "import { a as Chart } from 'x'\nexport const Note = () => `\nexport const Fake = 1`"
  await editor.mount(`Before\n\n${esm}\n\n${html('<style>a > b {}</style><script>a<b</script><div></div>')}\n`)
  await expect(page.getByText('Holds styles, a script, <div>')).toBeVisible()
  await expect(page.locator('.rme-esm-names code')).toHaveText(['Chart', 'Note'])
  await expect(editor.rich.locator('pre:visible')).toHaveCount(0)
  await page.getByText('Imports and exports').click()
  await expect(editor.rich.locator('.hljs-keyword:visible').first()).toHaveText('import')
  await editor.type('(')
  await editor.caretAfter('Before')
  await editor.idle()
  await expect(editor.rich.getByText('Fake')).toBeVisible()
})

test('a recipe’s step shows its lines, which are chosen there', async ({ editor, page }) => {
  const front = "---\ntitle: Ship\nrecipe:\n  color: '#018FF4'\n---\n\n"
  const text = `${front}\`\`\`shell\none\ntwo\nthree\nfour\n\`\`\`\n\n# Weigh\n\n<!-- shell@L2 -->\n\nFirst.\n\n# Send\n\nThen.\n`
  await editor.mount(text)
  const lines = editor.rich.locator('[data-line]')
  await expect(lines).toHaveText(['two'])
  await button(page, 'Choose lines').click()
  await page.getByRole('option', { name: 'four' }).click()
  await editor.expectMarkdown(text.replace('L2', 'L2,L4'))
  await editor.press('Shift+ArrowUp', 'ArrowUp', 'Space')
  await expect(lines).toHaveText(['three', 'four'])
  await expectAccessible(page)
  await editor.press('Enter')
  await editor.caretAfter('three')
  await editor.type('!')
  await expect(lines).toHaveText(['three!', 'four'])

  await editor.caretAfter('Then.')
  await editor.type('\n/highl')
  await page.getByRole('option', { name: 'Highlighted lines' }).click()
  await expect(page.getByRole('listbox', { name: 'Highlighted lines' })).toBeFocused()
  await editor.press('Space')
  await editor.expectMarkdown(`${text.replace('L2', 'L3-L4').replace('three', 'three!')}\n<!-- shell@1 -->\n`)

  await editor.mount(text.replace(front, ''))
  await expect(page.getByText('shell@L2')).toBeVisible()
})
