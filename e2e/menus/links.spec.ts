import { expect, project, test } from './support.ts'

test.use({ keepPage: true })

test('Mod-K links the selection, and typing goes on outside the link', async ({ editor, ui }) => {
  await ui.open('Read the guide\n')
  await editor.select('guide')
  await editor.press('Mod+k')
  await editor.type('example.com/guide\n now')
  await editor.expectMarkdown('Read the [guide](https://example.com/guide) now\n')
  await editor.press('Mod+z', 'Mod+z')
  await editor.expectMarkdown('Read the guide\n')
})

test("finds the host's pages by keyboard, and this page's headings by mouse", async ({ editor, ui }) => {
  await ui.open({ value: '## Rate table\n\nSee\n\nAbove\n', ...project })
  await editor.caretAfter('See')
  await editor.type(' ')
  await editor.press('Mod+k')
  await editor.type('rate')
  await expect(ui.options).toHaveText([/^Rate limits/, /^Rates and zones/, 'Rate table'])
  await editor.press('ArrowDown', 'Enter')
  await editor.select('Above')
  await ui.bubble.getByRole('button', { name: 'Link' }).click()
  await ui.option('Rate table').click()
  await editor.expectMarkdown('## Rate table\n\nSee [Rates and zones](doc:rates)\n\n[Above](#rate-table)\n')
})

test('drops a late answer to an earlier search, and Enter waits for the right one', async ({ editor, page, ui }) => {
  const searchPages = (query) =>
    new Promise(
      (resolve) =>
        ((window.answers ??= {})[query] = () => resolve([{ title: `About ${query}`, href: `doc:${query}` }])),
    )
  await ui.open({ value: 'Word\n', searchPages })
  await editor.select('Word')
  await editor.press('Mod+k')
  await editor.type('a')
  await page.waitForFunction(() => window.answers?.a)
  await editor.type('b\n')
  await page.waitForFunction(() => window.answers.ab)
  await page.evaluate(() => answers.ab())
  await expect(ui.options).toHaveText([/About ab/])
  await page.evaluate(() => answers.a())
  await editor.settle()
  await expect(ui.options).toHaveText([/About ab/])
  await editor.press('Enter')
  await editor.expectMarkdown('[Word](doc:ab)\n')
})

test('says when the search fails, and still takes an address', async ({ editor, page, ui }) => {
  await ui.open({ value: 'Word\n', searchPages: () => Promise.reject(new Error('offline')) })
  await editor.select('Word')
  await editor.press('Mod+k')
  await expect(page.getByRole('dialog')).toContainText('Pages could not be searched')
  expect(await editor.calls('onError')).not.toEqual([])
  await editor.type('/faq\n')
  await editor.expectMarkdown('[Word](/faq)\n')
})

test('a click in a link shows it, to open, copy, edit or remove', { tag: '@fresh' }, async ({ editor, page, ui }) => {
  await ui.open('See [the *old* guide](/old "Guide") and [more](/more).\n')
  await page.evaluate(() => (window.open = (...given) => (window.opened = given)))
  await editor.rich.getByText('old').click()
  await ui.button('Open link').click()
  expect(await page.evaluate(() => window.opened)).toEqual(['/old', '_blank', 'noopener,noreferrer'])
  await ui.button('Copy address').click()
  await expect.poll(async () => (await editor.clipboard()).text).toBe('/old')
  await ui.button('Edit link').click()
  await editor.type('/new\n')
  await editor.rich.getByText('more').click()
  await ui.button('Remove link').click()
  await editor.expectMarkdown('See [the *old* guide](/new "Guide") and more.\n')
})

test('by keyboard: the text, a new tab, and removal', async ({ editor, ui }) => {
  await ui.open('[Old](doc:a)\n')
  await editor.press('ArrowRight', 'Mod+k', 'Tab')
  await editor.type('New')
  await editor.press('Tab', 'Space', 'Enter')
  await expect
    .poll(() => editor.markdown())
    .toMatch(/^<Anchor (?=.*href="doc:a")(?=.*target="_blank").*>New<\/Anchor>\n$/)
  await editor.press('Mod+k', 'Shift+Tab', 'Shift+Tab')
  await expect(ui.button('Remove link')).toBeFocused()
  await editor.press('Enter')
  await editor.expectMarkdown('New\n')
})

test('shows where a reference leads, and keeps it unless the address changes', async ({ editor, page, ui }) => {
  await ui.open('[One][Faq] and [two][faq]\n\n[faq]: /faq\n')
  await editor.caretAfter('On')
  await expect(page.locator('.rme-link-preview')).toContainText('/faqFrom the definition [Faq]')
  await editor.press('Mod+k', 'Tab')
  await editor.type('First\n')
  await editor.caretAfter('tw')
  await editor.press('Mod+k')
  await expect(page.getByRole('combobox')).toHaveValue('/faq')
  await editor.type('/other\n')
  await editor.expectMarkdown('[First][Faq] and [two](/other)\n\n[faq]: /faq\n')
})

