import { button, longPage } from '../shell/controls.ts'
import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const count = (page) => page.getByRole('group', { name: 'Changes' }).getByRole('status')

test('Changes shows each change, and reverts one at a time', async ({ editor, page }) => {
  const text = longPage(30)
  const edited = text.replace('Paragraph 2 ', 'Paragraph 2 edited ').replace('25', '25 edited')
  await editor.mount({ value: edited, savedValue: text, mode: 'raw' })
  await button(page, 'Changes').click()
  await expect(count(page)).toHaveText('2 unsaved changes')
  await expect(page.locator('.cm-deletedLine')).toHaveText(['Paragraph 2 here.', 'Paragraph 25 here.'])
  await expect(editor.raw).not.toContainText('Paragraph 12')

  await button(page, 'Revert').first().click()
  await editor.expectMarkdown(text.replace('25', '25 edited'))
  await expect(count(page)).toHaveText('1 unsaved change')
  await editor.press('Mod+z')
  await expect(count(page)).toHaveText('2 unsaved changes')

  await button(page, 'Close changes').click()
  await expect(editor.raw).toBeFocused()
  expect(await editor.calls('onModeChange')).toEqual([])
})

test('the keyboard reverts deleted lines, with the endings that they had', async ({ editor, page }) => {
  const text = '\uFEFFOne\nTwo\r\nThree\rFour\n'
  await editor.mount({ value: text, mode: 'raw' })
  await editor.select('TwoThree')
  await editor.press('Delete')
  await button(page, 'Changes').press('Enter')
  await editor.press('Tab')
  await expect(button(page, 'Revert')).toBeFocused()
  await editor.press('Enter')
  await editor.expectMarkdown(text)
  await expect(count(page)).toHaveText('No unsaved changes')
})

test('a save moves what is compared with, unless it fails', async ({ editor, page }) => {
  await editor.mount({
    value: 'One\n',
    mode: 'raw',
    onSave: async (text) => JSON.parse(text.includes('!!') ? '1' : '{'),
  })
  await button(page, 'Changes').click()
  await editor.caretAfter('One')
  await editor.press('!', 'Mod+s')
  await expect(count(page)).toHaveText('1 unsaved change')
  await editor.press('!', 'Mod+s')
  await expect(count(page)).toHaveText('No unsaved changes')
})

test('a host that saves by itself says what was saved', async ({ editor, page }) => {
  await editor.mount({ value: 'Draft\n', savedValue: 'On disk\n', mode: 'split' })
  await button(page, 'Changes').click()
  await editor.raw.waitFor()
  await editor.press('Mod+s')
  await expect(page.locator('.cm-deletedLine')).toHaveText('On disk')
  await editor.setProps({ savedValue: 'Draft\n' })
  await expect(count(page)).toHaveText('No unsaved changes')
})
