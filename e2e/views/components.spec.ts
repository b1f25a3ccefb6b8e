import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const button = (page, name) => page.getByRole('button', { name, exact: true })
const field = (page, name) => page.getByRole('dialog').getByLabel(name, { exact: true })
const group = (name, ...parts) => `<${name}>\n${parts.join('')}</${name}>\n`
const part = (name, props, body) => `  <${name}${props}>\n    ${body}\n  </${name}>\n`
const tab = (title, body) => part('Tab', ` title="${title}"`, body)

test.describe('tabs', () => {
  const tabs = group('Tabs', tab('Home', 'one'), tab('Abroad', 'two'))

  test('show one at a time, and a click changes nothing', async ({ editor, page }) => {
    await editor.mount(tabs)
    await expect(page.getByText('two')).toBeHidden()
    await page.getByRole('tab', { name: 'Abroad' }).click()
    await expect(page.getByText('one', { exact: true })).toBeHidden()
    expect(await editor.changes()).toEqual([])
    await editor.type('x')
    await editor.expectMarkdown(tabs.replace('two', 'xtwo'))
  })

  test('show the one that the caret comes to', async ({ editor, page }) => {
    await editor.mount(tabs)
    await editor.caretAfter('one')
    await editor.press('ArrowDown')
    await expect(page.getByRole('tab', { selected: true })).toHaveText('Abroad')
    await editor.type('x')
    await expect(page.getByText(/xtwo|twox/)).toBeVisible()
  })

  test('are added, renamed, moved and removed', async ({ editor, page }) => {
    await editor.mount(tabs)
    await button(page, 'Add tab').click()
    await editor.press('Mod+z')
    await expect(editor.rich).toBeFocused()
    await button(page, 'Add tab').click()
    await editor.type('Mn\nthree')
    await page.getByRole('tab', { selected: true }).click()
    await editor.type('oo')
    await editor.press('Escape', 'Alt+Enter')
    await button(page, 'Move earlier').click()
    await expect(page.getByRole('tab')).toHaveText(['Home', 'Moon', 'Abroad'])
    await expect(page.getByText('three')).toBeVisible()
    await page.getByRole('tab', { name: 'Home' }).click()
    await editor.press('Alt+Enter')
    await button(page, 'Remove tab').click()
    await editor.expectMarkdown(group('Tabs', tab('Moon', 'three'), tab('Abroad', 'two')))
  })
})

test.describe('an accordion', () => {
  const accordion = 'Above\n\n<Accordion title="Why?">\n  Because.\n</Accordion>\n'

  test('starts closed, and opens for the caret', async ({ editor, page }) => {
    await editor.mount(accordion)
    await editor.caretAfter('Above')
    await expect(page.getByText('Because.')).toBeHidden()
    await editor.press('ArrowRight')
    await editor.type('x')
    await expect(page.getByText('xBecause.')).toBeVisible()
    await button(page, 'Show or hide Why?').click()
    await editor.type('y')
    await expect(page.getByText('xBecause.')).toBeHidden()
    await editor.expectMarkdown(accordion.replace('Above', 'Abovey').replace('Because', 'xBecause'))
  })

  test('has its title typed in place', async ({ editor, page }) => {
    await editor.mount(accordion)
    await page.getByRole('textbox', { name: 'Title' }).click()
    await editor.press('End', 'Backspace')
    await editor.type(' "not"?')
    await editor.expectMarkdown(accordion.replace('Why?', 'Why &quot;not&quot;?'))
    await editor.press('Enter')
    await editor.type('x')
    await expect(page.getByText('xBecause.')).toBeVisible()
  })

  test('gets another after it', async ({ editor, page }) => {
    await editor.mount(accordion)
    await button(page, 'Accordion settings').click()
    await button(page, 'Add accordion').click()
    await editor.type('How?\nMore.')
    await editor.expectMarkdown(`${accordion}\n<Accordion title="How?">\n  More.\n</Accordion>\n`)
  })
})

