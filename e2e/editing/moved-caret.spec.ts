import { longPage } from '../shell/controls.ts'
import { expect, test } from '../support/index.ts'

const CODE = 'One two\n\n```js\nconst a = 1\n```\n'

for (const [key, typed] of [
  ['End', 'One two!'],
  ['Shift+End', 'One!'],
]) {
  test(`${key} is not taken back by colours that arrive just after it`, async ({ editor, page }) => {
    let send
    const isSent = new Promise((done) => (send = done))
    await page.route(/grammars/, (route) => isSent.then(() => route.fallback()))
    await editor.mount(CODE)
    await editor.caretAfter('One')
    await editor.whileCaretIsUnreported(async () => {
      await editor.press(key)
      send()
      await editor.rich.locator('pre span').first().waitFor()
    })
    await editor.type('!')
    await editor.expectMarkdown(CODE.replace('One two', typed))
  })
}

test('a moved caret is not taken back by the rest of a long page', async ({ editor, page }) => {
  const rest = longPage(3000)
  await page.clock.install()
  await editor.mount('Another\n')
  await editor.caretAfter('Another')
  // With the clock stopped, no slice after the first is loaded.
  await page.clock.pauseAt(Date.now() + 60_000)
  await editor.setProps(`One two\n\n${rest}`)
  await expect(page.getByRole('progressbar')).toBeAttached()
  await editor.whileCaretIsUnreported(async () => {
    await page.keyboard.press('End')
    await page.clock.resume()
    await expect(page.getByRole('progressbar')).toHaveCount(0)
  })
  await editor.type('!')
  await editor.expectMarkdown(`One two!\n\n${rest}`)
})

test('a new value that changes another block leaves a moved caret where it is', async ({ editor }) => {
  await editor.mount('Above\n\nOne two\n')
  await editor.caretAfter('One')
  await editor.whileCaretIsUnreported(async () => {
    await editor.press('End')
    await editor.setProps('Far above\n\nOne two\n')
    await expect(editor.rich).toContainText('Far')
  })
  await editor.type('!')
  await editor.expectMarkdown('Far above\n\nOne two!\n')
})

test('a new value that takes away the place of a moved caret leaves it where it was', async ({ editor }) => {
  await editor.mount('One two three\n')
  await editor.caretAfter('On')
  await editor.whileCaretIsUnreported(async () => {
    await editor.press('End')
    await editor.setProps('One\n')
    await expect(editor.rich).toHaveText('One')
  })
  await editor.type('!')
  await editor.expectMarkdown('On!e\n')
})
