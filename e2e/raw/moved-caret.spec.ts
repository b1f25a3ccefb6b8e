import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const PAGE = 'Above\n\nOne two\n'

for (const [name, place, typed] of [
  ['caret', 'caretAfter', 'One two!'],
  ['selection', 'select', 'One !'],
]) {
  test(`a new value leaves a ${name} that has just been placed where it is`, async ({ editor }) => {
    await editor.mount({ value: PAGE, mode: 'raw' })
    await editor.caretAfter('Above')
    await editor.whileCaretIsUnreported(async () => {
      await editor[place]('two')
      await editor.setProps('Far above\n\nOne two\n')
      await expect(editor.raw).toContainText('Far')
    })
    await editor.type('!')
    await editor.expectMarkdown(`Far above\n\n${typed}\n`)
  })
}

test('a caret that has just been placed is not taken back by an underline', async ({ editor }) => {
  const value = 'Hi {user.nick}\n\nOne two\n'
  await editor.mount({ value, mode: 'raw' })
  await editor.caretAfter('Hi')
  await editor.whileCaretIsUnreported(async () => {
    await editor.caretAfter('two')
    await editor.setProps({ variables: [{ name: 'name' }] })
    await expect(editor.raw.locator('.cm-lintRange')).not.toHaveCount(0)
  })
  await editor.type('!')
  await editor.expectMarkdown(value.replace('two', 'two!'))
})
