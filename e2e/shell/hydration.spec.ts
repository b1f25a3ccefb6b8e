import { join } from 'node:path'
import { bundled } from '../support/bundles.ts'
import { serveHost } from '../support/host-server.ts'
import { expect, test as base } from '../support/index.ts'
import { Writer } from '../support/writer.ts'
import { everyBlock } from '../views/every-block.ts'
import { renderOnServer } from './hydrating-host/render.ts'

const root = join(import.meta.dirname, 'hydrating-host')
const REACTS = { 19: {}, 18: { react: 'react-18', 'react-dom': 'react-dom-18' } }

const test = base.extend({
  /** Opens a page with some HTML, which that version of React can hydrate. */
  async show({ page }, use) {
    base.slow()
    let server
    await use(async (html, version = 19) => {
      server = await serveHost(
        await bundled(`hydrating-${version}`, { root, substitutes: REACTS[version], development: true }),
      )
      await page.goto(server.url)
      await page.evaluate((given) => window.show(given), html)
    })
    server?.close()
  },
})

for (const version of Object.keys(REACTS)) {
  test(`React ${version} hydrates a writer's frame, with no warning`, async ({ page, show }) => {
    const props = { defaultValue: '# Title\n\nText\n', defaultMode: 'split', theme: 'auto', name: 'body' }
    await page.emulateMedia({ colorScheme: 'dark' })
    await show(renderOnServer(props).react, version)
    await page.evaluate((given) => hydrate(given), props)
    const writer = new Writer(page)
    await writer.caretAfter('Text', { within: writer.rich })
    await writer.type('!')
    await expect(writer.raw).toContainText('Text!')
    await expect(page.locator('.rme')).toHaveAttribute('data-theme', 'dark')
    expect(await page.evaluate(() => window.markdown)).toBe('# Title\n\nText!\n')
  })
}

/** These are drawn in the browser alone: a diagram, markup, a missing image, and a host's React view. */
const BROWSER_ONLY =
  /^```mermaid[^]*?^```$|^<HTMLBlock[^]*?<\/HTMLBlock>$|^\[block:html\][^]*?\[\/block\]$|^<(style|script)[^]*?<\/\1>$|^.*missing.*$/gm
const SYNTAXES =
  ':::tip[Title]\nA [[Page|link]], #tag and [@key]. ^id\n:::\n\n> [!note] Title\n> ==Text== %%hidden%%\n\n![[a.png|100]]\n\n'
const LONG_TABLE = `| Number | Words |\n| - | - |\n${'| 1 | one two three |\n'.repeat(110)}\n`
const reader = {
  ...everyBlock,
  value: undefined,
  defaultValue: `${everyBlock.value.replace(BROWSER_ONLY, '')}\n${SYNTAXES}${LONG_TABLE}${'More text.\n\n'.repeat(70)}שלום\n\nThe end.\n`,
  components: everyBlock.components.filter(({ view }) => !view),
  syntaxes: ['directives', 'obsidian', 'tags', 'citations'],
  readOnly: true,
}

/** Runs in the browser: the place in the window of each word that can be seen. */
function placesOfWords() {
  const content = [...document.querySelectorAll('.rme-content')].find((each) => each.checkVisibility())
  const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT)
  const lines = new Map()
  while (walker.nextNode()) {
    const node = walker.currentNode
    if (!node.parentElement.checkVisibility() || node.parentElement.closest('.rme-tile-actions')) continue
    for (const { 0: letter, index } of node.data.matchAll(/\S/gu)) {
      const range = new Range()
      range.setStart(node, index)
      range.setEnd(node, index + letter.length)
      const { x, y } = range.getBoundingClientRect()
      lines.set(Math.round(y), (lines.get(Math.round(y)) ?? `${Math.round(x)},${Math.round(y)} `) + letter)
    }
  }
  return [...lines.values()]
}

for (const version of Object.keys(REACTS)) {
  test(`React ${version} hydrates a reader's page, and no line of it moves`, async ({ page, show }) => {
    const { plain, react } = renderOnServer(reader)
    expect(react).toContain(plain)
    await show(react, version)
    // The window scrolls in one test, and the editor's pane in the other.
    if (version === '18') await page.addStyleTag({ content: '.rme { height: 600px }' })
    for (const image of await page.locator('.rme-image img:visible, .rme-media img').all()) {
      await image.scrollIntoViewIfNeeded()
      await image.evaluate((each) => each.decode())
    }
    await page.getByText('The end.').scrollIntoViewIfNeeded()
    const before = await page.evaluate(placesOfWords)
    expect(before.at(-1)).toMatch(/Theend\.$/)
    // The first frame of the editor's own page is measured, before anything that comes later can mend it.
    await page.evaluate(`new Promise((done) => {
      hydrate(${JSON.stringify(reader)})
      const look = () => (document.querySelector('.rme-static') ? requestAnimationFrame(look) : done(window.after = (${placesOfWords})()))
      look()
    })`)
    expect(await page.evaluate(() => after)).toEqual(before)
    await page.getByRole('tab').nth(1).click()
    await expect(page.getByRole('tab').nth(1)).toHaveAttribute('aria-selected', 'true')
  })
}

test('with no editor to come, every tab is shown and an accordion opens', async ({ page, show }) => {
  const tabs = '<Tabs>\n<Tab title="A">\nfirst\n</Tab>\n<Tab title="B">\nsecond\n</Tab>\n</Tabs>\n\n'
  const { plain } = renderOnServer({
    ...reader,
    defaultValue: `${tabs}<Accordion title="Why?">\nBecause.\n</Accordion>\n\n${everyBlock.value.replace(/^---[^]*?---/, '')}`,
  })
  await show(`<div class="rme">${plain}</div>`)
  for (const text of ['first', 'second']) await expect(page.getByText(text, { exact: true })).toBeVisible()
  await expect(page.getByText('Because.')).toBeHidden()
  await page.getByText('Why?', { exact: true }).click()
  await expect(page.getByText('Because.')).toBeVisible()
  await new Writer(page).screenshot('static', { fullPage: true })
})
