import { menuLabels } from '../../editor/menu-labels.ts'
import { featureLabels } from '../../extensions/labels.ts'
import { expect, test } from './support.ts'

test.use({ keepPage: true })

const shownHint = (editor) =>
  editor.rich.evaluate((content) => {
    const line = content.querySelector('[data-hint]')
    return line ? getComputedStyle(line, '::before').content : 'none'
  })

test('an empty page has a placeholder, and an empty line a hint; neither is saved', async ({ editor, page, ui }) => {
  await ui.open('')
  await page.locator('#outside').focus()
  expect(await shownHint(editor)).toContain('Start writing')
  await editor.setProps({ labels: { placeholder: 'Écrivez' } })
  await expect.poll(() => shownHint(editor)).toBe('"Écrivez"')
  await editor.rich.click()
  await editor.type('A')
  expect(await shownHint(editor)).toBe('none')
  await editor.press('Enter')
  expect(await shownHint(editor)).toContain('Type /')
  await editor.expectMarkdown('A\n')
  await editor.type('/h2\n')
  expect(await shownHint(editor)).toBe('"Heading 2"')
  await page.locator('#outside').focus()
  expect(await shownHint(editor)).toBe('none')
})

test('every string of every menu is a label', async ({ editor, page, ui }) => {
  const labels = Object.fromEntries(
    Object.entries({ ...featureLabels, ...menuLabels }).map(([name, label]) => [
      name,
      typeof label === 'string' ? '§' : () => '§',
    ]),
  )
  await ui.open({ value: '# 1\n\n[2](/3) 4\n\n5\n', labels })
  /** The words in a menu, in its text or its attributes, apart from keys. */
  const expectNoWords = async (selector) => {
    const menu = page.locator(selector).first()
    await expect(menu).toBeVisible()
    const words = await menu.evaluate((element) => {
      const copy = element.cloneNode(true)
      copy.querySelectorAll('kbd').forEach((key) => key.remove())
      const names = ['aria-label', 'data-tooltip', 'placeholder', 'title']
      const values = [copy, ...copy.querySelectorAll('*')].flatMap((each) =>
        names.map((name) => each.getAttribute(name)),
      )
      return [copy.textContent, ...values].join(' ').match(/[a-z]+/gi)
    })
    expect(words, selector).toBeNull()
  }
  for (const group of [1, 2, 3, 4, 5]) await expectNoWords(`.rme-toolbar-row > :nth-child(${group})`)
  await editor.select('4')
  await expectNoWords('.rme-bubble')
  await editor.press('Alt+F10', 'End', 'Enter')
  await expectNoWords('[role=menu]')
  await editor.press('Escape', 'Escape', 'Mod+k')
  await expectNoWords('[role=dialog]')
  await editor.press('Escape')
  await editor.caretAfter('2')
  await expectNoWords('.rme-link-preview')
  await editor.press('Mod+.')
  await expectNoWords('[role=menu]')
  await editor.press('Escape')
  await editor.caretAfter('5')
  await editor.type('\n/')
  await expectNoWords('.rme-picker')
  await editor.press('Escape', 'Mod+f', '5')
  await expectNoWords('.rme-find')
  await page.locator('.rme-toolbar-views button').nth(1).click()
  await expectNoWords('.rme-outline')
})

test(
  "a host's variables reach the menus, from a style sheet that loads first",
  { tag: '@fresh' },
  async ({ editor, page, ui }) => {
    await page.evaluate(() => {
      const textContent = '.rme { --rme-popover: rgb(1, 2, 3) }'
      document.head.prepend(Object.assign(document.createElement('style'), { textContent }))
    })
    await ui.open({ value: '', theme: 'dark' })
    await editor.type('/')
    await expect(page.locator('.rme-picker')).toHaveCSS('background-color', 'rgb(1, 2, 3)')
  },
)
