import { expect } from '../support/index.ts'

export const button = (page, name) => page.getByRole('button', { name, exact: true })

/** Clicks Rich, Raw or Split, and waits for its panes. */
export async function switchTo(editor, mode) {
  await button(editor.page, mode).click()
  await expect(editor.raw).toBeVisible({ visible: mode !== 'Rich' })
  await expect(editor.rich).toBeVisible({ visible: mode !== 'Raw' })
  await editor.settle()
}

/** A page of numbered paragraphs. */
export const longPage = (count = 200) => Array.from({ length: count }, (_, n) => `Paragraph ${n} here.\n`).join('\n')

export { expectAccessible } from '../support/axe.ts'
