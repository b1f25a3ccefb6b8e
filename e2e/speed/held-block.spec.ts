import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const paragraphs = (count) => 'Some other words.\n\n'.repeat(count)
const amongBlocks = (block) => `${paragraphs(3)}${block}\n\nBelow\n\n${paragraphs(500)}`
/** Many children, written by `child`. The first hundred of a long block are always laid out. */
const many = (child) =>
  [...Array(110).fill('Other'), 'Type here', 'Below', ...Array(500).fill('Other')].map(child).join('')

const PAGES = {
  paragraph: amongBlocks('Type here'),
  heading: amongBlocks('## Type here'),
  list: amongBlocks('- Type here\n- Second'),
  quote: amongBlocks('> Type here\n>\n> Second'),
  callout: amongBlocks('> 📘 Title\n>\n> Type here\n>\n> Second'),
  tab: amongBlocks('<Tabs>\n<Tab title="One">\n\nType here\n\n</Tab>\n</Tabs>'),
  'list item': many((text) => `- ${text}\n`),
  'table row': `| A | B |\n| - | - |\n${many((text) => `| ${text} | b |\n`)}`,
  "component's paragraph": `<Box>\n\n${many((text) => `${text}\n\n`)}</Box>\n`,
}

async function open(editor, page, markdown) {
  // A short line is full after a few keys.
  await page.setViewportSize({ width: 320, height: 800 })
  await editor.mount(markdown)
  await expect(page.getByRole('progressbar')).toHaveCount(0)
  await editor.caretAfter('Type here')
}

/**
 * How far the block below is from the one being typed in, in the next paint. The editor's own frame callback was asked
 * for first. Blocks further up are left out, since each changes its height when it is first laid out.
 */
const topOfBelow = (editor) =>
  editor.rich.getByText(/Type here|Below/).evaluateAll(async ([typed, below]) => {
    await new Promise(requestAnimationFrame)
    return below.getBoundingClientRect().top - typed.getBoundingClientRect().top
  })

const heldBlocks = (editor) => editor.rich.locator('[style*=contain]')

for (const name of ['paragraph', 'callout']) {
  test(`a key in a ${name} among many blocks has only its own block laid out`, async ({ editor, page, browser }) => {
    await open(editor, page, PAGES[name])
    await editor.type('ab')
    await topOfBelow(editor)
    await browser.startTracing(page, { categories: ['devtools.timeline'] })
    await editor.type('cd')
    const { traceEvents } = JSON.parse(await browser.stopTracing())
    const layouts = traceEvents.filter(({ name }) => name === 'Layout')
    expect(layouts.filter(({ args }) => args.beginData.partialLayout).length).toBeGreaterThan(0)
    expect(await editor.markdown()).toContain('Type hereabcd\n')
  })
}

for (const [name, markdown] of Object.entries(PAGES)) {
  test(`what is below a ${name} moves in the frame in which a line is gained or lost`, async ({ editor, page }) => {
    await open(editor, page, markdown)
    const text = editor.rich.getByText('Type here')
    const lines = () =>
      text.evaluate((element) => {
        const range = document.createRange()
        range.selectNodeContents(element)
        return new Set(Array.from(range.getClientRects(), ({ top }) => top)).size
      })
    const start = await topOfBelow(editor)
    await editor.type(' ')
    await expect(heldBlocks(editor)).toHaveCount(1)
    while ((await lines()) === 1) {
      expect(await topOfBelow(editor)).toBeCloseTo(start, 1)
      await editor.type('W')
    }
    expect(await topOfBelow(editor)).toBeGreaterThan(start + 20)
    while ((await lines()) === 2) await editor.press('Backspace')
    expect(await topOfBelow(editor)).toBeCloseTo(start, 1)
  })
}

test('a block is let go when it is split, when the caret leaves it, and in a pause', async ({ editor, page }) => {
  await open(editor, page, PAGES.paragraph)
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