for (const [name, child, props] of [
  ['Cards', 'Card', ' title="A"'],
  ['Columns', 'Column', ''],
]) {
  test(`${name} stand side by side, and are added and removed`, async ({ editor, page }) => {
    await editor.mount(`Above\n\n${group(name, part(child, props, 'first'), part(child, props, 'second'))}`)
    const [first, second] = await Promise.all(['first', 'second'].map((text) => page.getByText(text).boundingBox()))
    expect(second.y).toBe(first.y)
    expect(second.x).toBeGreaterThan(first.x)

    await page.getByText('first').click()
    await button(page, `Add ${child.toLowerCase()}`).click()
    await editor.type(props ? 'Title\nthird' : 'third')
    await editor.caretAfter('first')
    await editor.press('Alt+Enter')
    await button(page, `Remove ${child.toLowerCase()}`).click()
    const parts = new RegExp(
      `^Above\\s+<${name}>(\\s+<${child}[^>]*>\\s+(second|third)\\s+</${child}>){2}\\s+</${name}>\n$`,
    )
    await expect.poll(() => editor.markdown()).toMatch(parts)
  })
}

test('Enter in the title of a self-closed card starts its text', async ({ editor, page }) => {
  await editor.mount('<Card title="Rates" />\n')
  await page.getByRole('textbox', { name: 'Title' }).click()
  await editor.press('Enter')
  await editor.type('Costs')
  await editor.expectMarkdown('<Card title="Rates">\n  Costs\n</Card>\n')
})

test.describe('the props form', () => {
  test('keeps an expression as text, and saves only one that is whole', async ({ editor, page }) => {
    await editor.mount("<Meter max={4 * 25} label='Quota' wide />\n")
    await button(page, 'Meter settings').click()
    await expect(field(page, 'max')).toHaveValue('4 * 25')
    await field(page, 'max').fill('{ a: 1')
    await expect(page.getByRole('alert')).toContainText('not saved')
    expect(await editor.changes()).toEqual([])
    await field(page, 'max').fill('{ a: 1 }')
    await editor.expectMarkdown("<Meter max={{ a: 1 }} label='Quota' wide />\n")
    await button(page, 'Remove wide').click()
    await field(page, 'New prop').fill('unit')
    await editor.press('Enter')
    await editor.type('kg')
    await editor.expectMarkdown(`<Meter max={{ a: 1 }} label='Quota' unit="kg" />\n`)
  })

  test('has a field of the right type for each prop that the host describes', async ({ editor, page }) => {
    const props = [
      { name: 'tone', label: 'Tone', options: ['calm', 'loud'] },
      { name: 'days', type: 'number' },
      { name: 'closable', type: 'boolean' },
    ]
    await editor.mount({ value: '<Banner />\n', components: [{ name: 'Banner', props, hasChildren: true }] })
    await button(page, 'Banner settings').click()
    await page.getByRole('combobox', { name: 'Tone' }).selectOption('loud')
    await field(page, 'days').fill('3')
    await field(page, 'closable').check()
    await editor.expectMarkdown('<Banner tone="loud" days={3} closable />\n')
    await button(page, 'Add content').click()
    await editor.type('Hi')
    await editor.expectMarkdown('<Banner tone="loud" days={3} closable>\n  Hi\n</Banner>\n')
  })

  test('serves a component in a sentence', async ({ editor, page }) => {
    await editor.mount('It is <Pill color="red">new</Pill>.\n')
    await editor.caretAfter('ne')
    await editor.press('Alt+Enter')
    await field(page, 'color').fill('green')
    await editor.press('Escape')
    await editor.type('-')
    await editor.expectMarkdown('It is <Pill color="green">ne-w</Pill>.\n')
  })

  test('leads out to the component round it', async ({ editor, page }) => {
    await editor.mount(group('Cards', part('Card', ' title="A"', 'first')))
    await editor.caretAfter('first')
    await editor.press('Alt+Enter')
    await page.getByRole('dialog').getByRole('button', { name: 'Cards settings' }).click()
    await field(page, 'Columns').fill('2')
    await expect.poll(() => editor.markdown()).toMatch(/^<Cards columns=\{2\}>\n/)
  })
})

