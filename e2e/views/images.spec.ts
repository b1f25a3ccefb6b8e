import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const button = (page, name) => page.getByRole('button', { name, exact: true })
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
)

/** An upload that ends when the test says so, through `window.uploads`. */
const uploadImage = (file, options) =>
  new Promise((resolve, reject) => (window.uploads ??= []).push({ file, resolve, reject, ...options }))

async function drop(page, target, names) {
  const dataTransfer = await page.evaluateHandle((all) => {
    const data = new DataTransfer()
    for (const name of all) data.items.add(new File(['x'], name, { type: 'image/png' }))
    return data
  }, names)
  const { x, y, width, height } = await target.boundingBox()
  await target.dispatchEvent('drop', { dataTransfer, clientX: x + width - 2, clientY: y + height / 2 })
}

test.describe('an upload', () => {
  test('shows its progress, and only its final address is ever saved', async ({ editor, page }) => {
    await editor.mount({ value: 'Before\n', uploadImage })
    await editor.caretAfter('Before')
    await editor.press('Enter')
    await editor.paste({ png: PNG })
    await expect(page.getByText('Uploading image.png')).toBeVisible()
    await page.evaluate(() => uploads[0].onProgress(0.4))
    await expect(page.getByRole('progressbar')).toHaveJSProperty('value', 0.4)
    await editor.type('After')
    await editor.expectMarkdown('Before\n\nAfter\n')
    await page.evaluate(() => uploads[0].resolve('up.png'))
    await editor.expectMarkdown('Before\n\n![](up.png)\n\nAfter\n')
    await expect(page.getByRole('progressbar')).toHaveCount(0)
    expect((await editor.changes()).join()).not.toMatch(/blob:|data:/)
    await editor.press('Mod+z')
    await editor.expectMarkdown('Before\n\nAfter\n')
  })

  test('is cancelled', async ({ editor, page }) => {
    await editor.mount({ value: 'Text\n', uploadImage })
    await drop(page, page.getByText('Text', { exact: true }).last(), ['a.png'])
    await button(page, 'Cancel').click()
    expect(await page.evaluate(() => (uploads[0].resolve('late.png'), uploads[0].signal.aborted))).toBe(true)
    await expect(page.locator('.rme-upload')).toHaveCount(0)
    expect(await editor.changes()).toEqual([])
  })

  test('says why it failed, and is tried again', async ({ editor, page }) => {
    await editor.mount({ value: 'Van\n', uploadImage })
    await drop(page, page.getByText('Van'), ['a.png'])
    await page.evaluate(() => uploads[0].reject(new Error('The file is too large.')))
    await expect(page.getByRole('alert')).toHaveText('a.png was not uploadedThe file is too large.')
    expect(await editor.calls('onError')).toHaveLength(1)
    await button(page, 'Try again').click()
    await page.evaluate(() => uploads[1].resolve('blob:http://localhost/1'))
    await expect(page.getByRole('alert')).toContainText('no address that can be saved')
    await button(page, 'Try again').click()
    await page.evaluate(() => uploads[2].resolve('a.png'))
    await editor.expectMarkdown('Van\n\n![](a.png)\n')
  })

  test('of several files keeps their order', async ({ editor, page }) => {
    await editor.mount({ value: 'Van\n\nEnd\n', uploadImage })
    await drop(page, page.getByText('Van'), ['a.png', 'b.png', 'c.png'])
    for (const index of [1, 2, 0]) await page.evaluate((i) => uploads[i].resolve(uploads[i].file.name), index)
    await editor.expectMarkdown('Van\n\n![](a.png)\n\n![](b.png)\n\n![](c.png)\n\nEnd\n')
  })

  test('takes an image that pasted HTML holds as data', async ({ editor }) => {
    await editor.mount({ value: '', uploadImage: async (file) => `${file.size}-${file.name}` })
    await editor.rich.click()
    await editor.paste({
      html: `<p>Van</p><p><img alt="A van" src="data:image/png;base64,${PNG.toString('base64')}"></p>`,
    })
    await editor.expectMarkdown(`Van\n\n![A van](${PNG.length}-image.png)\n`)
  })

  test('replaces an image’s file, and keeps the rest', async ({ editor, page }) => {
    await editor.mount({ value: '![Van](old.png)\n', uploadImage: async (file) => file.name })
    await page.getByAltText('Van').click()
    const chooser = page.waitForEvent('filechooser')
    await button(page, 'Replace with a file').click()
    await (await chooser).setFiles({ name: 'new.png', mimeType: 'image/png', buffer: PNG })
    await editor.expectMarkdown('![Van](new.png)\n')
  })

  test('for an image that is deleted meanwhile leaves the next image as it is', async ({ editor, page }) => {
    await editor.mount({ value: '![Van](van.png)![Bus](bus.png)\n', uploadImage })
    await page.getByAltText('Van').click()
    await editor.paste({ png: PNG })
    await expect(page.getByText('Uploading image.png')).toBeVisible()
    await editor.press('Backspace')
    await editor.expectMarkdown('![Bus](bus.png)\n')
    await page.evaluate(() => uploads[0].resolve('up.png'))
    await editor.expectMarkdown('![](up.png)\n\n![Bus](bus.png)\n')
  })

  test('says so when the host takes none', async ({ editor, page }) => {
    await editor.mount('Van\n')
    await drop(page, page.getByText('Van'), ['a.png'])
    await expect(page.getByRole('alert')).toContainText('by address only')
    await button(page, 'Dismiss').click()
    await editor.expectMarkdown('Van\n')
  })
})

