// The playground on a ReadMe project: the sidebar, links, moves and review.
import { AxeBuilder } from '@axe-core/playwright'
import { execFileSync } from 'node:child_process'
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from './support/index.ts'

test.use({ isSamples: false })

const page = (title, body, more = '') => `---\ntitle: ${title}\n${more}---\n${body}\n`
const API = { openapi: '3.0.0', paths: { '/parcels/{id}': { get: { operationId: 'get', summary: 'Read a parcel' } } } }
const PROJECT = {
  'docs/Start/welcome.md': page('Welcome', 'See [the limits](doc:limits#bursts).\n\n<Hours />'),
  'docs/Start/limits.md': page('Rate limits', 'Sixty calls a minute.\n\n## Bursts\n\nTen at once.'),
  'docs/Start/beta.md': page('Beta', 'Soon', 'hidden: true\n'),
  'docs/Start/_order.yaml': '- welcome\n- limits\n- beta\n',
  'docs/Billing/invoices.md': page('Invoices', 'Sent monthly.'),
  'docs/_order.yaml': '- Start\n- Billing\n',
  'custom_blocks/Hours.md': '---\nname: Hours\n---\nOpen on weekdays.\n',
  'reference/api.json': JSON.stringify(API),
  'reference/Parcels/get.md': page('Get one', 'Body', 'api:\n  file: api.json\n  operationId: get\n'),
}

const tree = (tab) => tab.getByRole('navigation', { name: 'Pages' })
const link = (tab, name) => tree(tab).getByRole('link', { name })
const expectAccessible = async (tab) => expect((await new AxeBuilder({ page: tab }).analyze()).violations).toEqual([])

test('the sidebar, links, search and problems lead to places in pages', async ({ playground, page: tab }) => {
  await playground.open(PROJECT)
  await expect(tree(tab).getByRole('link')).toHaveText([
    'Welcome',
    'Rate limits',
    'Beta',
    'Invoices',
    'Get oneGET',
    'Hours',
  ])
  await expect(link(tab, 'Beta hidden')).toBeVisible()
  await expect(playground.rich).toContainText('Open on weekdays.')
  await expectAccessible(tab)

  // Links are followed once the editor's menus have loaded, which their dialog shows.
  await playground.caretAfter('the lim')
  await playground.press('Mod+k')
  await expect(tab.getByRole('dialog', { name: 'Link' })).toBeVisible()
  await playground.press('Escape')
  await playground.rich.getByText('the limits').click({ modifiers: ['ControlOrMeta'] })
  await expect(playground.rich).toContainText('Sixty calls')
  await expect(playground.rich).toBeFocused()
  await playground.type('Short ')
  await expect(playground.rich.getByRole('heading', { level: 2 })).toHaveText('Short Bursts')
  await tab.getByRole('button', { name: 'Pages that link here' }).click()
  await expect(tab.getByRole('dialog').getByRole('link')).toHaveText([/^WelcomeSee \[the limits\]/])
  await playground.press('Escape')

  playground.path = 'docs/Start/limits.md'
  await playground.save()
  await tab.getByRole('button', { name: 'Problems 1' }).click()
  await tab.getByRole('link', { name: /bursts.*Line 4/i }).click()
  await expect.poll(() => tab.evaluate(() => String(getSelection()))).toBe('the limits')
  await expect(tab.getByRole('main').getByRole('button', { name: /1 (error|warning|problem)/ })).toBeVisible()
  await expectAccessible(tab)

  await tab.getByLabel('Search pages').fill('MONTHLY')
  await tab.getByRole('link', { name: 'Invoices Sent monthly' }).click()
  await expect.poll(() => tab.evaluate(() => String(getSelection()))).toBe('monthly')
  await tab.getByRole('button', { name: 'Raw', exact: true }).click()
  await tab.getByLabel('Search pages').fill('sixty')
  await tab.getByRole('link', { name: 'Rate limits Sixty calls' }).click()
  await expect(playground.raw).toContainText('Ten at once')
  await expect.poll(() => tab.evaluate(() => String(getSelection()))).toBe('Sixty')
  await tab.getByLabel('Search pages').clear()
  await tab.getByRole('button', { name: 'Pages', exact: true }).click()
  await link(tab, 'Get one').click()
  await expect(tab.getByRole('region', { name: 'API operation' })).toContainText('GET /parcels/{id} Read a parcel')
})

