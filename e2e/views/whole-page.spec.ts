import { expectAccessible } from '../support/axe.ts'
import { expect, test } from '../support/index.ts'
import { drawAll, everyBlock } from './every-block.ts'

test.use({ keepPage: true })

for (const theme of ['light', 'dark']) {
  for (const readOnly of [false, true]) {
    test(`axe finds nothing in any block: ${theme}${readOnly ? ', read-only' : ''}`, async ({ editor, page }) => {
      test.slow()
      await editor.mount({ ...everyBlock, theme, readOnly })
      await drawAll(page)
      await expectAccessible(page)
      expect(await editor.changes()).toEqual([])
      expect(await editor.calls('onError')).toEqual([])
    })
  }

  test(`axe finds nothing in the forms of blocks: ${theme}`, async ({ editor, page }) => {
    test.slow()
    await page.emulateMedia({ reducedMotion: 'reduce' })
    const value =
      '## Forms\n\n> 📘 note\n\n```js\nsnippet\n```\n\n| cell |\n| - |\n\n<Banner a={b}>\ninside\n</Banner>\n\n![Van](van.png)\n'
    await editor.mount({ ...everyBlock, value, theme })
    for (const text of ['note', 'snippet', 'cell', 'inside']) {
      await editor.caretAfter(text)
      await editor.press('Alt+Enter')
      await expect(page.locator('.rme-popover')).toBeVisible()
      await expectAccessible(page)
      await editor.press('Escape')
    }
    await page.getByAltText('Van').click()
    await expect(page.getByRole('toolbar', { name: 'Image' })).toBeVisible()
    await expectAccessible(page)
    await editor.press('Alt+Enter')
    await expectAccessible(page)
  })
}

test('no block is wider than a phone', async ({ editor, page }) => {
  test.slow()
  await page.setViewportSize({ width: 360, height: 700 })
  await editor.mount(everyBlock)
  await drawAll(page)
  expect(await editor.rich.evaluate((content) => [content.scrollWidth, document.documentElement.scrollWidth])).toEqual([
    await editor.rich.evaluate((content) => content.clientWidth),
    360,
  ])
})

test('a key touches nothing outside its paragraph, however many views there are', async ({ editor, page }) => {
  const blocks = '> 📘 Note\n>\n> Body\n\n![Van](van.png)\n\n<Banner />\n\n'.repeat(300)
  const view = () => ((window.renders = (window.renders ?? 0) + 1), h('b', null, 'Drawn'))
  const resolveImageUrl = (src) => ((window.renders = (window.renders ?? 0) + 1), src)
  await editor.mount({ value: `Type here\n\n${blocks}End\n`, components: [{ name: 'Banner', view }], resolveImageUrl })
  await expect(page.getByText('Drawn')).toHaveCount(300)
  await editor.caretAfter('Type here')
  await editor.rich.evaluate((content) => {
    window.renders = 0
    window.touched = []
    new MutationObserver((records) => {
      const others = records.filter(
        ({ target }) => !content.firstChild.contains(target) && !target.closest?.('.rme-image'),
      )
      touched.push(...others.map(({ target, type, attributeName }) => `${type} ${attributeName} ${target.className}`))
    }).observe(content, { subtree: true, childList: true, attributes: true, characterData: true })
  })
  for (let count = 0; count < 20; count++) await page.keyboard.down('a')
  await expect(editor.rich.locator('p').first()).toHaveText(`Type here${'a'.repeat(20)}`)
  expect(await page.evaluate(() => ({ renders, touched }))).toEqual({ renders: 0, touched: [] })
})

test('in a long page, blocks out of sight are skipped, and the caret still reaches them', async ({ editor, page }) => {
  const lines = Array.from({ length: 300 }, (_, index) => `Line ${index}.\n`)
  await editor.mount(lines.join('\n'))
  await expect(page.getByText('Line 200.')).toHaveCSS('content-visibility', 'auto')
  await editor.caretBefore('Line 0.')
  for (let count = 0; count < 60; count++) await page.keyboard.press('ArrowDown')
  await editor.settle()
  await editor.type('a')
  await editor.press('Mod+End')
  await editor.type('z')
  await expect(page.getByText('Line 299.z')).toBeInViewport()
  await editor.expectMarkdown(lines.join('\n').replace('Line 60.', 'aLine 60.').replace('299.', '299.z'))
})

test('a view that throws is reported, and its block can still be edited', async ({ editor, page }) => {
  const labels = {
    settingsOf() {
      throw new Error('No label')
    },
  }
  await editor.mount({ value: '> 📘 Note\n\n![Van](van.png)\n', labels, resolveImageUrl: () => null.url })
  await expect(page.getByAltText('Van')).toHaveAttribute('src', 'van.png')
  await editor.caretAfter('Note')
  await editor.type('s')
  await editor.expectMarkdown('> 📘 Notes\n\n![Van](van.png)\n')
  expect((await editor.calls('onError')).map(([error]) => error.message).join()).toMatch(/No label.*null/)
})
