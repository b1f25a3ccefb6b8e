import { expect, test } from '../support/index.ts'
import { fillForm, mountWith, viewOf } from './mounting.ts'

test.use({ keepPage: true })

const option = (page, name) => page.getByRole('option', { name })

test('math is typed, edited in place and previewed', async ({ editor }) => {
  await mountWith(editor, ({ math }) => math())
  await editor.type('Pay $5 and $6.\nSo $a^2$ is\n$$\n\\frac{1}{')
  await expect(viewOf(editor, 'math')).toContainText("expected '}'")
  await editor.type('2}')
  await expect(viewOf(editor, 'math').locator('mfrac')).toBeVisible()
  const source = viewOf(editor, 'inlineMath').locator('.rme-body')
  await expect(source).toBeHidden()
  await viewOf(editor, 'inlineMath').click()
  await expect(source).toBeVisible()
  await editor.type('b+')
  await editor.caretAfter('So ')
  await editor.press('ArrowRight')
  await editor.type('c')
  await editor.expectMarkdown('Pay \\$5 and \\$6.\n\nSo $cb+a^2$ is\n\n$$\n\\frac{1}{2}\n$$\n')
})

test('directives are typed, and their attributes edited', async ({ editor, page }) => {
  await mountWith(editor, ({ directives }) => directives())
  await editor.type('At 12:30 :abbr[HTML]{title=x} ok\n:::tip[Mind]\nBody')
  await editor.press('Alt+Enter')
  await page.getByLabel('Name', { exact: true }).fill('two words')
  await expect(page.getByRole('alert')).toHaveText('Markdown cannot hold this here.')
  await fillForm(editor, { Name: 'danger', Attributes: '#a .b' })
  await expect(viewOf(editor, 'containerDirective')).toHaveAttribute('data-callout-theme', 'error')
  await editor.expectMarkdown('At 12:30 :abbr[HTML]{title="x"} ok\n\n:::danger[Mind]{#a .b}\nBody\n:::\n')
})

test('wiki links are picked, typed and edited', async ({ editor, page }) => {
  await mountWith(editor, ({ wikiLinks }) => wikiLinks({ files: ['a/Home page.md', 'Other.md', 'img/map.png'] }))
  await editor.type('See [[ho')
  await expect(option(page, 'Other')).toBeHidden()
  await option(page, 'Home page').click()
  await editor.type(' and [[Gone|that]] ![[ma')
  await option(page, 'map.png').click()
  await expect(editor.rich.locator('[data-missing]')).toHaveText('that')
  await expect(viewOf(editor, 'wikiEmbed').locator('img')).toHaveAttribute('src', 'img/map.png')
  await viewOf(editor, 'wikiLink').first().dblclick()
  await fillForm(editor, { 'Heading or ^block': 'Top' })
  await editor.expectMarkdown('See [[Home page#Top]] and [[Gone|that]] ![[map.png]]\n')
})

test('wiki refs are typed, and an attribute gets more pages', async ({ editor }) => {
  await mountWith(editor, ({ wikiRefs }) => wikiRefs())
  await editor.type(':kind::[[A]]Then :next::[[B]].')
  await viewOf(editor, 'wikiAttribute').locator('b').dblclick()
  await fillForm(editor, { Pages: '[[A]], [[C]]' })
  await editor.expectMarkdown(':kind::[[A]], [[C]]\n\nThen :next::[[B]].\n')
})

test("Obsidian's syntax is typed, and a callout folds", async ({ editor, page }) => {
  await mountWith(editor, ({ obsidian }) => obsidian(), '', { dialect: 'gfm' })
  await editor.type('A ==b== c %%d%% e ^id\n> [!tip] Title\nBody')
  await editor.press('Alt+Enter')
  await page.getByLabel('Folding').selectOption('Starts folded')
  await editor.press('Escape')
  await editor.expectMarkdown('A ==b== c %% d %% e ^id\n\n> [!tip]- Title\n> Body\n')
  await editor.caretAfter('A')
  await expect(editor.rich.getByText('Body')).toBeHidden()
  await page.getByRole('button', { name: 'tip' }).click()
  await expect(editor.rich.getByText('Body')).toBeVisible()
})