test('the toolbar asks for an address or a file', async ({ editor, page }) => {
  await editor.mount({ value: '', uploadImage: async (file) => file.name })
  const chooser = page.waitForEvent('filechooser')
  await button(page, 'Image').click()
  await expect(page.getByRole('textbox', { name: 'Address' })).toBeFocused()
  await button(page, 'Upload a file').click()
  await (await chooser).setFiles({ name: 'van.png', mimeType: 'image/png', buffer: PNG })
  await editor.expectMarkdown('![](van.png)\n')
})

test('the toolbar asks for an address when the host takes no files', async ({ editor, page }) => {
  await editor.mount('')
  await button(page, 'Image').click()
  await expect(page.getByLabel('Address')).toBeFocused()
  await editor.type('van.png')
  await editor.press('Tab')
  await editor.type('A van\n')
  await editor.expectMarkdown('![A van](van.png)\n')
})

test('an image is resized by a handle, in one step', async ({ editor, page }) => {
  const text = '<Image src="van.png" alt="Van" width="200px" />\n'
  await editor.mount(text)
  await expect(page.locator('.rme-image')).toHaveAttribute('data-state', 'loaded')
  const { x, y, height } = await page.locator('.rme-image-handle').last().boundingBox()
  await page.mouse.move(x + 10, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x + 110, y + height / 2, { steps: 4 })
  await page.mouse.up()
  await editor.expectMarkdown(text.replace('200px', '300px'))
  await editor.press('Mod+z')
  await editor.expectMarkdown(text)
  await expect(page.getByAltText('Van')).toHaveCSS('width', '200px')
})

test('an image is aligned, and given a border and a caption', async ({ editor, page }) => {
  await editor.mount('![Van](van.png)\n')
  await page.getByAltText('Van').click()
  await button(page, 'Align center').click()
  await button(page, 'Border').click()
  await editor.expectMarkdown('<Image src="van.png" alt="Van" align="center" border={true} />\n')
  await button(page, 'Caption').click()
  await editor.type('At noon')
  await editor.expectMarkdown('<Image src="van.png" alt="Van" align="center" border={true}>\n  At noon\n</Image>\n')
})

test('alt text and width are set with the keyboard alone', async ({ editor, page }) => {
  await editor.mount('See ![](van.png)\n')
  await editor.caretAfter('See ')
  await editor.press('ArrowRight', 'Alt+Enter')
  await expect(page.getByLabel('Alt text')).toBeFocused()
  await editor.type('A red van')
  await editor.expectMarkdown('See ![A red van](van.png)\n')
  await editor.press('Tab', 'Tab', 'Tab')
  await editor.type('wide')
  await expect(page.getByRole('alert')).toHaveText('Give a width such as 320px or 50%.')
  await editor.press('Mod+a')
  await editor.type('50%\n')
  await editor.expectMarkdown('See <Image src="van.png" alt="A red van" width="50%" />\n')
  await expect(editor.rich).toBeFocused()
})

test('an image that refers to a definition keeps its address when it is aligned', async ({ editor, page }) => {
  await editor.mount('![Van][v]\n\n[v]: van.png\n')
  await page.getByAltText('Van').click()
  await button(page, 'Align right').click()
  await editor.expectMarkdown('<Image src="van.png" alt="Van" align="right" />\n\n[v]: van.png\n')
})

test('resolveImageUrl changes what is shown, not what is saved', async ({ editor, page }) => {
  await editor.mount({ value: '![Van](van.png) ![Depot](missing.png)\n', resolveImageUrl: (src) => `/files/${src}` })
  await expect(page.getByAltText('Van')).toHaveAttribute('src', '/files/van.png')
  await expect(page.getByText('Depot')).toBeVisible()
  await editor.expectMarkdown('![Van](van.png) ![Depot](missing.png)\n')
})