test('a rename takes unsaved work along, and changes the links in other unsaved work', async ({
  playground,
  page: tab,
}) => {
  await playground.open(PROJECT)
  await playground.caretAfter('See')
  await playground.type(' also')
  await link(tab, 'Rate limits').click()
  await playground.caretAfter('Sixty')
  await playground.type('-one')
  await link(tab, 'Rate limits').press('F2')
  await playground.type('quotas\n')
  await expect(tab.getByRole('status', { name: 'Message' })).toContainText('Links were changed in 1 other page')

  await playground.reopen()
  playground.path = 'docs/Start/quotas.md'
  expect(await playground.save()).toBe(PROJECT['docs/Start/limits.md'].replace('Sixty', 'Sixty-one'))
  await link(tab, 'Welcome unsaved').click()
  await expect(playground.rich).toContainText('See also')
  playground.path = 'docs/Start/welcome.md'
  expect(await playground.save()).toContain('See also [the limits](doc:quotas#bursts).')
})

test('pages are made, and moved by dragging and by keys', async ({ playground, page: tab }) => {
  await playground.open(PROJECT)
  await link(tab, 'Welcome').press('Alt+ArrowDown')
  await expect(tree(tab).getByRole('link').nth(1)).toHaveText('Welcome')
  await playground.press('Alt+ArrowDown')
  await expect(tree(tab).getByRole('link').nth(2)).toHaveText('Welcome')
  expect(playground.read('docs/Start/_order.yaml')).toBe('- limits\n- beta\n- welcome\n')

  await link(tab, 'Welcome').dragTo(link(tab, 'Invoices'))
  await expect(tab.getByRole('main').getByText('docs/Billing/invoices/welcome.md')).toBeVisible()
  await tab.getByRole('button', { name: 'Undo', exact: true }).last().click()
  await expect(tab.getByRole('main').getByText('docs/Start/welcome.md')).toBeVisible()
  await link(tab, 'Beta').dragTo(link(tab, 'Rate limits'), { targetPosition: { x: 40, y: 2 } })
  await expect.poll(() => playground.read('docs/Start/_order.yaml')).toBe('- beta\n- limits\n- welcome\n')

  await tab.getByRole('button', { name: 'Actions for Billing' }).press('Enter')
  await expect(tab.getByRole('menuitem', { name: 'New page inside' })).toBeFocused()
  await playground.press('Enter')
  await expect(tab.getByRole('dialog').getByLabel('Title')).toBeFocused()
  await playground.type('Tax: what’s due\n')
  await expect(link(tab, 'Tax: what’s due')).toHaveAttribute('aria-current', 'page')
  expect(playground.read('docs/Billing/tax-whats-due.md')).toBe('---\ntitle: "Tax: what’s due"\n---\n')
})

test('a deleted page comes back with its unsaved work', async ({ playground, page: tab }) => {
  await playground.open(PROJECT)
  await playground.caretAfter('See')
  await playground.type(' also')
  await link(tab, 'Welcome').press('Delete')
  await tab.getByRole('button', { name: 'Delete', exact: true }).click()
  await expect(playground.rich).toContainText('Sixty calls')
  expect(existsSync(join(playground.folder, playground.path))).toBe(false)

  await playground.reopen()
  await expect(link(tab, 'Welcome unsaved')).toBeVisible()
  await tab.getByRole('button', { name: 'Deleted pages' }).click()
  await tab.getByRole('button', { name: 'Restore Welcome' }).click()
  await expect(playground.rich).toContainText('See also')
  expect(await playground.save()).toBe(PROJECT[playground.path].replace('See', 'See also'))
  expect(playground.read('docs/Start/_order.yaml')).toBe(PROJECT['docs/Start/_order.yaml'])
})

