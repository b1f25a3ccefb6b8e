import { readFileSync } from 'node:fs'
import { expectAccessible, switchTo } from '../shell/controls.ts'
import { expect, test } from '../support/index.ts'
import { mountWith, viewOf } from './mounting.ts'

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

test('a page runs nothing, and asks for nothing before a click', async ({ editor, page, blockedRequests }) => {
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
})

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
