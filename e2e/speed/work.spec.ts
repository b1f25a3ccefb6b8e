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
    results.push(await measure(word))
  }
  return results
}

/** The work of the second of two keys, since the first loads and sets up more. */
async function workOfKey(editor, word, [first, second]) {
  await editor.caretAfter(word)
  await workOf(editor, () => editor.type(first))
  const work = await workOf(editor, () => editor.type(second))
  expect(await editor.markdown()).toContain(word + first + second)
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
  test(`a key in rich or raw mode does no more work on a large page: ${shape}`, async ({ editor }) => {
    const [small, large] = await onBothSizes(editor, shape, async (word) => {
      const rich = await workOfKey(editor, word, 'ab')
      await switchTo(editor, 'Raw')
      return { rich, raw: await workOfKey(editor, word, 'cd') }
    })
    expectAlike(large.rich, small.rich)
    expectWithin(small.rich, { parsed: 4500, parsedForChange: 1500, redrawn: 5, commits: 3 })
    expectAlike(large.raw, small.raw)
    // In one long block, all that is in view is coloured again.
    expectWithin(small.raw, { parsed: ['plain', 'dense'].includes(shape) ? 3000 : 20_000, redrawn: 15, commits: 3 })
  })
}

test('a key in the title does no more work on a large page', async ({ editor, page }) => {
  const results = []
  for (const kilobytes of [5, 40]) {
    await mountCounted(editor, `---\ntitle: Rates\n---\n\n${generatePage('plain', kilobytes, 2).text}`)
    await page.getByRole('textbox', { name: 'Title' }).press('End')
    await workOf(editor, () => editor.type('a'))
    results.push(await workOf(editor, () => editor.type('b')))
    expect(await editor.markdown()).toContain('title: Ratesab')
  }
  expectAlike(results[1], results[0])
})

test('a toggle after an edit neither parses nor draws the whole page', async ({ editor }) => {
  const [small, large] = await onBothSizes(editor, 'plain', async (word) => {
    await workOf(editor, () => editor.caretAfter(word))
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