test.describe('the host’s view', () => {
  const banner = '<Banner tone="calm">\n  Prices change.\n</Banner>\n'

  test('is drawn round content that stays editable, and follows its props', async ({ editor, page }) => {
    const view = ({ props, children }) => h('aside', null, h('b', null, `Tone: ${props.tone}`), children)
    await editor.mount({ value: banner, components: [{ name: 'Banner', view }] })
    await expect(page.locator('aside')).toHaveText('Tone: calmPrices change.')
    await editor.caretAfter('change')
    await editor.type('d')
    await editor.press('Alt+Enter')
    await field(page, 'tone').fill('loud')
    await expect(page.locator('aside')).toHaveText('Tone: loudPrices changed.')
    await editor.press('Escape')
    await editor.type('!')
    await editor.expectMarkdown(banner.replace('calm', 'loud').replace('change', 'changed!'))
  })

  test('that throws is reported, and leaves the block editable', async ({ editor, page, pageErrors }) => {
    const view = ({ props, children }) => {
      if (props.tone === 'calm') throw new Error('Too calm')
      return h('aside', null, children)
    }
    await editor.mount({ value: banner, components: [{ name: 'Banner', view }] })
    await expect
      .poll(async () => (await editor.calls('onError')).map(([error]) => error.message).join())
      .toContain('Too calm')
    await editor.caretAfter('change')
    await editor.type('d')
    await editor.expectMarkdown(banner.replace('change', 'changed'))
    await button(page, 'Banner settings').click()
    await field(page, 'tone').fill('loud')
    await expect(page.locator('aside')).toHaveText('Prices changed.')
    // React logs what a boundary catches.
    pageErrors.splice(0)
  })

  test('that leaves out its children does not hide them', async ({ editor, page }) => {
    await editor.mount({ value: banner, components: [{ name: 'Banner', view: () => h('b', null, 'Drawn') }] })
    await expect(page.getByText('Drawn')).toBeVisible()
    await expect(page.getByText('Prices change.')).toBeVisible()
  })

  test('may arrive after the page', async ({ editor, page }) => {
    await editor.mount('A <Spark /> here\n')
    await editor.setProps({ components: [{ name: 'Spark', view: () => h('b', null, 'Drawn') }] })
    await expect(page.getByText('Drawn')).toBeVisible()
    expect(await editor.changes()).toEqual([])
  })
})

test('reusable content is shown in place, and cannot be edited there', async ({ editor, page }) => {
  const components = [
    { name: 'Hours', content: '> 📘 Open daily\n\n<Loop />' },
    { name: 'Loop', content: '<Hours />' },
  ]
  await editor.mount({ value: '<Hours />\n\nEnd\n', components })
  await expect(page.locator('.rme-callout')).toContainText('Open daily')
  await expect(page.getByText('Open daily')).toHaveJSProperty('isContentEditable', false)
  await expect(page.getByText('This content includes itself.')).toBeVisible()
  await page.getByText('Open daily').click()
  await editor.press('Backspace')
  await editor.expectMarkdown('End\n')
})

test.describe('HTML elements', () => {
  test('read like a page, and name their tag only while in use', async ({ editor, page }) => {
    const text = '<div style="color: red" id="x">\n  <ul>\n    <li>Tape</li>\n  </ul>\n</div>\n\nEnd\n'
    await editor.mount(text)
    await expect(page.locator('[data-tag=li]')).toHaveCSS('display', 'list-item')
    await expect(page.getByText('Tape')).not.toHaveCSS('color', 'rgb(255, 0, 0)')
    await expect(page.locator('.rme-tag:visible')).toHaveCount(0)
    await editor.caretAfter('Tape')
    await editor.type('s')
    await expect(page.locator('.rme-tag:visible')).toHaveText(['li'])
    await editor.expectMarkdown(text.replace('Tape', 'Tapes'))
  })

  test('fold under a summary', async ({ editor, page }) => {
    await editor.mount('<details>\n<summary>Sizes</summary>\n\nOne metre.\n\n</details>\n')
    await editor.caretAfter('Sizes')
    await expect(page.getByText('One metre.')).toBeHidden()
    await button(page, 'Show or hide Sizes').click()
    await expect(page.getByText('One metre.')).toBeVisible()
  })
})
