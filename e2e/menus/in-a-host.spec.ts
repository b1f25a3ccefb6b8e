import { expect, test } from './support.ts'

/** Mounts the editor in a form, in a modal dialog, in a shadow root. `heard` lists what would close or submit those. */
function mountInDialog() {
  const shadow = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' })
  shadow.innerHTML =
    '<dialog style="width: 900px; height: 500px"><form><div></div><button>Send</button></form></dialog>'
  for (const sheet of document.querySelectorAll('style, link[rel=stylesheet]')) shadow.append(sheet.cloneNode(true))
  window.heard = []
  const hear = (event) => (event.preventDefault(), heard.push(event.type))
  shadow.querySelector('form').addEventListener('submit', hear)
  shadow.querySelector('dialog').addEventListener('cancel', hear)
  // Radix's dialog listens like this.
  document.addEventListener('keydown', (event) => event.key === 'Escape' && hear(event), true)
  shadow.querySelector('dialog').showModal()
  host.mount({ defaultValue: 'One\n' }, { parent: shadow.querySelector('form > div') })
}

test("in a host's dialog, form and shadow root, menus keep their keys and give the focus back", async ({
  editor,
  page,
  ui,
}) => {
  await ui.open({ value: '' })
  await page.evaluate(mountInDialog)
  await page.getByText('One').click()
  await editor.press('End')
  const menus = {
    a: () => editor.press('Mod+.'),
    b: () => ui.tool(/^Turn into/).click(),
    c: () => editor.press('Mod+k'),
    async d() {
      await ui.tool('Insert').click()
      await editor.type('zzzz\n')
    },
    e: () => editor.type(' /'),
  }
  const popover = page.locator('.rme-popover')
  for (const [letter, open] of Object.entries(menus)) {
    await open()
    await expect(popover).toBeVisible()
    await editor.press('Escape')
    await expect(popover).toBeHidden()
    await editor.type(letter)
  }
  await editor.press('Mod+.')
  await expect(popover).toBeVisible()
  await page.getByRole('button', { name: 'Send' }).click({ button: 'right' })
  await expect(popover).toBeHidden()
  await editor.expectMarkdown('Oneabcd /e\n')
  expect(await page.evaluate(() => heard)).toEqual([])
})

test("a host's syntax adds to the menus, the toolbar and raw mode as a built-in feature does", async ({
  editor,
  page,
  ui,
}) => {
  await editor.mount(() => {
    const icon = [['circle', { cx: 12, cy: 12, r: 8 }]]
    const write = (text) => (chain) => chain.command(({ tr }) => !!tr.insertText(text))
    const marker = { type: 'highlight', marker: '==' }
    const own = {
      name: 'own',
      inserts: [
        {
          label: 'Ticket',
          group: 'Code',
          questions: [{ name: 'id', label: 'Number' }],
          edit: (chain, { id }) => write(`T-${id}`)(chain),
        },
        {
          label: 'Team',
          submenu: { label: 'Find a team', search: (query) => [{ label: query, markdown: `*${query}*` }] },
        },
        { label: 'Broken', when: () => null.visible },
      ],
      pickers: [
        {
          trigger: '%',
          selectsFirst: () => true,
          search: (query) => [{ label: query, edit: write(`${query} per cent`) }],
        },
      ],
      buttons: [
        {
          name: 'mark',
          label: 'Mark',
          icon,
          group: 'marks',
          mark: 'highlight',
          edit: (chain) => chain.toggleMark('highlight'),
          rawMode: marker,
        },
      ],
      blockTypes: [{ node: 'math', label: 'Formula', icon }],
      rawMode: {
        completions: [{ after: /%(\w*)$/, options: () => [{ label: 'half', text: '50${}%', replacesMatch: true }] }],
      },
    }
    const syntaxWords = (words) => (words === 'Number' ? 'Numéro' : words)
    return { defaultValue: '', syntaxes: [syntaxes.obsidian(), syntaxes.math(), own], labels: { syntaxWords } }
  })
  await editor.rich.click()
  await editor.type('/ticket')
  await expect(page.getByRole('group', { name: 'Code' })).toContainText('Ticket')
  await editor.press('Enter')
  await expect(page.getByLabel('Numéro')).toBeFocused()
  await editor.type('7\n %5')
  await expect(ui.option('5')).toBeVisible()
  await editor.type('\n\n/team\nOps\n')
  await editor.expectMarkdown('T-7 5 per cent\n\n*Ops*\n')
  expect(await editor.calls('onError')).toContainEqual([{ message: expect.stringContaining('visible') }])

  await editor.press('Shift+Home')
  await ui.bubble.getByRole('button', { name: 'Mark' }).click()
  await expect(ui.tool('Mark')).toHaveAttribute('aria-pressed', 'true')
  await ui.tool('More').click()
  await ui.item('Clear formatting').click()
  await ui.tool(/^Turn into/).click()
  await ui.item('Formula').click()
  await expect(ui.tool('Turn into: Formula')).toBeVisible()
  await editor.expectMarkdown('T-7 5 per cent\n\n$$\nOps\n$$\n')

  await ui.button('Raw').click()
  await editor.raw.click()
  await editor.press('Mod+Home')
  await ui.tool('Mark').click()
  await editor.type('%ha')
  await page.getByRole('option', { name: 'half', selected: true }).click()
  await editor.type('0')
  await editor.expectMarkdown('==500%==T-7 5 per cent\n\n$$\nOps\n$$\n')
})
