// The product's main job, end to end: real keys and the real clipboard in the playground, and the file read from disk.
import { switchTo } from './shell/controls.ts'
import { expect, test } from './support/index.ts'

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="80"><path d="M0 0h200v80z"/></svg>'

const IMAGE_BLOCK = `[block:image]
{
  "images": [
    {
      "image": ["label.svg", null, "A label"],
      "caption": "Print it **flat**"
    }
  ]
}
[/block]`

const COMMENT = `{/*\n\n${IMAGE_BLOCK}\n\n*/}`

/** Pastes Markdown as the blocks between two paragraphs, and gives the file that should result. */
async function pasteBetweenParagraphs(playground, markdown, mode = 'Rich') {
  await playground.open({ 'page.md': 'Before\n\nAfter\n', 'label.svg': PICTURE })
  await switchTo(playground, mode)
  await playground.caretAfter('Before')
  await playground.type(mode === 'Rich' ? '\n' : '\n\n')
  await playground.paste(markdown)
  return `Before\n\n${markdown}\n\nAfter\n`
}

for (const mode of ['Rich', 'Raw']) {
  for (const [kind, comment] of [
    ['a comment', COMMENT],
    ['an indented comment', COMMENT.replace(/^(?=.)/gm, '    ')],
  ]) {
    test(`${kind} round a magic image, pasted in ${mode}, is one comment and is saved as pasted`, async ({
      playground,
    }) => {
      const expected = await pasteBetweenParagraphs(playground, comment, mode)
      expect(await playground.save()).toBe(expected)

      await switchTo(playground, 'Rich')
      const shown = playground.rich.locator('.rme-source')
      await expect(shown).toHaveText([/^Comment.*\[block:image\].*\[\/block\]/s])
      await expect(playground.rich.locator('p')).toHaveText(['Before', 'After'])
      await expect(playground.rich.locator('img[src]')).toHaveCount(0)
    })
  }

  test(`a magic image pasted in ${mode} shows the image and its caption`, async ({ playground }) => {
    const expected = await pasteBetweenParagraphs(playground, IMAGE_BLOCK, mode)
    expect(await playground.save()).toBe(expected)

    await switchTo(playground, 'Rich')
    await expect(playground.rich.getByRole('img', { name: 'A label' })).toHaveJSProperty('naturalWidth', 200)
    await expect(playground.rich.locator('figcaption')).toHaveText('Print it flat')
    await expect(playground.rich.locator('figcaption strong')).toHaveText('flat')

    await playground.caretAfter('Print it')
    await playground.type(' out')
    expect(await playground.save()).toBe(expected.replace('Print it', 'Print it out'))
  })
}

test('tabs in tabs, with a fence that holds their closing tag, are pasted, edited and saved', async ({
  playground,
}) => {
  const pasted = await pasteBetweenParagraphs(
    playground,
    `<Tabs>
  <Tab title="Outer">
    <Tabs>
      <Tab title="Markup">
        \`\`\`html
        </Tabs>
        \`\`\`
      </Tab>
      <Tab title="Prose">
        Inner text
      </Tab>
    </Tabs>
  </Tab>
  <Tab title="Other">
    Outer text
  </Tab>
</Tabs>`,
  )
  await playground.caretAfter('</Tabs>')
  await playground.type(' ends it')
  await playground.rich.getByRole('tab', { name: 'Prose' }).click()
  await playground.caretAfter('Inner')
  await playground.type('most')
  expect(await playground.save()).toBe(pasted.replace('</Tabs>', '</Tabs> ends it').replace('Inner', 'Innermost'))

  await playground.reopen()
  await expect(playground.rich.getByRole('tablist').first().getByRole('tab')).toHaveText(['Outer', 'Other'])
  const outer = playground.rich.getByRole('tabpanel', { name: 'Outer' })
  await expect(outer.getByRole('tablist').first().getByRole('tab')).toHaveText(['Markup', 'Prose'])
  await expect(outer.getByRole('tabpanel', { name: 'Markup' }).locator('pre')).toHaveText('</Tabs> ends it')
})

