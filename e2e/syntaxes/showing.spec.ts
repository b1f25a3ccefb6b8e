import { readFileSync } from 'node:fs'
import { expectAccessible, switchTo } from '../shell/controls.ts'
import { expect, test } from '../support/index.ts'
import { mountWith, viewOf } from './mounting.ts'

test.use({ keepPage: true })

const SAMPLE = readFileSync('playground/samples/syntaxes.md', 'utf8')
const all = (entry) => Object.values(entry).map((factory) => factory())

test('embedded notes are shown, and cycles and missing ones reported', async ({ editor }) => {
  const notes = ({ wikiRefs }) =>
    wikiRefs({
      titleOf: (path) => `Note ${path}`,
      contentOf: async (path) => ({ A: 'In **A**\n\n![[A]]', B: '# One\n\nFirst\n\n# Two\n\nSecond' })[path],
    })
  await mountWith(editor, notes, '![[A]]\n\n![[B#Two]]\n\n![[C]]\n')
  const embeds = editor.rich.locator('> p > .rme-note-embed')
  await expect(embeds.nth(0)).toContainText(/Note A.*In A.*This note embeds itself/)
  await expect(embeds.nth(1)).toHaveText('Note B › TwoTwoSecond')
  await expect(embeds.nth(2)).toContainText('This note was not found')
  await expect(embeds.nth(0).locator('.ProseMirror').first()).toHaveAttribute('contenteditable', 'false')
})

test('a new list of files redraws the links', async ({ editor }) => {
  await mountWith(editor, ({ wikiLinks }) => wikiLinks({ files: [] }), '[[A]]')
  await expect(editor.rich.locator('[data-missing]')).toBeVisible()
  await editor.setProps(() => ({ syntaxes: [syntaxes.wikiLinks({ files: ['A.md'] })] }))
  await expect(editor.rich.locator('[data-missing]')).toBeHidden()
})

test('media is shown at its size, and a PDF or a post after a click', async ({ editor, page }) => {
  const text = '![[a.png|200x300]] ![[a.mp4|Film|200]] ![[a.mp3]] ![[a.pdf#page=2]] ![](https://x.com/a/status/12)'
  await mountWith(editor, ({ obsidian }) => obsidian(), text)
  expect(await editor.rich.locator('.rme-media img').boundingBox()).toMatchObject({ width: 200, height: 300 })
  await expect(editor.rich.getByLabel('Film')).toHaveCSS('width', '200px')
  await expect(editor.rich.locator('audio')).toHaveAttribute('src', 'a.mp3')
  await page.getByRole('button', { name: 'Load a.pdf' }).click()
  await page.getByRole('button', { name: 'Load X post' }).click()
  await expect(editor.rich.getByTitle('a.pdf')).toHaveAttribute('src', 'a.pdf#page=2')
  await expect(editor.rich.getByTitle('X post')).toHaveAttribute('src', /Tweet.html\?id=12$/)
})

test('a writer follows a wiki link or a tag with Mod-click, and a plain click selects it', async ({
  editor,
  page,
  context,
}) => {
  const linked = ({ wikiLinks, tags }) => [
    wikiLinks({ permalinks: { A: '/?first' } }),
    tags({ rules: [{ marker: '$', type: 'page', toUrl: (name) => `/?${name}` }] }),
  ]
  await mountWith(editor, linked, 'See [[A]] and $home')
  for (const [name, address] of [
    ['A', /\?first$/],
    ['$home', /\?home$/],
  ]) {
    const link = editor.rich.getByRole('link', { name, exact: true })
    await link.click()
    await expect(editor.rich.locator('.ProseMirror-selectednode')).toHaveText(name)
    const [tab] = await Promise.all([context.waitForEvent('page'), link.click({ modifiers: ['ControlOrMeta'] })])
    await expect(tab).toHaveURL(address)
    await page.bringToFront()
  }
})

test('a reader sees no comment, block id or attribute', async ({ editor }) => {
  const text = 'A %%b%% :c[d]{#e} ^f\n\n%%\ng\n%%\n'
  await mountWith(editor, all, text, { readOnly: true })
  await expect(editor.rich).toHaveText('A cd', { useInnerText: true })
})

test(
  'a page runs nothing, and asks for nothing before a click',
  { tag: '@fresh' },
  async ({ editor, page, blockedRequests }) => {
    const requests = []
    page.on('request', (request) => requests.push(request.url()))
    const text = [
      '$\\href{javascript:alert(1)}{a} \\includegraphics{https://example.com/a.png} \\htmlStyle{position:fixed}{b}$',
      ':a[b]{onclick="alert(1)" style="position:fixed" __proto__=c} [[javascript:alert(1)]] #tag [a][b:1]',
      '![[film.mp4]] ![[paper.pdf]] ![](https://youtu.be/aaaaaaaaaaa) ![](https://x.com/a/status/1)',
    ].join('\n\n')
    const hostile = ({ math, directives, obsidian, tags, references }) => {
      const toUrl = (name) => (name.includes('.') ? name : 'javascript:alert(1)')
      return [
        math(),
        directives(),
        obsidian({ toUrl }),
        tags({ rules: [{ marker: '#', type: 'tag', toUrl }] }),
        references({ toUrl }),
      ]
    }
    await mountWith(editor, hostile, text)
    await expect(viewOf(editor, 'inlineMath')).not.toHaveAttribute('data-state', 'source')
    await expect(editor.rich.locator('[href], [onclick], [style*=fixed], iframe, img[src], mglyph')).toHaveCount(0)
    expect([...blockedRequests, ...requests.filter((url) => /mp4|pdf/.test(url))]).toEqual([])
    await page.getByRole('button', { name: 'Load YouTube' }).click()
    await expect(editor.rich.locator('iframe')).toHaveAttribute('src', /youtube-nocookie/)
    await editor.expectMarkdown(text)
  },
)

for (const theme of ['light', 'dark']) {
  test(`the sample page is accessible in the ${theme} theme`, async ({ editor, page }) => {
    await page.setViewportSize({ width: 900, height: 1700 })
    await mountWith(editor, all, SAMPLE, { theme, readOnly: theme === 'dark' })
    await expect(viewOf(editor, 'math').locator('math')).toBeVisible()
    await editor.screenshot(`syntaxes-${theme}`)
    await expectAccessible(page)
  })
}

test('raw mode colours them', async ({ editor }) => {
  await mountWith(editor, all, '[[Page]] #tag $x$ %%note%%\n\n%%\nlong\n%%\n')
  await switchTo(editor, 'Raw')
  await expect(editor.raw.locator('.rme-token-link')).toHaveText(['Page', 'tag'])
  await expect(editor.raw.locator('.rme-token-code')).toHaveText(['x'])
  await expect(editor.raw.locator('.rme-token-comment').first()).toHaveText('%%note%%')
})
