import { expectAccessible, switchTo } from '../shell/controls.ts'
import { expect, test } from './team.ts'

test.slow()

const PAGE = `Rate limits
===========

Each key has __one__ quota, shown in [![the console](console.png)](/console).

+  Burst
+  Steady

[block:parameters]
{
  "data": { "h-0": "Plan", "h-1": "Calls", "0-0": "Free", "0-1": "sixty" },
  "cols": 2, "rows": 1
}
[/block]

<Card title='Raising it'>
    Write to support. Give your reason.
</Card>

Last   line
`

/** The page with some text typed after each of some others, and every other byte as it was. */
const withTyped = (typed) => Object.entries(typed).reduce((text, [at, more]) => text.replace(at, at + more), PAGE)

async function typeAfter(writer, text, typed, options) {
  await writer.caretAfter(text, options)
  await writer.type(typed)
}

test('rich beside raw: neither loses the caret, and the source stays as it is typed', async ({ team }) => {
  const [first, second] = await team.open(PAGE)
  await switchTo(second, 'Raw')
  await first.caretAfter('Each')
  await second.caretAfter('Last')
  await Promise.all([first.type(' new and old'), second.type(' _very_ **bo')])
  await team.expectEverywhere(withTyped({ Each: ' new and old', Last: ' _very_ **bo' }))

  await second.type('ld**')
  await second.caretAfter('quota')
  await Promise.all([first.type(' kind of'), second.type(' per day')])
  await team.expectEverywhere(withTyped({ Each: ' new and old kind of', quota: ' per day', Last: ' _very_ **bold**' }))
  await expect(first.rich.locator('strong').last()).toHaveText('bold')
  await expect(second.raw).toContainText('Each new and old kind of key has __one__ quota per day,')

  const textBefore = (caret) => {
    const range = new Range()
    range.selectNodeContents(caret.closest('p, .cm-line'))
    range.setEndBefore(caret)
    return `${range}|${caret.dataset.name}`
  }
  await expect.poll(() => second.raw.locator('.rme-caret').evaluate(textBefore)).toMatch(/kind of\|First$/)
  await expect.poll(() => first.rich.locator('.rme-caret').evaluate(textBefore)).toMatch(/per day\|Second$/)
  await first.select('Steady')
  await expect(second.raw.locator('.ProseMirror-yjs-selection')).toHaveText('Steady')
  await second.screenshot('shared-source')
})

test('a caret that has just been moved is not put back by another’s edit or caret', async ({ team }) => {
  const [first, second] = await team.open(PAGE)
  await first.caretAfter('Bu')
  await first.whileCaretIsUnreported(async () => {
    await first.press('End')
    await typeAfter(second, 'Each', '2')
    await expect(first.rich).toContainText('Each2')
  })
  await first.type('1')
  await team.expectEverywhere(withTyped({ Burst: '1', Each: '2' }))

  await switchTo(first, 'Raw')
  await first.caretAfter('Last')
  await first.whileCaretIsUnreported(async () => {
    await first.caretAfter('quota')
    await second.caretAfter('Steady')
    await expect(first.raw.locator('.cm-line', { hasText: 'Steady' }).locator('.rme-caret')).toBeAttached()
  })
  await first.type('1')
  await team.expectEverywhere(withTyped({ Burst: '1', Each: '2', quota: '1' }))
})

test('two write at once, one goes offline and comes back, and undo takes back only one’s own', async ({ team }) => {
  const [first, second] = await team.open(PAGE)
  await first.caretAfter('Free')
  await second.caretAfter('Write to')
  await Promise.all([first.type(' trial'), second.type(' our')])
  const typed = { Free: ' trial', 'Write to': ' our' }
  await team.expectEverywhere(withTyped(typed))

  await second.goOffline()
  await expect(first.others).toBeEmpty()
  await typeAfter(second, 'Last', '!')
  await expect(second.status).toHaveText('Not saved')
  await first.caretBefore('Last')
  await first.type('## ')
  await second.comeBack()
  await team.expectEverywhere(withTyped({ ...typed, Last: '!' }).replace('Last', '## Last'))

  await second.press('Mod+z')
  await team.expectEverywhere(withTyped(typed).replace('Last', '## Last'))
})

test('each sees who is there, and their caret by name', async ({ team }) => {
  const [first, second] = await team.open(PAGE)
  await expect(first.others).toHaveText('Second')
  await expect(second.others).toHaveText('First')
  await second.select('quota')
  const caret = first.rich.locator('.rme-caret')
  await expect(caret).toHaveAttribute('data-name', 'Second')
  await typeAfter(first, 'Each', ' new')
  await expect(first.rich.locator('.ProseMirror-yjs-selection')).toHaveText('quota')
  await first.screenshot('shared-page')
  await expectAccessible(first.page)

  await second.page.getByLabel('Your name').fill('Renamed')
  await second.caretAfter('sixty')
  await expect(first.rich.locator('td', { hasText: 'sixty' }).locator('.rme-caret')).toHaveAttribute(
    'data-name',
    'Renamed',
  )
  await second.page.close()
  await expect(caret).toHaveCount(0)
})

test('two type in one title at once, and each undoes only their own', async ({ team }) => {
  const page = (title) => `---\ntitle: ${title} # draft\n---\n\nBody\n`
  const writers = await team.open(page('Rates'))
  const [first, second] = writers
  const titles = writers.map((writer) => writer.page.getByRole('textbox', { name: 'Title', exact: true }))
  await titles[0].press('End')
  await titles[1].press('Home')
  // This space is only in the first writer's field when the other's letters arrive.
  await first.type(' ')
  await second.type('New ')
  await expect(titles[0]).toHaveValue('New Rates ')
  await Promise.all([first.type('today'), second.type('EU ')])
  await team.expectEverywhere(page('New EU Rates today'))
  await first.press('Mod+z', 'Mod+z', 'Mod+z')
  await expect(titles[1]).toHaveValue('New EU Rates')
})