test('a paragraph after a list in a component stays outside the list', async ({ playground }) => {
  const page = (items, text) => `<Banner>\n  - one\n  - ${items}\n\n  ${text}\n</Banner>\n`
  await playground.open(page('two', 'Outside'))
  await playground.caretAfter('Outside')
  await playground.type(' still')
  await playground.caretAfter('two')
  await playground.type('\nthree\n\nTyped')
  expect(await playground.save()).toBe(page('two\n  - three', 'Typed\n\n  Outside still'))

  await playground.reopen()
  await expect(playground.rich.locator('.sample-banner li')).toHaveText(['one', 'two', 'three'])
  await expect(playground.rich.locator('.sample-banner p:not(li p)')).toHaveText(['Typed', 'Outside still'])
})

test('variables, lenient forms and escapes mean what was meant, and outlive an edit', async ({ playground, page }) => {
  const text = '#Compact\n\nHi {user["name"]} or <<first name>>, in **bold **type, \\*literal\\* too.\n\n\\# literal\n'
  await playground.open(text)
  await playground.caretAfter('Compact')
  await playground.type('ed')
  await playground.caretAfter(' too')
  await playground.type(', yes')
  await playground.caretAfter('# literal')
  await playground.type('ly')
  expect(await playground.save()).toBe(
    text.replace('Compact', 'Compacted').replace(' too', ' too, yes').replace('# literal', '# literally'),
  )

  await playground.reopen()
  await page.getByRole('button', { name: "Reader's view" }).click()
  await expect(playground.rich.getByRole('heading')).toHaveText(['Compacted'])
  await expect(playground.rich.locator('p')).toHaveText([
    'Hi Sample Reader or Sample, in bold type, *literal* too, yes.',
    '# literally',
  ])
  await expect(playground.rich.locator('strong')).toHaveText(['bold'])
  await expect(playground.rich.locator('em')).toHaveCount(0)
})

test.describe('switching modes', () => {
  const text = 'Title\r\n=====\r\n\r\n+ one\r\n\r\n\r\n__two__  \r\n{/* note */}\r\n\r\n> 📘 Tip\r\n> Body'

  test('changes no byte, and an edit in one mode shows in the other', async ({ playground }) => {
    await playground.open(text)
    for (const mode of ['Raw', 'Rich', 'Raw']) await switchTo(playground, mode)
    await expect(playground.status).toHaveText('Saved')
    expect(await playground.save()).toBe(text)

    await playground.caretAfter('one')
    await playground.type(' *raw*')
    await switchTo(playground, 'Rich')
    await expect(playground.rich.locator('li em')).toHaveText('raw')
    await playground.caretAfter('Body')
    await playground.type(' rich')
    await switchTo(playground, 'Raw')
    await expect(playground.raw).toContainText('> Body rich')
    expect(await playground.save()).toBe(text.replace('one', 'one *raw*').replace('Body', 'Body rich'))
  })

  // The playground would not show a call that repeats its value, so a bare host counts them.
  test('fires no onChange', async ({ editor }) => {
    await editor.mount({ value: text, defaultMode: 'raw' })
    for (const mode of ['Rich', 'Raw']) await switchTo(editor, mode)
    expect(await editor.changes()).toEqual([])
    expect(await editor.markdown()).toBe(text)
  })
})

test('broken parts are editable source with a reason, and the rest is rich', async ({ playground }) => {
  const text = `# Title

<Accordion title="Open">

Still **rich**.

[block:callout]
{ "type": "info", "body": "One comma too many", }
[/block]

- last
`
  await playground.open(text)
  await expect(playground.rich.locator('.rme-source-head')).toHaveText([/never closed/, /JSON/])
  await expect(playground.rich.locator('.rme-source-text')).toHaveText(['<Accordion title="Open">', /too many", \}/])
  await expect(playground.rich.locator('h1, strong, li')).toHaveText(['Title', 'rich', 'last'])
  expect(await playground.save({ anyway: true })).toBe(text)

  await playground.caretAfter('Open')
  await playground.type('ed')
  await playground.caretAfter('One comma')
  await playground.type(' is')
  await playground.caretAfter('last')
  await playground.type(' item')
  expect(await playground.save({ anyway: true })).toBe(
    text.replace('Open', 'Opened').replace('One comma', 'One comma is').replace('last', 'last item'),
  )
})
