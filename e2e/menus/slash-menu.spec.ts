import { expect, project, test } from './support.ts'

test.use({ keepPage: true })

// What is typed on an empty page, and what is saved.
const INSERTS = {
  'basic blocks': [
    ['/h2\nTitle', '## Title\n'],
    ['/heading 5\nTitle', '##### Title\n'],
    ['Intro /h2↓\nNext', 'Intro\n\n## Next\n'],
    ['/bul\nItem', '- Item\n'],
    ['/numbered\nItem', '1. Item\n'],
    ['/todo\nItem', '- [ ] Item\n'],
    ['- Item /todo↓\n', '- [ ] Item\n'],
    ['/callout\nTitle\n/text\nBody', '> 📘 Title\n>\n> Body\n'],
    ['/quote\nSaid', '> Said\n'],
    ['A\n/divider\nB', 'A\n\n---\n\nB\n'],
  ],
  'callouts, code and media': [
    ['/callout\nTitle\nBody', '> 📘 Title\n>\n> Body\n'],
    ['/success\nDone', '> 👍 Done\n'],
    ['/code\nlet a', '```\nlet a\n```\n'],
    ['/code tabs\nlet a', /^```.*\nlet a\n```\n```.*\n+```\n$/],
    ['/mermaid\n', '```mermaid\nflowchart LR\n  A --> B\n```\n'],
    ['/table\nPlan', /^\| Plan +\|.*\n\| -/],
    ['/embed\nexample.com/v\tTour\n', '[Tour](https://example.com/v "@embed")\n'],
    ['/recipe\nfirst-call\tFirst call\n', '<Recipe slug="first-call" title="First call" />\n'],
  ],
  components: [
    ['/tabs\nA b\nOne', /^<Tabs>\s+<Tab title="A b">\s+One\s+<\/Tab>\s+<Tab/],
    ['/accordion\nWhy?\nMore', /^<Accordion title="Why\?">\s+More\s+<\/Accordion>\n$/],
    ['/table\na\n/bullet\nb\nc', /<th>\s+a\s+- b\s+- c\s+<\/th>/],
    ['/cards\nA\nOne', /^<Cards.*>\s+<Card title="A">\s+One\s+<\/Card>\s+<Card/],
    ['/columns\nLeft', /^<Columns.*>\s+<Column>\s+Left\s+<\/Column>\s+<Column/],
    ['/banner\nHi', /^<Banner tone="calm" size=\{2\}>\s+Hi\s+<\/Banner>\n$/],
    ['/support\n', '<SupportHours />\n'],
  ],
  'parts of a sentence': [
    ['Hi /variable↓\nema\n!', 'Hi {user.email}!\n'],
    ['Hi /variable↓\nplan\n!', 'Hi {user.plan}!\n'],
    ['A /glossary↓\n\n.', 'A <Glossary>Parcel</Glossary>.\n'],
    ['See /link↓\n/faq\n', 'See [/faq](/faq)\n'],
    ['Fact /footnote↓\nSource', 'Fact [^1]\n\n[^1]: Source\n'],
  ],
  'advanced blocks': [
    ['/html\n<b>Hi</b>', /^<HTMLBlock>\{`\s*<b>Hi<\/b>\s*`\}<\/HTMLBlock>\n$/],
    ['/comment\nLater', '{/* Later */}\n'],
    ['/other\nNote\nHi', /^<Note>\s+Hi\s+<\/Note>\n$/],
    ['/postman\n42\n', '<PostmanRunButton collectionId="42" />\n'],
    ['/expression\n1 + 1', '{1 + 1}\n'],
    ['/export\n', 'export const name = 1\n'],
    ['/definition\nfaq\t/faq\n', '[faq]: /faq\n'],
    ['Body /front↓\nA', '---\ntitle: A\n---\n\nBody\n'],
  ],
}

for (const [kind, cases] of Object.entries(INSERTS))
  test(`inserts ${kind} by keyboard`, ({ ui }) => ui.expectTyping(cases))

test('has groups, follows the arrows and the mouse, and undo brings back what was typed', async ({
  editor,
  page,
  ui,
}) => {
  await ui.open({ value: '', ...project })
  await editor.type('/')
  await expect(page.getByRole('group', { name: 'Your components' })).toContainText('A wide notice')
  await expect(page.getByRole('group', { name: 'Reusable content' })).toContainText('SupportHours')
  await editor.press('ArrowUp')
  await expect(ui.options.last()).toBeInViewport()
  await expect(editor.rich).toHaveAttribute('aria-activedescendant', await ui.options.last().getAttribute('id'))
  await editor.type('call')
  await ui.option('Error callout').click()
  await editor.type('Stop')
  await editor.expectMarkdown('> ❗️ Stop\n')
  await editor.press('Mod+z', 'Mod+z')
  await editor.expectMarkdown('/call\n')
  await expect(ui.list).toBeHidden()
})

test('an embed asks again for an address that will not do, and cancelling inserts nothing', async ({
  editor,
  page,
  ui,
}) => {
  await ui.open('')
  await editor.type('/embed\nnot an address\n')
  await expect(page.getByRole('alert')).toContainText('Give a web address')
  await expect(page.getByLabel('Address')).toHaveValue('not an address')
  await editor.press('Escape')
  await editor.type('Back')
  await editor.expectMarkdown('Back\n')
})

test('gfm is offered only what it can save', async ({ editor, ui }) => {
  await ui.open({ value: '', dialect: 'gfm', ...project })
  await editor.type('/')
  await expect(ui.option('Table')).toBeAttached()
  await expect(ui.option(/callout|Tabs|Embed|Banner|Variable|Expression/i)).toHaveCount(0)
  await editor.type('comment\nLater')
  await editor.expectMarkdown('<!-- Later -->\n')
})

test('stays open through a composition, and then filters on the confirmed text', async ({ editor, ui }) => {
  await ui.open({ value: '', labels: { blockquote: '引用' } })
  await editor.type('/')
  await expect(ui.option('Table')).toBeAttached()
  const confirm = await ui.compose('いんよう')
  await expect(ui.option('Table')).toBeAttached()
  await confirm('引用')
  await expect(ui.options).toHaveCount(1)
  await editor.expectMarkdown('/引用\n')
  await editor.type('\nA')
  await editor.expectMarkdown('> A\n')
})

test('an image opens the file chooser, and a component with a required prop its form', async ({ editor, page, ui }) => {
  const components = [{ name: 'Meter', props: [{ name: 'max', required: true }] }]
  await ui.open({ value: '', components, uploadImage: async (file) => `/${file.name}` })
  const chooser = page.waitForEvent('filechooser')
  await editor.type('/image\n')
  await (await chooser).setFiles({ name: 'a.png', mimeType: 'image/png', buffer: await page.screenshot() })
  await expect.poll(() => editor.markdown()).toMatch(/^!\[.*\]\(\/a\.png\)\n$/)

  await ui.open({ value: '', components })
  await editor.type('/meter\n')
  await page.getByRole('dialog').getByLabel('max').first().fill('9')
  await editor.press('Enter')
  await editor.expectMarkdown('<Meter max="9" />\n')
})

test(
  'when the menus cannot be loaded, the host is told and writing goes on',
  { tag: '@fresh' },
  async ({ editor, page, ui }) => {
    await page.route(/loaded-menus/, (route) => route.abort())
    await editor.mount('')
    await editor.rich.click()
    await expect.poll(() => editor.calls('onError')).not.toEqual([])
    await editor.type('/table\n')
    await ui.tool('Bold').click()
    await editor.type('On')
    await editor.expectMarkdown('/table\n\n**On**\n')
  },
)
