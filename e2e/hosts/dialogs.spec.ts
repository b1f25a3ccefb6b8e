import { expect, test } from '../menus/support.ts'
import { switchTo } from '../shell/controls.ts'

test.use({ keepPage: true })

const DIALOGS = {
  "Radix's dialog": ({ children }) =>
    h(
      Dialog.Root,
      { defaultOpen: true },
      h(
        Dialog.Portal,
        null,
        h(
          Dialog.Content,
          { 'aria-describedby': undefined },
          h(Dialog.Title, null, 'Edit'),
          children,
          h('button', null, 'Done'),
        ),
      ),
    ),
  'a modal <dialog>': ({ children }) => {
    const ref = React.useRef()
    React.useEffect(() => void (ref.current.open || ref.current.showModal()), [])
    return h('dialog', { ref }, h('h2', null, 'Edit'), children, h('button', null, 'Done'))
  },
}

for (const [name, around] of Object.entries(DIALOGS)) {
  test(`in ${name}, Escape closes what the editor has open, and only then the dialog`, async ({ editor, page, ui }) => {
    await page.evaluate(() => host.loadLibraries())
    // The host's control has no Escape of its own, like a panel that knows nothing of dialogs.
    const toolbar = () => h('input', { 'aria-label': 'Note' })
    await editor.mount({ defaultValue: '# One\n\nTwo [link](/a) three\n\n- Item\n\n<Open>\n', toolbar }, { around })
    const dialog = page.getByRole('heading', { name: 'Edit' })
    const escape = async (closed, pane = editor.rich) => {
      if (closed) await expect(closed).toBeVisible()
      await editor.press('Escape')
      if (closed) await expect(closed).toBeHidden()
      await expect(dialog).toBeVisible()
      await expect(pane).toBeFocused()
    }
    await editor.caretAfter('three')
    await editor.idle({ within: 100 })
    expect((await editor.rich.boundingBox()).width).toBeGreaterThan(700)

    await editor.type(' /')
    await escape(ui.list)
    await editor.select('Two')
    await escape(ui.bubble)
    await editor.rich.getByText('link').click()
    await escape(page.getByRole('group', { name: 'Link' }))
    await editor.press('Mod+f')
    await expect(page.getByPlaceholder('Find')).toBeFocused()
    await escape(page.getByRole('search'))
    await ui.use('Outline')
    await page.locator('.rme-outline').getByRole('button', { name: 'One' }).focus()
    await escape(page.locator('.rme-outline'))
    await ui.tool(/error/).click()
    await page.locator('.rme-problems button').first().focus()
    await escape(page.locator('.rme-problems'))
    await editor.press('Alt+F10')
    await escape()
    await page.getByLabel('Note').focus()
    await escape()
    await editor.caretAfter('Item')
    await escape()
    await editor.press('Tab')
    await expect(ui.button('Done')).toBeFocused()

    await switchTo(editor, 'Raw')
    await editor.raw.click()
    await editor.press('Mod+f')
    await escape(page.locator('.cm-search'), editor.raw)
    await ui.tool('Rich').focus()
    await escape(undefined, editor.raw)
    await escape(undefined, editor.raw)
    await editor.press('Tab')
    await expect(ui.button('Done')).toBeFocused()

    await switchTo(editor, 'Rich')
    await editor.caretAfter('One')
    await editor.press('Escape')
    await expect(dialog).toBeHidden()
  })
}

test("the host's handlers hear only the keys that the editor has no use for", async ({ editor, page }) => {
  const around = ({ children }) => {
    const listen = (element) => element?.addEventListener('keydown', ({ key }) => heard.add(`DOM ${key}`))
    window.heard ??= new Set()
    return h('div', { ref: listen, onKeyDown: ({ key }) => heard.add(`React ${key}`) }, children)
  }
  await editor.mount({ defaultValue: 'One\n', defaultMode: 'split' }, { around })
  await editor.select('One', { within: editor.rich })
  await editor.press('Mod+b', 'Mod+s', 'Mod+z', 'F2')
  await editor.raw.click()
  await editor.press('Mod+i', 'Enter', 'Escape', 'Escape')
  const heard = await page.evaluate(() => [...heard].filter((name) => !/Control|Meta/.test(name)).sort())
  expect(heard).toEqual(['DOM Escape', 'DOM F2', 'React Escape', 'React F2'])
})

test("in a form in Radix's dialog, the header, its settings and a comment keep to themselves", async ({
  editor,
  page,
  ui,
  react,
}) => {
  test.skip(react === 18, 'Form actions are new in React 19.')
  await page.evaluate(() => host.loadLibraries())
  const around = ({ children }) => {
    window.heard ??= []
    const hear = (event) => heard.push(event.type ?? [...event])
    const form = h('form', { action: hear, onChange: hear }, children, h('button', null, 'Send'))
    const content = h(Dialog.Content, { 'aria-describedby': undefined }, h(Dialog.Title, null, 'Edit'), form)
    return h(Dialog.Root, { open: true, onOpenChange: () => heard.push('close') }, content)
  }
  const props = { name: 'body', autoFocus: true, author: 'Bo', threads: [], onThreadsChange() {} }
  await editor.mount({ ...props, defaultValue: '---\ntitle: Kiln\n---\n\nText\n' }, { around })
  await expect(editor.rich).toBeFocused()
  await editor.idle({ within: 100 })
  await editor.select('Text')
  await editor.press('Mod+Alt+m')
  await expect(page.locator('.rme textarea:focus')).toBeVisible()
  await editor.type('Why?')
  await editor.press('Escape')
  await ui.button('Page settings').click()
  await page.getByRole('dialog', { name: 'Page settings' }).getByRole('textbox').first().focus()
  await editor.press('Escape')
  const title = page.getByRole('textbox', { name: 'Title', exact: true })
  await title.click()
  await editor.press('End', 's', 'Escape')
  await ui.button('Send').click()
  await expect.poll(() => page.evaluate(() => heard)).toEqual([[['body', '---\ntitle: Kilns\n---\n\nText\n']]])
  await expect(title).toHaveValue('Kilns')
})
