import { expect } from '../support/index.ts'

export const button = (page, name) => page.getByRole('button', { name, exact: true })

/** Clicks a button of the toolbar, or its item in More if it is folded. */
export async function useTool(page, name) {
  const toolbar = page.getByRole('toolbar', { name: 'Editor toolbar' })
  await toolbar.waitFor()
  if (await button(toolbar, name).isVisible()) return button(toolbar, name).click()
  await button(toolbar, 'More').click()
  await page.locator('[role^=menuitem]', { hasText: name }).click()
}

/** Clicks Rich, Raw or Split, and waits for its panes. */
export async function switchTo(editor, mode) {
  await useTool(editor.page, mode)
  await expect(editor.raw).toBeVisible({ visible: mode !== 'Rich' })
  await expect(editor.rich).toBeVisible({ visible: mode !== 'Raw' })
  await editor.settle()
}

/** A page of numbered paragraphs. */
export const longPage = (count = 200) => Array.from({ length: count }, (_, n) => `Paragraph ${n} here.\n`).join('\n')

export { expectAccessible } from '../support/axe.ts'
