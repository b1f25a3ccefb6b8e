import { expect, test } from '../support/index.ts'
import { button, switchTo } from './controls.ts'

test.use({ keepPage: true })

test('a new value is shown, and is not reported as a change', async ({ editor }) => {
  await editor.mount('Alpha')
  await editor.setProps('Beta')
  await expect(editor.rich).toHaveText('Beta')
  expect(await editor.changes()).toEqual([])
})

test('opening, focusing, toggling and an empty paragraph are no change', async ({ editor }) => {
  const text = 'Title\n=====\n\n+ one\n\n\n__two__ https://example.com\n\n| a |\n|-|\n| b | c |\n\nEnd'
  await editor.mount(text)
  await editor.caretAfter('End')
  for (const mode of ['Raw', 'Split', 'Rich']) await switchTo(editor, mode)
  await editor.press('Enter')
  expect(await editor.changes()).toEqual([])
  await editor.expectMarkdown(text)
})

test('an uncontrolled editor keeps its own text and mode', async ({ editor }) => {
  await editor.mount({ defaultValue: 'One\n', defaultMode: 'raw' })
  await editor.caretAfter('One')
  await editor.type('!')
  await editor.setProps({ defaultValue: 'Other\n' })
  await switchTo(editor, 'Rich')
  await expect(editor.rich).toHaveText('One!')
  expect(await editor.changes()).toEqual(['One!\n'])
  expect(await editor.calls('onModeChange')).toEqual([['rich']])
})

test('a controlled mode changes only when the host says so', async ({ editor, page }) => {
  await editor.mount({ value: 'One', mode: 'rich' }, { echo: false })
  await button(page, 'Raw').click()
  expect(await editor.calls('onModeChange')).toEqual([['raw']])
  await expect(editor.rich).toBeVisible()
  await editor.setProps({ mode: 'raw' })
  await expect(editor.raw).toHaveText('One')
})

for (const mode of ['rich', 'raw']) {
  for (const echo of [0, 120]) {
    test(`${mode}: an echo after ${echo} ms loses no key and leaves the caret`, async ({ editor, page }) => {
      await editor.mount({ value: 'Start end.\n', mode }, { echo })
      await editor.caretAfter('Start')
      await page.keyboard.type(' and thenn', { delay: 25 })
      await editor.press('Backspace')
      await editor.idle({ within: echo })
      await editor.type(' the')
      await editor.idle({ within: echo })
      expect(await editor.markdown()).toBe('Start and then the end.\n')
    })
  }

  test(`${mode}: the caret stays when the host changes text on both sides of it`, async ({ editor }) => {
    await editor.mount({ value: 'One\n\nTwo words\n\nThree\n', mode })
    await editor.caretAfter('Two')
    await editor.setProps('# Zero\n\nOne\n\nTwo words\n\nThree more\n')
    await editor.type('!')
    await editor.expectMarkdown('# Zero\n\nOne\n\nTwo! words\n\nThree more\n')
  })

  test(`${mode}: undo takes back the writer's edit and not the host's`, async ({ editor }) => {
    await editor.mount({ value: 'One\n\nTwo\n', mode })
    await editor.caretAfter('One')
    await editor.type('!')
    await editor.setProps('One!\n\nTwo, from the host\n')
    await editor.press('Mod+z', 'Mod+z')
    await editor.expectMarkdown('One\n\nTwo, from the host\n')
  })

  test(`${mode}: a new value or mode leaves the focus in the host's field`, async ({ editor, page }) => {
    await editor.mount({ value: 'Alpha', mode })
    await editor.caretAfter('Alpha')
    await page.locator('#outside').click()
    await editor.setProps({ value: 'Beta', mode: 'split' })
    await expect(editor.raw).toHaveText('Beta')
    await expect(page.locator('#outside')).toBeFocused()
  })

  test(`${mode}: the ref reads, replaces, inserts, focuses and saves`, async ({ editor }) => {
    await editor.mount({ defaultValue: 'Old\n', mode })
    await editor.withRef((ref) => ref.setMarkdown('New page\n'))
    expect(await editor.changes()).toEqual([])
    await editor.caretAfter('New ')
    await editor.page.locator('#outside').click()
    await editor.withRef((ref) => ref.insertMarkdown('__bold__ text'))
    await editor.withRef((ref) => ref.focus())
    await editor.type(' ')
    await editor.withRef((ref) => ref.save())
    await expect.poll(() => editor.calls('onSave')).toEqual([['New __bold__ text page\n', []]])
    expect(await editor.withRef((ref) => ref.editor.getText())).toBe('New bold text page')
  })

  test(`${mode}: Mod-S saves the last key`, async ({ editor }) => {
    await editor.mount({ value: 'One\n', mode })
    await editor.caretAfter('One')
    await editor.type('!')
    await editor.press('Mod+s')
    await expect.poll(() => editor.calls('onSave')).toEqual([['One!\n', []]])
  })
}

test('the host can go back to a value that it was given before', async ({ editor }) => {
  await editor.mount('A')
  await editor.caretAfter('A')
  await editor.press('b', 'c')
  await editor.setProps('Ab')
  await expect(editor.rich).toHaveText('Ab')
})