test('citations are picked, typed and edited', async ({ editor, page }) => {
  await mountWith(editor, ({ citations }) =>
    citations({ search: async (query) => [{ key: 'doe99' }].filter(({ key }) => key.startsWith(query)) }),
  )
  await editor.type('As @roe says @d')
  await option(page, 'doe99').click()
  await editor.type(' and [see @d')
  await option(page, 'doe99').click()
  await editor.type(', p. 3].')
  await expect(viewOf(editor, 'citation')).toHaveCount(3)
  await viewOf(editor, 'citation').nth(1).dblclick()
  await page.getByLabel('Leave out the author').check()
  await fillForm(editor, { Keys: 'doe99; poe' })
  await editor.expectMarkdown('As @roe says [-@doe99; @poe] and [see @doe99, p. 3].\n')
})

test('tags are typed, suggested and lengthened', async ({ editor, page }) => {
  await mountWith(editor, ({ tags }) =>
    tags({
      rules: [
        { marker: '#', type: 'tag' },
        { marker: '@', type: 'mention', suggest: () => ['ann'] },
      ],
    }),
  )
  await editor.type('#a/b, C# and #1 #end\nAsk @a')
  await option(page, '@ann').click()
  await editor.type('e now')
  await expect(viewOf(editor, 'tag')).toHaveText(['#a/b', '#end', '@anne'])
  await editor.expectMarkdown('#a/b, C# and #1 #end\n\nAsk @anne now\n')
})

test('a typed word becomes a chip when the writer leaves it, and one that was text stays so', async ({
  editor,
  page,
}) => {
  await mountWith(
    editor,
    ({ tags, citations }) => [tags({ rules: [{ marker: '#', type: 'tag' }] }), citations()],
    'Old \\#text\n',
  )
  await editor.caretAfter('#text')
  await editor.type('s #one')
  await editor.press('Mod+s')
  await expect.poll(async () => (await editor.calls('onSave'))[0]?.[0]).toBe('Old \\#texts #one\n')
  await editor.type(' @doe [p. 3] #to')
  await editor.press('ArrowLeft')
  await editor.type('w')
  await editor.press('Home', 'End')
  await editor.type(' #three')
  await editor.press('Shift+Enter')
  await editor.type('@last')
  await page.getByRole('toolbar').getByRole('button').first().focus()
  await expect(editor.rich.locator('.rme-chip')).toHaveText(['#one', '@doe [p. 3]', '#two', '#three', '@last'])
})

test('undo gives back a typed tag as text, and a # inside other syntax is no tag', async ({ editor }) => {
  await mountWith(editor, ({ tags, obsidian, directives }) => [obsidian(), directives(), tags()])
  await editor.type('[[#Two words]] :a[b]{#id .c} %% #d %% #e ')
  await expect(viewOf(editor, 'tag')).toHaveText(['#e'])
  await editor.press('Mod+z')
  await editor.type('f\n:::tip Mind this\nBody')
  await editor.expectMarkdown('[[#Two words]] :a[b]{#id .c} %% #d %% \\#e f\n\n:::tip[Mind this]\nBody\n:::\n')
})

test('Backspace takes off the label of a directive, and then its frame', async ({ editor }) => {
  await mountWith(editor, ({ directives }) => directives(), ':::note[One]\nTwo\n:::\n')
  await editor.caretBefore('One')
  await editor.press('Backspace')
  await editor.expectMarkdown(':::note\nOne\n\nTwo\n:::\n')
  await editor.press('Backspace')
  await editor.type('A ')
  await editor.caretAfter('Two')
  await editor.type('\n::leaf[Label]\nEnd')
  await editor.expectMarkdown('A One\n\nTwo\n\n::leaf[Label]\n\nEnd\n')
})

test('a reference is typed, and its label and identifier edited', async ({ editor, page }) => {
  await mountWith(editor, ({ references }) => references({ toUrl: (id) => `/issues/${id.split(':')[1]}` }))
  await editor.type('See [the *old* bug][ticket:12].')
  await expect(editor.rich.getByRole('link')).toHaveAttribute('href', '/issues/12')
  await editor.caretAfter('bu')
  await editor.type('n')
  await editor.expectMarkdown('See [the *old* bung][ticket:12].\n')
  await editor.press('ArrowLeft')
  await expect(page.getByRole('group', { name: 'Link' })).toHaveText('/issues/12')
  await editor.press('Mod+k')
  await page.getByLabel('Identifier').fill('no digits')
  await expect(page.getByRole('alert')).toHaveText('Markdown cannot hold this here.')
  await page.getByLabel('Identifier').fill('bug:7')
  await editor.press('Enter')
  await expect(editor.rich.getByRole('link')).toHaveAttribute('href', '/issues/7')
  await editor.expectMarkdown('See [the *old* bung][bug:7].\n')
  await editor.press('Mod+k')
  await page.getByRole('button', { name: 'Remove link' }).click()
  await editor.expectMarkdown('See the *old* bung.\n')
})

