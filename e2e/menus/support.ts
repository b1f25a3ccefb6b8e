import { expect, test as base } from '../support/index.ts'

export { expect }

/** What a host would tell the editor about its project. */
export const project = {
  variables: [{ name: 'api_key', value: 'sk_test' }, { name: 'email' }, { name: 'first name' }],
  glossary: [{ term: 'Parcel', definition: 'A box on its way' }],
  components: [
    {
      name: 'Banner',
      description: 'A wide notice',
      hasChildren: true,
      props: [{ name: 'tone', default: 'calm' }, { name: 'size', type: 'number', default: 2 }, { name: 'note' }],
    },
    { name: 'SupportHours', content: 'Open from nine to five.' },
  ],
  searchPages: (query) =>
    [
      { title: 'Rate limits', href: 'doc:rate-limits' },
      { title: 'Rates and zones', href: 'doc:rates' },
      { title: 'Webhooks', href: 'doc:webhooks' },
    ].filter(({ title }) => title.toLowerCase().includes(query.toLowerCase())),
}

export const test = base.extend({
  /** The parts of the menus, by their roles and names. */
  ui: async ({ page, editor }, use) => {
    const named = (name) => ({ name, exact: typeof name === 'string' })
    const toolbar = page.getByRole('toolbar', named('Editor toolbar'))
    const grip = page.getByRole('button', { name: 'Drag to move' })
    const ui = {
      toolbar,
      grip,
      bubble: page.getByRole('toolbar', named('Format selection')),
      list: page.getByRole('listbox'),
      options: page.getByRole('option'),
      tool: (name) => toolbar.getByRole('button', named(name)),
      button: (name) => page.getByRole('button', named(name)),
      option: (name) => page.getByRole('option', named(name)),
      item: (name) => page.getByRole('menuitem', named(name)).or(page.getByRole('menuitemcheckbox', named(name))),

      /** Presses a button of the toolbar, or its item in More if it is folded away. */
      async use(name) {
        await editor.settle()
        if (await ui.tool(name).isVisible()) return ui.tool(name).click()
        await ui.tool('More').click()
        await ui.item(name).click()
      },

      /** Mounts an editor, puts the focus in it, and waits for the menus, which load then. */
      async open(props) {
        await editor.mount(props)
        await editor.rich.focus()
        await editor.idle({ within: 100 })
      },

      /** Types each text on an empty page, and checks what is saved. Tab, Enter and ↓ are pressed. */
      async expectTyping(cases) {
        for (const [typed, saved] of cases) {
          await ui.open({ value: '', ...project })
          const keys = { '\t': 'Tab', '↓': 'ArrowDown' }
          for (const part of typed.split(/([\t↓])/)) await (keys[part] ? editor.press(keys[part]) : editor.type(part))
          const markdown = expect.soft(await editor.markdown(), JSON.stringify(typed))
          if (typeof saved === 'string') markdown.toBe(saved)
          else markdown.toMatch(saved)
          expect.soft(await editor.calls('onError'), JSON.stringify(typed)).toEqual([])
        }
      },

      /** Points at a text until its block has the handle. */
      async point(text) {
        const target = editor.rich.getByText(text, { exact: true })
        await target.hover({ position: { x: 4, y: 8 } })
        await expect(grip).toBeVisible()
        await editor.settle()
      },

      /** Drags the block of one text to just above or below another, `x` pixels into its line, and lets go unless `hold`. */
      async drag(text, side, targetText, { hold = false, x = 12 } = {}) {
        await ui.point(text)
        const from = await grip.boundingBox()
        await page.mouse.move(from.x + from.width / 2, from.y + from.height / 2, { steps: 6 })
        await page.mouse.down()
        const to = await editor.rich.getByText(targetText, { exact: true }).boundingBox()
        await page.mouse.move(to.x + x, side === 'above' ? to.y + 3 : to.y + to.height - 3, { steps: 6 })
        if (!hold) await page.mouse.up()
      },

      /** Starts or changes a composition, as an input method does, and gives a way to confirm it. */
      async compose(text) {
        const session = await page.context().newCDPSession(page)
        await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
        await editor.settle()
        return async (confirmed) => {
          await session.send('Input.dispatchKeyEvent', {
            type: 'rawKeyDown',
            key: 'Enter',
            code: 'Enter',
            windowsVirtualKeyCode: 229,
          })
          await session.send('Input.insertText', { text: confirmed })
          await session.send('Input.dispatchKeyEvent', {
            type: 'keyUp',
            key: 'Enter',
            code: 'Enter',
            windowsVirtualKeyCode: 13,
          })
          await editor.settle()
        }
      },
    }
    await use(ui)
  },
})
