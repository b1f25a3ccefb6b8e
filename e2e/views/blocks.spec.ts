import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const button = (page, name) => page.getByRole('button', { name, exact: true })

test.describe('a callout', () => {
  const callout = '> 📘 Labels\n>\n> They expire.\n'

  test('takes a theme, and its icon follows', async ({ editor, page }) => {
    await editor.mount(callout)
    await button(page, 'Callout settings').click()
    await button(page, 'Warning').click()
    await editor.expectMarkdown('> 🚧 Labels\n>\n> They expire.\n')
    await expect(page.locator('.rme-callout')).toHaveAttribute('data-callout-theme', 'warn')
    await editor.press('Escape', 'Mod+z')
    await editor.expectMarkdown(callout)
  })

  test('takes any emoji and keeps its theme', async ({ editor, page }) => {
    await editor.mount(callout)
    await button(page, 'Callout settings').click()
    await button(page, 'More icons').click()
    await page.getByRole('combobox').fill('truck')
    await editor.press('Enter')
    await editor.expectMarkdown('<Callout icon="🚚" theme="info">\n  ### Labels\n\n  They expire.\n</Callout>\n')
  })

  test('gets a title with the keyboard alone', async ({ editor, page }) => {
    await editor.mount('> 📘\n>\n> They expire.\n')
    await editor.caretAfter('expire')
    await editor.press('Alt+Enter')
    await expect(button(page, 'Info')).toBeFocused()
    await page.getByLabel('Show a title').focus()
    await editor.press('Space')
    await editor.type('Labels')
    await editor.expectMarkdown(callout)
  })
})

test.describe('a magic block', () => {
  const block = '[block:callout]\n{ "type": "info", "title": "Labels", "body": "They expire." }\n[/block]\n'

  test('is converted from its badge, in one step', async ({ editor, page }) => {
    await editor.mount(block)
    await expect(page.getByText('Legacy')).toBeHidden()
    await page.getByText('They expire.').hover()
    await expect(page.getByText('Legacy')).toBeVisible()
    await button(page, 'Convert').click()
    await editor.expectMarkdown('> 📘 Labels\n>\n> They expire.\n')
    await expect(page.getByText('Legacy')).toBeHidden()
    await editor.press('Mod+z')
    await editor.expectMarkdown(block)
  })

  test('is converted with the keyboard', async ({ editor, page }) => {
    await editor.mount('[block:api-header]\n{ "title": "Rates" }\n[/block]\n')
    await editor.caretAfter('Rates')
    await editor.press('Alt+Enter')
    await expect(button(page, 'Convert to today’s syntax')).toBeFocused()
    await editor.press('Enter')
    await editor.expectMarkdown('## Rates\n')
  })

  test('says when it is pinned', async ({ editor, page }) => {
    await editor.mount(block + '\n' + block.replace('" }', '", "sidebar": true }'))
    await expect(page.getByText('Legacy')).toHaveCount(2)
    await expect(page.getByText('Pinned')).toHaveCount(1)
  })
})

test('a comment is edited in place, and taken off by its button', async ({ editor, page }) => {
  await editor.mount('{/* Check **this** */}\n')
  await editor.caretAfter('Check')
  await editor.type('!')
  await editor.expectMarkdown('{/* Check! **this** */}\n')
  await button(page, 'Uncomment').click()
  await editor.expectMarkdown('Check! **this**\n')
})

test('source that is not understood says why', async ({ editor, page }) => {
  await editor.mount('[block:image]\n{ "images": [ }\n[/block]\n')
  await expect(page.getByText('The JSON in this block has a mistake')).toBeVisible()
  await editor.caretAfter('images')
  await editor.type('2')
  await editor.expectMarkdown('[block:image]\n{ "images2": [ }\n[/block]\n')
})

test('a task is ticked with a click', async ({ editor, page }) => {
  await editor.mount('- [ ] Weigh\n- [ ] Send\n')
  await page.getByRole('checkbox').last().click()
  await editor.expectMarkdown('- [ ] Weigh\n- [x] Send\n')
  await editor.press('Mod+z')
  await expect(page.getByRole('checkbox').last()).not.toBeChecked()
})

