import { generatePage, SHAPE_NAMES } from '../../bench/pages.ts'
import { switchTo } from '../shell/controls.ts'
import { expect, test } from '../support/index.ts'
import { mountCounted, workOf } from './work.ts'

test.describe.configure({ timeout: 120_000 })

/** Does something on a small page and on one eight times its size. They are alike as far as the caret and beyond. */
async function onBothSizes(editor, shape, measure) {
  const results = []
  for (const kilobytes of [5, 40]) {
    const { text, word } = generatePage(shape, kilobytes, 2)
    await mountCounted(editor, text)
    await workOf(editor, () => editor.caretAfter(word))
    results.push(await measure(word))
  }
  return results
}

/** The work of a key, once what the first key loads and sets up is there. */
async function workOfKey(editor, word) {
  await workOf(editor, () => editor.type('a'))
  const work = await workOf(editor, () => editor.type('b'))
  expect(await editor.markdown()).toContain(`${word}ab`)
  return work
}

function expectWithin(work, limits) {
  for (const [kind, limit] of Object.entries(limits)) expect.soft(work[kind], kind).toBeLessThanOrEqual(limit)
}

/** The last child of a long block is read for context, and on a large page it has a longer number in it. */
function expectAlike(large, small) {
  expectWithin(large, { ...small, parsed: small.parsed * 1.1, parsedForChange: small.parsedForChange * 1.1 })
}

for (const shape of SHAPE_NAMES) {
  test(`a key in rich mode does no more work on a large page: ${shape}`, async ({ editor }) => {
    const [small, large] = await onBothSizes(editor, shape, (word) => workOfKey(editor, word))
    expectAlike(large, small)
    expectWithin(small, { parsed: 4500, parsedForChange: 1500, redrawn: 5, commits: 3 })
  })
}

for (const shape of SHAPE_NAMES) {
  test(`a key in raw mode does no more work on a large page: ${shape}`, async ({ editor }) => {
    const [small, large] = await onBothSizes(editor, shape, async (word) => {
      await switchTo(editor, 'Raw')
      await workOf(editor, () => editor.caretAfter(word))
      return workOfKey(editor, word)
    })
    expectAlike(large, small)
    // In one long block, all that is in view is coloured again.
    expectWithin(small, { parsed: ['plain', 'dense'].includes(shape) ? 3000 : 20_000, redrawn: 15, commits: 3 })
  })
}

test('a toggle after an edit neither parses nor draws the whole page', async ({ editor }) => {
  const [small, large] = await onBothSizes(editor, 'plain', async () => {
    const toggles = {}
    for (const mode of ['Raw', 'Rich']) {
      toggles[mode] = await workOf(editor, async () => {
        await editor.type('a')
        await switchTo(editor, mode)
      })
    }
    return toggles
  })
  // Raw mode draws and colours a few screens, which is more than the small page has.
  expectWithin(large.Raw, { parsed: 10_000, redrawn: 5000, commits: 10 })
  expectWithin(large.Rich, { parsed: small.Rich.parsed, redrawn: 1000, commits: 10 })
})

test('a new block has no more elements styled again on a large page', async ({ editor, page, browser }) => {
  const [small, large] = await onBothSizes(editor, 'plain', async () => {
    await browser.startTracing(page, { categories: ['devtools.timeline'] })
    // A selector such as `:has(+ …)` can have the browser style every sibling of a new block.
    await editor.rich.evaluate((content) => {
      const block = content.insertBefore(document.createElement('p'), content.children[content.children.length >> 1])
      block.getBoundingClientRect()
      block.remove()
    })
    const { traceEvents } = JSON.parse(await browser.stopTracing())
    const restyles = traceEvents.filter(({ name }) => name === 'UpdateLayoutTree')
    return Math.max(...restyles.map(({ args }) => args.elementCount ?? 0))
  })
  expect(small).toBeGreaterThan(0)
  expect(large).toBeLessThanOrEqual(small)
})
