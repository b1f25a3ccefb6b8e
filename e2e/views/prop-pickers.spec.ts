import { expect, project, test } from '../menus/support.ts'
import { expectAccessible } from '../shell/controls.ts'

test.use({ keepPage: true })

test('an icon, a page and an image are picked, by keyboard too', async ({ editor, page, ui }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  const value = '![Depot](/depot.png)\n\n<Promo icon="fad fa-book" href="" image="">\n  Text\n</Promo>\n'
  await ui.open({ value, searchPages: project.searchPages, uploadImage: async (file) => `/files/${file.name}` })
  await editor.caretAfter('Text')
  await editor.press('Alt+Enter')
  await expect(page.getByRole('textbox', { name: 'icon' })).toBeFocused()
  await editor.press('Tab', 'Enter')
  await editor.type('rocke')
  await expectAccessible(page)
  await editor.press('Enter')
  await expect(ui.button('Choose icon')).toBeFocused()

  await ui.button('Choose href').click()
  await editor.type('web')
  await expect(ui.options).toHaveText([/Webhooks/])
  await editor.press('Enter')
  await ui.button('Choose image').click()
  await expectAccessible(page)
  await ui.button('Depot').click()
  const picked = value.replace('fa-book" href="" image=""', 'fa-rocket" href="doc:webhooks" image="/depot.png"')
  await editor.expectMarkdown(picked)

  await ui.button('Choose image').click()
  const chooser = page.waitForEvent('filechooser')
  await ui.button('Upload a file').click()
  await (await chooser).setFiles({ name: 'van.png', mimeType: 'image/png', buffer: Buffer.from('') })
  await editor.expectMarkdown(picked.replace('image="/depot.png"', 'image="/files/van.png"'))
})

test('a prop on a component’s card is clicked and edited', async ({ editor, page, ui }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  const value = '<Plan name="Basic" seats={3} />\n\nSend <Pill method="GET" /> first.\n'
  await ui.open(value)
  await expectAccessible(page)
  await ui.button('name Basic').click()
  await expect(page.getByRole('textbox', { name: 'name' })).toBeFocused()
  await editor.press('End')
  await editor.type(' plan\n')
  await expect(editor.rich).toBeFocused()
  await ui.button('method GET').click()
  await page.getByRole('textbox', { name: 'method' }).fill('PUT')
  await expect(ui.button('method PUT')).toBeVisible()
  await editor.expectMarkdown(value.replace('Basic', 'Basic plan').replace('GET', 'PUT'))
})