test('footnotes are numbered by their calls, and a call leads to its text', async ({ editor, page }) => {
  await editor.mount('One[^b] two[^a]\n\n[^a]: Second\n\n[^b]: First\n')
  await expect(page.locator('.rme-footnote-number')).toHaveText(['1', '2', '2', '1'])
  await button(page, 'Footnote 2').click()
  await editor.type('The ')
  await editor.expectMarkdown('One[^b] two[^a]\n\n[^a]: The Second\n\n[^b]: First\n')
  await editor.withRef((ref) => ref.setMarkdown('Two[^a]\n\n[^a]: The Second\n\n[^b]: First\n'))
  await expect(page.locator('.rme-footnote-number')).toHaveText(['1', '1', 'b'])
})

test('a definition has a form, and the image that refers to it follows', async ({ editor, page }) => {
  await editor.mount('![Van][van]\n\n[van]: old.png\n')
  await expect(page.getByAltText('Van')).toHaveAttribute('src', 'old.png')
  await page.locator('.rme-definition').dblclick()
  await page.getByLabel('Address').fill('new.png')
  await editor.expectMarkdown('![Van][van]\n\n[van]: new.png\n')
  await expect(page.getByAltText('Van')).toHaveAttribute('src', 'new.png')
})

test.describe('a chip', () => {
  test('for a variable takes another of the host’s names, and keeps its form', async ({ editor, page }) => {
    await editor.mount({ value: 'Hi <<name>>!\n', variables: [{ name: 'name' }, { name: 'city' }] })
    await page.locator('.rme-variable').click()
    await button(page, 'Edit').click()
    await page.getByRole('option', { name: 'city' }).click()
    await editor.expectMarkdown('Hi <<city>>!\n')
  })

  test('for a term takes a new one, with the keyboard alone', async ({ editor, page }) => {
    await editor.mount('A <Glossary>van</Glossary>.\n')
    await editor.caretAfter('A ')
    await editor.press('ArrowRight', 'Alt+Enter')
    await expect(page.getByRole('combobox')).toBeFocused()
    await editor.type('depot\n')
    await editor.expectMarkdown('A <Glossary>depot</Glossary>.\n')
  })

  test('for an icon is drawn without a font', async ({ editor, page, blockedRequests }) => {
    await editor.mount(':fa-truck: :fa-no-such-icon: :tada:\n')
    await expect(page.getByRole('img', { name: 'truck' }).locator('.rme-solid-icon')).toBeVisible()
    await expect(page.getByRole('img', { name: 'no-such-icon' }).locator('svg')).toBeVisible()
    await expect(editor.rich).toContainText('🎉')
    expect(blockedRequests).toEqual([])
  })
})

test('an expression in a sentence is typed in', async ({ editor }) => {
  await editor.mount('Get /parcels/{id} now\n')
  await editor.caretAfter('i')
  await editor.type('_')
  await editor.expectMarkdown('Get /parcels/{i_d} now\n')
})

test.describe('an embed', () => {
  test('is a card, and asks for its frame only on a click', async ({ editor, page, blockedRequests }) => {
    await editor.mount('[Packing](https://youtu.be/abcdefghijk "@embed")\n')
    await expect(page.getByText('youtu.be/abcdefghijk')).toBeVisible()
    await expect(page.locator('iframe')).toHaveCount(0)
    expect(blockedRequests).toEqual([])
    await button(page, 'Load').click()
    await expect.poll(() => blockedRequests).toEqual(['https://www.youtube-nocookie.com/embed/abcdefghijk'])
    await button(page, 'Close').click()
    await expect(page.locator('iframe')).toHaveCount(0)
  })

  test('has a form', async ({ editor, page }) => {
    await editor.mount('[Packing](https://example.com/a "@embed")\n')
    await button(page, 'Embed settings').click()
    await page.getByLabel('Address').fill('https://example.com/b')
    await page.getByLabel('Title').fill('Boxes')
    await editor.expectMarkdown('[Boxes](https://example.com/b "@embed")\n')
  })
})

test('a recipe is a card with a form', async ({ editor, page }) => {
  await editor.mount('<Recipe slug="first" title="First parcel" />\n')
  await page.getByText('First parcel').dblclick()
  await page.getByLabel('Slug', { exact: true }).fill('second')
  await editor.expectMarkdown('<Recipe slug="second" title="First parcel" />\n')
})

test('the host’s labels replace ours, also later', async ({ editor, page }) => {
  await editor.mount({ value: '{/* a */}\n', labels: { sourceComment: 'Kommentar' } })
  await expect(page.getByText('Kommentar')).toBeVisible()
  await editor.setProps({ labels: { sourceComment: 'Commentaire' } })
  await expect(page.getByText('Commentaire')).toBeVisible()
})