test('refuses a script, and Escape goes back to the selection', async ({ editor, page, ui }) => {
  await ui.open('A word\n')
  await editor.select('word')
  await editor.press('Mod+k')
  await editor.type('javascript:alert(1)\n')
  await expect(page.getByRole('alert')).toContainText('cannot lead to a script')
  await editor.press('Escape', 'Mod+b')
  await editor.expectMarkdown('A **word**\n')
})

test('the Enter that confirms a composition does not apply the link', async ({ editor, page, ui }) => {
  await ui.open('## 料金\n\nWord\n')
  await editor.select('Word')
  await editor.press('Mod+k')
  const confirm = await ui.compose('りょうきん')
  await confirm('料金')
  await expect(page.getByRole('combobox')).toHaveValue('料金')
  await editor.press('Enter')
  await editor.expectMarkdown('## 料金\n\n[Word](#料金)\n')
})

test(
  "applying does not submit a form of the host's round the editor",
  { tag: '@fresh' },
  async ({ editor, page, ui }) => {
    await ui.open('Word\n')
    await page.evaluate(() => {
      const root = document.querySelector('.rme').parentElement
      const form = document.createElement('form')
      form.addEventListener('submit', (event) => {
        event.preventDefault()
        if (event.target === form) window.submitted = true
      })
      root.replaceWith(form)
      form.append(root)
    })
    await editor.select('Word')
    await editor.press('Mod+k')
    await editor.type('/a\n')
    await editor.press('Mod+f')
    await editor.type('Word\n')
    await editor.expectMarkdown('[Word](/a)\n')
    expect(await page.evaluate(() => window.submitted)).toBeUndefined()
  },
)

test('Mod-click and its key follow a page link through the host, and so does a reader’s click', async ({
  editor,
  page,
  ui,
}) => {
  const value =
    'See [**rates**](doc:rates#zones) or [setup][s].\n\n<Card title="Go" href="/docs/go" />\n\n[s]: ../setup.md\n'
  await ui.open({ value, onOpenLink: (href) => (window.opened ??= []).push(href) })
  const opened = () => page.evaluate(() => window.opened?.splice(0) ?? [])
  await editor.rich.getByText('rates').click()
  expect(await opened()).toEqual([])
  await editor.press('Mod+Alt+Enter')
  for (const target of [editor.rich.getByText('setup', { exact: true }), editor.rich.getByRole('textbox')]) {
    await target.click({ modifiers: ['ControlOrMeta'] })
  }
  expect(await opened()).toEqual(['doc:rates#zones', '../setup.md', '/docs/go'])
  await editor.expectMarkdown(value)
  await editor.setProps({ readOnly: true })
  await editor.rich.getByText('rates').click()
  expect(await opened()).toEqual(['doc:rates#zones'])
})

test('[[ searches the pages and inserts a link, unless a syntax reads those brackets', async ({ editor, ui }) => {
  await ui.open({ value: '', ...project })
  await editor.type('See [[rate')
  await expect(ui.options).toHaveText([/^Rate limits/, /^Rates and zones/])
  await editor.press('ArrowDown', 'Enter')
  await editor.type(' now, if [[ -f a ]]')
  await expect
    .poll(() => editor.markdown())
    .toMatch(/^See \[Rates and zones\]\(doc:rates\) now, if \\?\[\\?\[ -f a \]\]\n$/)

  await ui.open(() => ({
    value: '',
    syntaxes: [syntaxes.wikiRefs()],
    searchPages: () => [{ title: 'Rates', href: 'a' }],
  }))
  await editor.type('[[Ra')
  await editor.idle({ within: 200 })
  await expect(ui.options).toHaveCount(0)
})

test('a video’s address that is pasted on an empty line offers an embed', async ({ editor, ui }) => {
  const video = 'https://youtu.be/abcdefghijk'
  await ui.open('')
  await editor.paste(video)
  await expect(ui.options).toHaveText([/^Embed/, /^Keep as a link/])
  await editor.press('Enter')
  await editor.paste(video)
  await editor.press('Tab')
  await editor.type('See ')
  await editor.paste(video)
  await expect(ui.options).toHaveCount(0)
  const embed =
    '<Embed url="https://www.youtube-nocookie.com/embed/abcdefghijk" iframe="true" width="100%" height="420px" />'
  await editor.expectMarkdown(`${video}\n\n${embed}\n\nSee ${video}`)
})
