import { expect, test } from '../support/index.ts'

const others = (count) => 'Some other words.\n\n'.repeat(count)
const BLOCKS = {
  paragraph: 'Type here',
  heading: '## Type here',
  list: '- Type here\n- Second',
  quote: '> Type here\n>\n> Second',
}

async function open(editor, page, block) {
  await editor.mount(`${others(3)}${block}\n\nBelow\n\n${others(600)}`)
  await expect(page.getByRole('progressbar')).toHaveCount(0)
  await editor.caretAfter('Type here')
}

/** Where the block below stands in the next paint. The editor's own frame callback was asked for first. */
const topOfBelow = (editor) =>
  editor.rich.getByText('Below').evaluate(async (below) => {
    await new Promise(requestAnimationFrame)
    return below.getBoundingClientRect().top
  })

const heldBlocks = (editor) => editor.rich.locator('> [style*=contain]')

test('a key on a page of many blocks has only its own block laid out', async ({ editor, page, browser }) => {
  await open(editor, page, BLOCKS.paragraph)
  await editor.type('ab')
  await topOfBelow(editor)
  await browser.startTracing(page, { categories: ['devtools.timeline'] })
  await editor.type('cd')
  const { traceEvents } = JSON.parse(await browser.stopTracing())
  const layouts = traceEvents.filter(({ name }) => name === 'Layout')
  expect(layouts.filter(({ args }) => args.beginData.partialLayout).length).toBeGreaterThan(0)
  expect(await editor.markdown()).toContain('Type hereabcd\n')
})

for (const [name, block] of Object.entries(BLOCKS)) {
  test(`what is below a ${name} moves in the frame in which a line is gained or lost`, async ({ editor, page }) => {
    await open(editor, page, block)
    const start = await topOfBelow(editor)
    const text = editor.rich.getByText('Type here')
    const lines = () =>
      text.evaluate((element) => {
        const range = document.createRange()
        range.selectNodeContents(element)
        return new Set(Array.from(range.getClientRects(), ({ top }) => top)).size
      })
    await editor.type(' ')
    await expect(heldBlocks(editor)).toHaveCount(1)
    while ((await lines()) === 1) {
      expect(await topOfBelow(editor)).toBe(start)
      await editor.type('W')
    }
    expect(await topOfBelow(editor)).toBeGreaterThan(start + 20)
    while ((await lines()) === 2) await editor.press('Backspace')
    expect(await topOfBelow(editor)).toBe(start)
  })
}

test('a block is let go when it is split, when the caret leaves it, and in a pause', async ({ editor, page }) => {
  await open(editor, page, BLOCKS.paragraph)
  for (const key of ['Enter', 'ArrowUp']) {
    await editor.type('a')
    await editor.press(key)
    await topOfBelow(editor)
    expect(await heldBlocks(editor).count()).toBe(0)
  }
  await editor.type('b')
  await expect(heldBlocks(editor)).toHaveCount(0)
  await expect(editor.rich.locator('> [style]:not([style=""])')).toHaveCount(0)
})