test('a branch is reviewed against another', async ({ playground, page: tab }) => {
  const git = (...words) => execFileSync('git', ['-c', 'commit.gpgsign=false', ...words], { cwd: playground.folder })
  for (const [path, text] of Object.entries(PROJECT)) playground.write(path, text)
  git('init', '--quiet', '--initial-branch=main')
  git('config', 'user.name', 'Test Writer')
  git('config', 'user.email', 'writer@example.com')
  git('add', '.')
  git('commit', '--quiet', '--message=First')
  rmSync(join(playground.folder, 'docs/Start/beta.md'))
  await playground.open({ 'docs/Billing/invoices.md': page('Invoices', 'Sent weekly.') })

  await tab.getByRole('button', { name: 'Review' }).click()
  await expect(tab.getByText('as Test Writer')).toBeVisible()
  await tab.getByLabel('Compare with a branch').fill('main')
  await playground.press('Enter')
  const differing = tab.getByRole('group', { name: 'Pages that differ' }).getByRole('link')
  await expect(differing).toHaveText(['Invoices Changed', 'Beta Deleted'])
  await expect(tab.getByText('1 change since main')).toBeVisible()
  await expect(tab.getByRole('main').locator('del')).toContainText('monthly')
  await playground.screenshot('review')
  await differing.last().click()
  await expect(playground.rich).toContainText('Soon')
  await expectAccessible(tab)
})

test('a suggestion is stored beside the page, and is proposed again if its acceptance is discarded', async ({
  playground,
  page: tab,
}) => {
  const file = '.readme-editor/review/page.md.json'
  const proposals = () => existsSync(join(playground.folder, file)) && JSON.parse(playground.read(file)).proposals
  await tab.route('**/api/git?*', (route) => route.fulfill({ json: { revisions: [] } }))
  await playground.open('Sixty calls\n')
  await tab.getByRole('button', { name: 'Suggest edits' }).click()
  await playground.type('Second Writer\n')
  await expect(tab.getByRole('group', { name: 'Proposals' })).toContainText('Suggesting')
  await expect(playground.rich).toHaveAttribute('contenteditable', 'true')
  await playground.caretAfter('calls')
  await playground.type(' a minute')
  const suggested = [{ author: 'Second Writer', base: 'Sixty calls\n', markdown: 'Sixty calls a minute\n' }]
  await expect.poll(proposals).toMatchObject(suggested)
  expect(await playground.save()).toBe('Sixty calls\n')

  await tab.getByRole('button', { name: 'Suggest edits' }).click()
  await playground.reopen()
  await tab.getByRole('button', { name: 'Accept all' }).click()
  await expect.poll(proposals).toBe(false)
  await playground.reopen()
  await tab.getByRole('button', { name: 'Discard changes' }).click()
  await tab.getByRole('button', { name: 'Discard', exact: true }).click()
  await expect.poll(proposals).toMatchObject(suggested)
  await tab.getByRole('button', { name: 'Accept all' }).click()
  expect(await playground.save()).toBe('Sixty calls a minute\n')
})

test('a half-typed comment is not dropped unasked, and a sent one is signed and stored', async ({
  playground,
  page: tab,
}) => {
  await tab.route('**/api/git?*', (route) => route.fulfill({ json: { revisions: [] } }))
  await playground.open({ 'page.md': 'Sixty calls\n', 'other.md': 'Other\n' })
  await playground.select('Sixty')
  await tab.getByRole('toolbar', { name: 'Editor toolbar' }).getByRole('button', { name: 'Add comment' }).click()
  const field = tab.getByRole('textbox', { name: /comment/i })
  await field.fill('Per key?')
  const asked = tab.waitForEvent('dialog').then((dialog) => dialog.dismiss())
  await link(tab, 'Other').click()
  await asked
  await field.press('ControlOrMeta+Enter')
  await tab.getByLabel('Your name').fill('Second Writer')
  await playground.press('Enter')
  await expect(tab.getByRole('main')).toContainText('Second Writer')
  await link(tab, 'Other').click()
  await expect(() => {
    expect(JSON.parse(playground.read('.readme-editor/review/page.md.json')).threads).toMatchObject([
      { anchor: { exact: 'Sixty' }, comments: [{ author: 'Second Writer', body: 'Per key?' }] },
    ])
  }).toPass({ timeout: 10_000 })
})

test("a window with no unsaved work leaves another's draft alone", async ({ playground, page: tab, context }) => {
  await playground.open('One\n')
  const other = await context.newPage()
  await other.goto(tab.url())
  await expect(other.locator('.ProseMirror')).toHaveText('One')
  await playground.caretAfter('One')
  await playground.type(' more')
  await expect(link(other, 'Page unsaved')).toBeVisible()
  await tab.goto('about:blank')

  playground.write('page.md', 'Zero\n\nOne\n')
  await expect(other.locator('.ProseMirror')).toContainText('Zero')
  await other.close()
  await tab.goto(playground.url)
  await expect(playground.rich).toContainText('Zero')
  expect(await playground.save()).toBe('Zero\n\nOne more\n')
})
