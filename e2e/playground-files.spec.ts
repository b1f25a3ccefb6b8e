import { AxeBuilder } from '@axe-core/playwright'
import iconv from 'iconv-lite'
import { createHash } from 'node:crypto'
import { chmodSync, existsSync, realpathSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from './support/index.ts'

async function edit(playground, after, typed) {
  await playground.caretAfter(after)
  await playground.type(typed)
  await expect(playground.status).toHaveText('Unsaved')
}

test.describe('a file is saved as it was spelled', () => {
  const files = [
    ['a BOM', 'bom.md', 'utf8', '\uFEFF', '\n'],
    ['UTF-16 and CRLF', 'NOTES.MD', 'utf16le', '\uFEFF', '\r\n'],
    ['big-endian UTF-16 with no BOM', 'wide.mdx', 'utf16be', '', '\n'],
    ['Windows-1252', 'à la carte/menú 1.md', 'win1252', '', '\r\n'],
    ['CR', 'old.md', 'utf8', '', '\r'],
  ]
  for (const [name, path, charset, mark, eol] of files) {
    test(`with ${name}`, async ({ playground }) => {
      const bytes = (price) => iconv.encode(`${mark}# “Café”${eol}${eol}Costs ${price}${eol}`, charset)
      await playground.open({ [path]: bytes('€5') })
      await expect(playground.rich.getByRole('heading')).toHaveText('“Café”')
      await edit(playground, '€5', '0')
      await playground.save()
      expect(playground.readBytes()).toEqual(bytes('€50'))
    })
  }

  test('when it is empty', async ({ playground }) => {
    await playground.open('')
    expect(await playground.save()).toBe('')
    await playground.rich.click()
    await playground.type('First words')
    expect((await playground.save()).trimEnd()).toBe('First words')
  })
})

test('a character that the encoding lacks is named, and UTF-8 is offered', async ({ playground, page }) => {
  const original = iconv.encode('Café\n', 'win1252')
  await playground.open({ 'page.md': original })
  await expect(page.getByText('read and saved as Windows-1252')).toBeVisible()
  await edit(playground, 'Café', ' Ω')
  await playground.saveButton.click()
  await expect(page.getByRole('alert')).toContainText('Windows-1252, which has no “Ω” (line 1)')
  expect(playground.readBytes()).toEqual(original)

  await page.getByRole('button', { name: 'Save as UTF-8' }).click()
  await expect(playground.status).toHaveText('Saved')
  expect(playground.read()).toBe('Café Ω\n')
})

test('a file that is not text says so', async ({ playground, page }) => {
  await playground.open({ 'a.md': 'A\n', 'broken.md': Buffer.of(0xff, 0xfe, 0x61) })
  await page.getByRole('link', { name: 'Broken' }).click()
  await expect(page.getByRole('alert')).toContainText('is not valid UTF-16LE')
})

test.describe('a file that changed on disk under unsaved work', () => {
  const conflict = (page) => page.getByRole('group', { name: /^Conflict at line/ })
  const version = (page, name) => conflict(page).getByRole('group', { name })

  test.beforeEach(async ({ playground }) => {
    await playground.open('Same\n\nCosts five euros\n\nEnd\n')
    await playground.select('five')
    await playground.type('six')
    await expect(playground.status).toHaveText('Unsaved')
  })

  test('is merged with it, with no question', async ({ playground, page }) => {
    playground.write('page.md', 'Same as ever\n\nCosts five euros a month\n\nEnd\n')
    await expect(playground.rich.locator('p')).toHaveText(['Same as ever', 'Costs six euros a month', 'End'])
    await playground.type('ty')
    await expect(conflict(page)).toHaveCount(0)
    expect(await playground.save()).toBe('Same as ever\n\nCosts sixty euros a month\n\nEnd\n')
  })

  test('has a true conflict shown in place, also after a reload, and is not saved until then', async ({
    playground,
    page,
  }) => {
    const theirs = 'Same\n\nCosts ten euros\n\nThe end\n'
    playground.write('page.md', theirs)
    await expect(playground.rich.locator('p:has-text("Costs six") + * .conflict')).toBeVisible()
    await playground.caretAfter('Same')
    await playground.type(' here')
    await playground.saveButton.click()
    await expect(page.getByText('First choose a version')).toBeVisible()
    expect(playground.read()).toBe(theirs)

    await playground.reopen()
    await expect(version(page, 'Yours').locator('mark')).toHaveText('six')
    await expect(version(page, 'On disk').locator('mark')).toHaveText('ten')
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
    await playground.screenshot('conflict')
    await page.getByRole('button', { name: 'Use the disk’s' }).click()
    await expect(playground.rich).toContainText('Costs ten euros')
    await playground.press('Mod+z')
    expect(await playground.save()).toBe('Same here\n\nCosts six euros\n\nThe end\n')
  })

  test('is asked about again when it changes while the writer chooses, also in raw mode', async ({
    playground,
    page,
  }) => {
    await page.getByRole('button', { name: 'Raw', exact: true }).click()
    playground.write('page.md', 'Same\n\nCosts ten euros\n\nEnd\n')
    await expect(version(page, 'On disk')).toContainText('ten')
    playground.write('page.md', 'Same\n\nCosts twelve euros\n\nEnd\n')
    await expect(version(page, 'On disk')).toContainText('twelve')
    await page.getByRole('button', { name: 'Keep mine' }).click()
    expect(await playground.save()).toBe('Same\n\nCosts six euros\n\nEnd\n')
  })

  test('or was renamed, takes the work along', async ({ playground, page }) => {
    renameSync(join(playground.folder, 'page.md'), join(playground.folder, 'prices.md'))
    await expect(page.getByRole('link', { name: 'Prices unsaved' })).toHaveAttribute('aria-current', 'page')
    playground.path = 'prices.md'
    expect(await playground.save()).toBe('Same\n\nCosts six euros\n\nEnd\n')
  })

  test('or was deleted, is made again only when the writer says so', async ({ playground, page }) => {
    const file = join(playground.folder, 'page.md')
    rmSync(file)
    await playground.reopen()
    await playground.saveButton.click()
    await expect(page.getByRole('dialog', { name: 'The file is gone' })).toBeVisible()
    expect(existsSync(file)).toBe(false)
    await page.getByRole('button', { name: 'Save it again' }).click()
    await expect(playground.status).toHaveText('Saved')
    expect(playground.read()).toBe('Same\n\nCosts six euros\n\nEnd\n')
  })
})

test('a page with no unsaved work follows the disk', async ({ playground, page }) => {
  await playground.open('Old\n')
  playground.write('page.md', 'New\n')
  playground.write('added.md', '')
  await expect(playground.rich).toHaveText('New')
  await expect(page.getByRole('link', { name: 'Added' })).toBeVisible()
})

test('a failed save says why and keeps the text', async ({ playground, page }) => {
  await playground.open('One\n')
  await edit(playground, 'One', ' two')
  chmodSync(join(playground.folder, 'page.md'), 0o444)
  await playground.saveButton.click()
  await expect(page.getByRole('alert')).toContainText('The file is read-only.')
  await expect(playground.status).toHaveText('Not saved')

  chmodSync(join(playground.folder, 'page.md'), 0o644)
  await page.route('**/api/**', (route) => route.abort())
  await playground.saveButton.click()
  await expect(page.getByRole('alert')).toContainText('server does not answer')

  await page.unroute('**/api/**')
  expect(await playground.save()).toBe('One two\n')
  await expect(page.getByRole('alert')).toBeHidden()
})

test('what is typed during a slow save stays unsaved, and a second save waits its turn', async ({
  playground,
  page,
}) => {
  await playground.open('One\n')
  let release, released
  const hold = () => (released = new Promise((resolve) => (release = resolve)))
  hold()
  await page.route('**/api/page?*', (route) => released.then(() => route.continue()))
  await edit(playground, 'One', ' two')
  await playground.press('Mod+s')
  await expect(playground.status).toHaveText('Saving…')
  await playground.type(' three')
  release()
  await expect(playground.status).toHaveText('Unsaved')
  expect(playground.read()).toBe('One two\n')

  hold()
  await playground.press('Mod+s')
  await expect(playground.status).toHaveText('Saving…')
  await playground.type(' four')
  await playground.press('Mod+s')
  release()
  await expect(playground.status).toHaveText('Saved')
  expect(playground.read()).toBe('One two three four\n')
})

test('unsaved work outlives a visit to another page and a reload, until it is discarded', async ({
  playground,
  page,
}) => {
  await playground.open({ 'first.md': 'One\n', 'second.md': 'Two\n' })
  await edit(playground, 'One', ' more')
  await page.getByRole('link', { name: 'Second' }).click()
  await edit(playground, 'Two', ' more')
  await playground.reopen()
  await expect(playground.rich).toHaveText('Two more')
  await expect(page.getByText('were restored')).toBeVisible()

  await page.getByRole('button', { name: 'Discard changes' }).click()
  await page.getByRole('button', { name: 'Discard', exact: true }).click()
  await expect(playground.rich).toHaveText('Two')
  await page.getByRole('link', { name: 'First unsaved' }).click()
  await expect(playground.rich).toHaveText('One more')
  expect(await playground.save()).toBe('One more\n')
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([])
})

test('a draft in the form that browsers already hold is restored, and saved', async ({ playground, page }) => {
  await playground.open('One\n')
  const version = createHash('sha256').update('One\n').digest('hex')
  const stored = [
    `draft:${realpathSync(playground.folder)}:page.md`,
    `{"text":"One more\\n","encoding":"UTF-8","version":"${version}"}`,
  ]
  await page.evaluate(([key, draft]) => localStorage.setItem(key, draft), stored)
  await playground.reopen()
  expect(await playground.save()).toBe('One more\n')
})

test("when the browser's storage is full, leaving asks first", async ({ playground, page }) => {
  await playground.open('One\n')
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(size, 'x'.repeat(size))
      } catch {}
    }
  })
  await edit(playground, 'One', ' two')
  const asked = page.waitForEvent('dialog')
  await page.evaluate(() => void setTimeout(() => location.reload()))
  await (await asked).dismiss()
  expect(await playground.save()).toBe('One two\n')
})
