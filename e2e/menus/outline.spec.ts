import { expect, test } from './support.ts'

test.use({ keepPage: true })

const PAGE =
  ['# One', '## Two', '## Three', '## Four'].map((heading) => `${heading}\n\n${'Text\n\n'.repeat(30)}`).join('') +
  '## End\n'

for (const [scroller, style] of Object.entries({ window: undefined, pane: { height: 500 } })) {
  test(`the outline follows the scroll of the ${scroller}, and jumps`, async ({ editor, page, ui }) => {
    await ui.open({ value: PAGE, style })
    await ui.tool('Outline').click()
    const outline = page.getByRole('navigation', { name: 'Outline' })
    const current = outline.locator('[aria-current]')
    await expect(current).toHaveText('One')
    await editor.rich.getByText('Three').evaluate((heading) => heading.scrollIntoView())
    await expect(current).toHaveText('Three')
    await expect(current).toBeInViewport()
    await page.mouse.move(400, 300)
    await page.mouse.wheel(0, 20_000)
    await expect(current).toHaveText('End')

    await outline.getByRole('button', { name: 'One' }).focus()
    await editor.press('ArrowDown', 'Enter')
    await expect(editor.rich.getByText('Two')).toBeInViewport()
    await editor.type('Part ')
    await expect(current).toHaveText('Part Two')
    await editor.expectMarkdown(PAGE.replace('Two', 'Part Two'))
  })
}

test('at 360 px the outline lies over the page, and closes on a jump', async ({ editor, page, ui }) => {
  await page.setViewportSize({ width: 360, height: 700 })
  await ui.open(PAGE)
  await ui.use('Outline')
  await ui.button('Close outline').click()
  await ui.use('Outline')
  await ui.button('Four').click()
  await expect(page.getByRole('navigation')).toBeHidden()
  await expect(editor.rich.getByText('Four')).toBeInViewport()
})

test('in raw mode the outline follows the source, and jumps in it', async ({ editor, page, ui }) => {
  await editor.mount({ value: PAGE, defaultMode: 'raw' })
  await ui.tool('Outline').click()
  const current = page.getByRole('navigation', { name: 'Outline' }).locator('[aria-current]')
  await expect(current).toHaveText('One')
  await ui.button('Three').click()
  await expect(editor.raw.getByText('Three')).toBeInViewport()
  await editor.type('Part ')
  await editor.expectMarkdown(PAGE.replace('Three', 'Part Three'))
  await expect(current).toHaveText('Part Three')
  await page.mouse.move(400, 300)
  await page.mouse.wheel(0, 20_000)
  await expect(current).toHaveText('End')
})
