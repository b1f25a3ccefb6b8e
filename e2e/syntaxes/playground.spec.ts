import { expect, test } from '../support/index.ts'

test("a vault's links and embeds lead to its files", async ({ playground, page }) => {
  const text = 'See [[Trip plan]] and [[Gone]].\n\n![[Trip plan#Day two]]\n\n![[a map.svg|40]]\n'
  await playground.open({
    'Home.md': text,
    '.obsidian/app.json': '{}',
    'notes/Trip plan.md': '# Day one\n\nWalk\n\n# Day two\n\nSwim\n',
    'assets/a map.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"/>',
  })
  await expect(playground.rich.locator('[data-missing]')).toHaveText('Gone')
  await expect(playground.rich.locator('.rme-syntax-document')).toHaveText('Day twoSwim')
  await expect(playground.rich.locator('.rme-media img')).toHaveJSProperty('naturalWidth', 10)
  await playground.caretAfter('See')
  await playground.type(' also')
  expect(await playground.save()).toBe(text.replace('See', 'See also'))
  await page.getByRole('button', { name: "Reader's view" }).click()
  await playground.rich.getByRole('link', { name: 'Trip plan', exact: true }).click()
  await expect(playground.rich).toContainText('Walk')
})

test('the dialect and each syntax have a switch, which is remembered and loses no edit', async ({
  playground,
  page,
}) => {
  await playground.open('Sum $x$ for {user.name}\n')
  await playground.caretAfter('Sum')
  await playground.type('s')
  await page.getByRole('button', { name: 'Syntaxes' }).click()
  await expect(page.getByRole('dialog').getByRole('checkbox')).toHaveCount(9)
  await page.getByRole('checkbox', { name: 'math' }).check()
  await page.getByRole('radio', { name: 'GitHub' }).check()
  await playground.screenshot('switches')
  await page.getByRole('button', { name: 'Done' }).click()
  expect(await playground.save()).toBe('Sums $x$ for {user.name}\n')
  await playground.reopen()
  await expect(playground.rich.locator('math')).toBeVisible()
  await expect(playground.rich).toContainText('{user.name}')
})
