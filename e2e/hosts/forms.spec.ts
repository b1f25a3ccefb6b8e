import { expect, test } from '../menus/support.ts'
import { switchTo } from '../shell/controls.ts'

test.use({ keepPage: true })

test("a form's action gets the page and nothing else, and its reset changes nothing", async ({
  editor,
  page,
  ui,
  react,
}) => {
  test.skip(react === 18, 'Form actions are new in React 19.')
  const around = ({ children }) => {
    window.heard ??= []
    const hear = ({ type }) => heard.push(type)
    const listen = (form) => ['input', 'change'].forEach((type) => form?.addEventListener(type, hear))
    const action = (data) => void heard.push([...data])
    return h('form', { ref: listen, action, onChange: hear, onInput: hear }, children, h('button', null, 'Send'))
  }
  const value = '<Accordion title="Firing">\r\n  Slowly\r\n</Accordion>\r\n\r\n- [x] lid\r\n- [ ] base\r\n\r\nEnd\r\n'
  // These stand for a panel that knows nothing of the host's form.
  const toolbar = () => [
    h('input', { key: 1, name: 'note', required: true, 'aria-label': 'Note' }),
    h(
      'form',
      { key: 2, onSubmit: (event) => (event.preventDefault(), (window.isOwnSent = true)) },
      h('input', { 'aria-label': 'Own' }),
    ),
  ]
  await editor.mount({ defaultValue: value, name: 'body', toolbar }, { around })
  await page.getByRole('checkbox').last().click()
  await page.getByLabel('Note').press('Enter')
  await page.getByLabel('Own').fill('a')
  await editor.press('Enter')
  expect(await page.evaluate(() => window.isOwnSent)).toBe(true)
  await editor.select('End')
  await editor.press('Mod+k')
  await expect(page.getByRole('dialog')).toBeVisible()
  await editor.type('/end\n')
  await switchTo(editor, 'Split')
  await editor.raw.click()
  await editor.press('Mod+f')
  await editor.type('lid')

  await ui.button('Send').click()
  const sent = value.replace('[ ]', '[x]').replace('End', '[End](/end)')
  await expect.poll(() => page.evaluate(() => heard)).toEqual([[['body', sent]]])
  await editor.idle({ within: 100 })
  await expect(page.getByRole('checkbox', { name: 'Done', checked: true })).toHaveCount(2)
  await expect(page.locator('.cm-search input').first()).toHaveValue('lid')
  await page.getByRole('textbox', { name: 'Title' }).click()
  await editor.press('End')
  await editor.type('s')
  expect(await page.evaluate(() => new FormData(document.forms[0]).get('body'))).toBe(sent.replace('Firing', 'Firings'))
})

test('in a label and a fieldset, it is named, required and disabled as any field is', async ({ editor, page, ui }) => {
  const around = ({ children }) =>
    h(
      'form',
      { onSubmit: (event) => (event.preventDefault(), (window.sent = [...new FormData(event.target)])) },
      h('fieldset', null, h('label', null, h('span', null, 'Body'), children)),
      h('button', null, 'Send'),
    )
  await editor.mount({ name: 'body', required: true }, { around })
  const send = async () => (await ui.button('Send').click(), page.evaluate(() => window.sent))
  expect(await send()).toBeUndefined()
  await editor.type('One')
  await page.locator('#outside').click()
  await page.getByRole('textbox', { name: 'Body' }).click()
  await editor.type(' two')
  await page.locator('#outside').click()
  await page.getByText('Body').click()
  await editor.type('\n[ ] three')
  const value = 'One two\n\n- [ ] three\n'
  expect(await send()).toEqual([['body', value]])

  const expectDisabled = async () => {
    await expect(editor.rich).toHaveAttribute('aria-disabled', 'true')
    for (const target of [page.getByRole('checkbox'), ui.tool('Undo'), page.getByText('One')])
      await target.click({ force: true })
    await editor.type('x')
    expect([await send(), await editor.markdown()]).toEqual([[], value])
  }
  await page.locator('fieldset').evaluate((fieldset) => (fieldset.disabled = true))
  await expectDisabled()
  await page.locator('fieldset').evaluate((fieldset) => (fieldset.disabled = false))
  await editor.setProps({ disabled: true })
  await expectDisabled()
  await editor.screenshot('disabled')
  await editor.setProps({ disabled: false })
  await editor.caretAfter('two')
  await editor.type('!')
  await editor.expectMarkdown(value.replace('two', 'two!'))
})

test('React Hook Form validates it on leaving, focuses it on an error, and resets it', async ({ editor, page, ui }) => {
  await page.evaluate(() => host.loadLibraries())
  const around = () => {
    const { control, handleSubmit, reset } = hookForm.useForm({ defaultValues: { body: '' }, mode: 'onBlur' })
    const { field, fieldState } = hookForm.useController({
      control,
      name: 'body',
      rules: { required: 'Write something.' },
    })
    return h(
      'form',
      { onSubmit: handleSubmit((values) => ((window.sent = values), reset())) },
      h('label', { htmlFor: 'body' }, 'Page'),
      h(readmeEditor.ReadmeEditor, { ...field, id: 'body', autoFocus: true, 'aria-invalid': fieldState.invalid }),
      h('p', { id: 'error' }, fieldState.error?.message),
      h('button', null, 'Save'),
    )
  }
  await editor.mount('', { around })
  const text = page.getByRole('textbox', { name: 'Page' })
  await expect(text).toBeFocused()
  await editor.press('Mod+f')
  await page.getByPlaceholder('Find').press('Escape')
  await switchTo(editor, 'Raw')
  await expect(page.locator('#body')).toBeFocused()
  await editor.idle()
  await expect(page.locator('#error')).toBeEmpty()
  await page.locator('h1').click()
  await expect(text).toHaveAttribute('aria-invalid', 'true')
  await switchTo(editor, 'Rich')
  await ui.button('Save').click()
  await expect(text).toBeFocused()
  await editor.type('# Kilns')
  await ui.button('Save').click()
  await expect(text).toHaveText('')
  expect(await page.evaluate(() => sent)).toEqual({ body: '# Kilns\n' })
  await page.locator('label[for]').click()
  await expect(text).toBeFocused()
})