test('the / menu has their entries', async ({ editor, page }) => {
  await mountWith(editor, ({ math, wikiLinks, citations }) => [math(), wikiLinks({ files: ['Home.md'] }), citations()])
  const choose = async (query, name) => {
    await editor.type(`/${query}`)
    await option(page, name).click()
  }
  await choose('wiki', 'Wiki link')
  await option(page, 'Home').click()
  await editor.type(' ')
  await choose('inline', 'Inline math')
  await editor.type('y')
  await editor.press('Enter')
  await choose('cit', 'Citation')
  await fillForm(editor, { Keys: 'doe' })
  await editor.expectMarkdown('[[Home]] $y$\n\n[@doe]\n')
})

for (const [query, saved] of [
  ['Math block', '$$\nnew\n$$'],
  ['Container directive', ':::note[new]\n:::'],
  ['Leaf directive', '::name[new]'],
  ['Text directive', ':name[new]'],
  ['Obsidian callout', '> [!note] new'],
  ['Highlight', '==new=='],
  ['Obsidian comment', '%%\nnew\n%%'],
  ['Wiki link', '[[new]]'],
  ['Wiki attribute', ':new::[[Page]]'],
  ['Mention', '@new'],
]) {
  test(`what is typed after /${query} takes the place of the sample`, async ({ editor, page }) => {
    await mountWith(editor, (all) => Object.values(all).map((factory) => factory()))
    await editor.type(`/${query}`)
    await option(page, new RegExp(`^${query}`)).click()
    if (/Wiki|Mention/.test(query)) await expect(page.getByRole('dialog').getByRole('textbox').first()).toBeFocused()
    await editor.type('new')
    await editor.expectMarkdown(`${saved}\n`)
  })
}

test('a reference from the / menu opens its form', async ({ editor, page }) => {
  await mountWith(editor, ({ references }) => references())
  await editor.type('/Reference')
  await option(page, /^Reference/).click()
  await expect(page.getByLabel('Identifier')).toBeFocused()
  await editor.type('bug:7')
  await editor.press('Tab')
  await editor.type('the bug\n')
  await editor.expectMarkdown('[the bug][bug:7]\n')
})

test("a formula's meta is edited, and text is highlighted by its key", async ({ editor }) => {
  await mountWith(editor, ({ math, obsidian }) => [math(), obsidian()], 'One two\n\n$$\nx\n$$\n')
  await editor.select('two')
  await editor.press('Mod+Shift+h')
  await viewOf(editor, 'math').click()
  await editor.press('Alt+Enter')
  await fillForm(editor, { Meta: 'sum' })
  await editor.expectMarkdown('One ==two==\n\n$$sum\nx\n$$\n')
})

test('each syntax is pasted, copied and saved as it was spelled', async ({ editor }) => {
  const page = [
    '$ x $ and :a[b]{k=v} and [[ A | b ]] and x :t::[[C]]',
    '>[!tip]+ T\n>==a== %%b%% ^id',
    '::::note\nBody\n::::',
    ':t::\n- [[A]]\n- [[B]]',
    '[ see @a ] #tag [_a_][ticket:1]',
  ].join('\n\n')
  await mountWith(editor, (all) => Object.values(all).map((factory) => factory()))
  await editor.rich.click()
  await editor.paste(`${page}\n`)
  await editor.expectMarkdown(`${page}\n`)
  const opened = await editor.withRef((ref) => ref.editor.getJSON())
  await expect(editor.rich.locator('.rme-syntax')).toHaveCount(10)
  await editor.press('Mod+a', 'Mod+x', 'Mod+v', 'Mod+s')
  expect(await editor.withRef((ref) => ref.editor.getJSON())).toEqual(opened)
  await expect.poll(async () => (await editor.calls('onSave'))[0]?.[0]).toBe(await editor.markdown())
  expect(await editor.calls('onError')).toEqual([])
})
