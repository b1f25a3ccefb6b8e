import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const problemsButton = (page) => page.getByRole('button', { name: /^Problems/ })

test('strict reports what MDX rejects, and Fix all mends it in one undo step', async ({ editor, page }) => {
  const broken = 'Costs <9 cents<br>each.\n\n<!-- draft -->\n\n<div>One\n\ntwo</div>\n'
  await editor.mount(broken)
  await expect.poll(() => editor.calls('onDiagnostics')).toEqual([[[]]])
  await editor.setProps({ strict: true })
  await expect(problemsButton(page)).toHaveAccessibleName('Problems: 4 errors')
  await problemsButton(page).click()
  await editor.screenshot('strict-problems')
  await page.getByRole('button', { name: 'Fix all' }).click()
  await editor.expectMarkdown('Costs &lt;9 cents<br />each.\n\n{/* draft */}\n\n<div>\nOne\n\ntwo\n</div>\n')
  await expect(problemsButton(page)).toHaveAccessibleName('Problems: No problems')
  await editor.press('Mod+z')
  await editor.expectMarkdown(broken)
})

test('a problem that is out of sight marks the accordion or tabs that hold it', async ({ editor, page }) => {
  const tabs = '<Tabs>\n<Tab title="A">\nFine\n</Tab>\n<Tab title="B">\nCosts <9\n</Tab>\n</Tabs>'
  const accordion = (text) => `<Accordion title="More">\n${text}\n</Accordion>`
  await editor.mount({ value: ['Intro', tabs, accordion('Open {'), accordion('Fine')].join('\n\n'), strict: true })
  await expect(page.locator('[data-holds-problem="error"]:visible')).toHaveCount(2)
  await expect(page.locator('.rme-problem:visible')).toHaveCount(0)
  await editor.screenshot('hidden-problems')
})

test('in mdx a typed admonition, its title and a typed "<" are saved as MDX reads them', async ({ editor }) => {
  await editor.mount({ value: '', dialect: 'mdx' })
  await editor.rich.click()
  await editor.type(':::warning\nReplies take <20 ms')
  await editor.expectMarkdown(':::warning\n\nReplies take &lt;20 ms\n\n:::\n')
  await editor.press('Enter', 'Enter')
  await editor.type('/callout\nBackups\nKeep two.')
  await expect.poll(() => editor.markdown()).toContain(':::\n\n:::info[Backups]\n\nKeep two.\n\n:::\n')
  await editor.press('Enter', 'Enter')
  await editor.type(':::tip Faster\nCache it.')
  await expect.poll(() => editor.markdown()).toContain(':::\n\n:::tip[Faster]\n\nCache it.\n\n:::\n')
  await editor.screenshot('mdx-admonitions')
})

test("in mdx the menu inserts Docusaurus's tabs, which show one at a time", async ({ editor, page }) => {
  await editor.mount({ value: '', dialect: 'mdx' })
  await editor.rich.click()
  await editor.idle({ within: 100 })
  await editor.type('/tabs\nRuby\nFirst')
  await page.getByRole('tab', { name: 'Tab 2' }).click()
  await editor.type('Second')
  await expect(editor.rich.getByText('First')).toBeHidden()
  await page.getByRole('tab', { name: 'Tab 2' }).click()
  await page.getByRole('textbox', { name: 'Title' }).fill('Python')
  await expect(page.getByRole('tab', { name: 'Python' })).toBeVisible()
  await editor.screenshot('mdx-tabs')
  const saved = await editor.markdown()
  expect(saved).toContain("import Tabs from '@theme/Tabs';\nimport TabItem from '@theme/TabItem';\n\n<Tabs>")
  expect(saved).toContain('<TabItem value="tab-2" label="Python">\n    Second\n')
})
