import { violationsIn } from './axe.ts'
import { expect, test } from './index.ts'

test.use({ keepPage: true })

test('axe notices a button with no name and text that is too faint', async ({ editor, page }) => {
  await editor.mount({ value: 'Text', toolbar: () => h('button'), style: { '--rme-text': '#eee' } })
  expect((await violationsIn(page)).join()).toMatch(/button-name.*color-contrast/s)
})
