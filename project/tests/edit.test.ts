import { describe, expect, test } from 'vitest'
import { readProject } from '../index.ts'
import { HOME, page, PLAIN, README } from './fixture.ts'

const REFUNDS = 'docs/Billing/invoices/refunds.md'
const INVOICES = 'docs/Billing/invoices/index.md'
const ORDER = 'docs/Start here/_order.yaml'

describe('renaming changes the slug in each address, and no other byte', () => {
  // `§` is where the slug has to change. A slug that is written out has to stay.
  test.each([
    'refunds [refunds](doc:§ "doc:refunds") [b](doc:§#a\\_b) [c](./§?x=1&amp;y) [d](§) [e](../docs/§/)',
    '[a](/docs/§) [b](/docs/invoices/§) <https://docs.example.com/docs/§> https://docs.example.com/docs/§#x.',
    '[a](https://other.example/docs/refunds) [b](ref:refunds) [c](doc:refunds-2) [c](doc:§) `[d](doc:refunds)`\n\n```\n[e](doc:refunds)\n```',
    '[a][r]\r\n\r\n> [r]:\r\n>   <doc:§>\r\n> "t"\r\n',
    '[doc:refunds](doc:§) [![](doc:x) `](doc:refunds)`](doc:§)',
    '<Card title="/docs/refunds" href = \'/docs/§\' />\n\n<Anchor href={"doc:§"}>a</Anchor>',
    '| a |\n| - |\n| [b](doc:§) |\n\n<Image src="chart.png" caption="&quot;[c](doc:§)&quot;" />',
    '[block:parameters]\n{"data":{"h-0":"\\u00e9\\n[a](doc:§)"},"cols":1,"rows":0}\n[/block]',
    '[block:html]\n{"html":"<a\\nhref=\\"/docs/§\\">refunds</a>"}\n[/block]',
    '<HTMLBlock>{`\n<a href="/docs/§">a</a>\n`}</HTMLBlock>',
  ])('%j', (body) => {
    const text = (slug) => `\uFEFF${page('Home', body.replaceAll('§', slug))}`
    expect(readProject({ ...README, [HOME]: text('refunds') }).rename(REFUNDS, 'returns')).toEqual({
      [HOME]: text('returns'),
      [REFUNDS]: null,
      'docs/Billing/invoices/returns.md': README[REFUNDS],
      'docs/Billing/invoices/_order.yaml': '- returns\n',
    })
  })

  test.each([
    ['slug: refunds # refunds', 'returns', 'slug: returns # refunds'],
    ["slug: 'refunds'", '404', "slug: '404'"],
    ['slug: refunds', '404', 'slug: "404"'],
    ['slug: >-\n        refunds', 'returns', 'slug: >-\n        returns'],
  ])('next with %j', (before, slug, after) => {
    const text = (line) => page('Home', '', `next:\n  pages:\n    - type: basic\n      ${line}\n      title: refunds\n`)
    expect(readProject({ ...README, [HOME]: text(before) }).rename(REFUNDS, slug)[HOME]).toBe(text(after))
  })

  test('in a bare address of its own host', () => {
    const files = { ...README, [HOME]: 'www.example.com/docs/refunds, www.example.org/docs/refunds' }
    expect(readProject(files, { host: 'www.example.com' }).rename(REFUNDS, 'returns')[HOME]).toBe(
      'www.example.com/docs/returns, www.example.org/docs/refunds',
    )
  })

  test('in reusable content and HTML pages too', () => {
    const files = {
      ...README,
      'custom_blocks/Hours.md': '[a](doc:refunds)',
      'custom_pages/terms.html': '<A HREF="/docs/refunds">',
    }
    expect(readProject(files).rename(REFUNDS, 'returns')).toMatchObject({
      'custom_blocks/Hours.md': '[a](doc:returns)',
      'custom_pages/terms.html': '<A HREF="/docs/returns">',
    })
  })
})

describe('moving a ReadMe page', () => {
  test.each(['bills', 'docs/Billing/bills.md', 'docs/Billing/bills/index.md'])(
    'to %s takes its children along',
    (to) => {
      const project = readProject({ ...README, [HOME]: page('Home', '[a](doc:refunds) [b](/docs/invoices/refunds)') })
      expect(project.rename(INVOICES, to)).toEqual({
        [INVOICES]: null,
        [REFUNDS]: null,
        'docs/Billing/invoices/_order.yaml': null,
        'docs/Billing/bills/index.md': README[INVOICES],
        'docs/Billing/bills/refunds.md': README[REFUNDS],
        'docs/Billing/bills/_order.yaml': '- refunds\n',
        'docs/Billing/_order.yaml': '- bills\n',
        [HOME]: page('Home', '[a](doc:refunds) [b](/docs/bills/refunds)'),
      })
    },
  )

  test('under a page makes that one an index, and images are still found', () => {
    const project = readProject({ ...README, [HOME]: page('Home', '![a](./chart.png)') })
    const to = 'docs/Start here/home/refunds.md'
    expect(project.rename(REFUNDS, to)).toEqual({
      [REFUNDS]: null,
      [HOME]: null,
      [to]: README[REFUNDS],
      'docs/Start here/home/index.md': page('Home', '![a](../chart.png)'),
      'docs/Start here/home/_order.yaml': '- refunds\n',
      'docs/Billing/invoices/_order.yaml': '[]\n',
    })
    expect(project.movedPaths(REFUNDS, to)).toEqual({ [REFUNDS]: to, [HOME]: 'docs/Start here/home/index.md' })
  })

  test('to another section changes the form of addresses to it and from it', () => {
    const next = (type) => `next:\n  pages:\n    - { slug: refunds, type: ${type} }\n`
    const project = readProject({
      ...README,
      [HOME]: page('Home', '[a](doc:refunds) [b](./refunds) [c](/docs/invoices/refunds)', next('basic')),
      [REFUNDS]: page('Refunds', '[a](home) [b](../reference/list-orders) [c](doc:home) [d](./gone)'),
    })
    expect(project.rename(REFUNDS, 'custom_pages/refunds.md')).toMatchObject({
      [HOME]: page('Home', '[a](page:refunds) [b](../page/refunds) [c](/page/refunds)', next('custom_page')),
      'custom_pages/refunds.md': page(
        'Refunds',
        '[a](../docs/home) [b](../reference/list-orders) [c](doc:home) [d](./gone)',
      ),
    })
  })

  test('to a place among its new siblings, or to a new category', () => {
    const project = readProject(README)
    expect(project.rename(REFUNDS, 'docs/Start here/refunds.md', { before: HOME })[ORDER]).toBe(
      '- rate-limits\n- refunds\n- home\n',
    )
    expect(project.rename(HOME, 'docs/New things/home.md')).toMatchObject({
      'docs/_order.yaml': '- Start here\n- Billing\n- New things\n',
      'docs/New things/_order.yaml': '- home\n',
      [ORDER]: '- rate-limits\n',
    })
    expect(project.rename(HOME, HOME)).toEqual({})
  })

  test.each([
    [HOME, 'refunds', 'The slug “refunds” is taken by docs/Billing/invoices/refunds.md.'],
    [HOME, 'my page', '“my page” cannot be a slug.'],
    [HOME, '../home.md', '“..” cannot be a name'],
    [HOME, '/etc/home.md', 'cannot be a name'],
    [HOME, 'docs/.git/home.md', '“.git” cannot be a name'],
    [HOME, 'notes/home.md', 'is not in docs/'],
    [HOME, '', 'Give the page a name.'],
    [HOME, 'docs/Start here/home/child.md', 'into itself'],
    [INVOICES, 'docs/Billing/invoices/refunds/x.md', 'into itself'],
    ['docs/gone.md', 'x', 'There is no page docs/gone.md.'],
  ])('%s cannot become %j', (path, to, message) => expect(() => readProject(README).rename(path, to)).toThrow(message))

  test('is refused if that would lose a file or leave the order wrong', () => {
    expect(() => readProject(README, { unreadable: { [REFUNDS]: 'Denied.' } }).rename(INVOICES, 'bills')).toThrow(
      `${REFUNDS} cannot be moved`,
    )
    expect(() => readProject({ ...README, [ORDER]: '- "a' }).rename(HOME, 'start')).toThrow(`${ORDER} is not a list`)
  })
})

describe('moving a page of a plain folder', () => {
  test('keeps the style of each address to it', () => {
    const body = (a, b, c) => `[a](./${a}.md#install) [b](<${b}.md>) [c](/${a}) <a href="${a}.html">${c}</a>`
    const files = { ...PLAIN, 'README.md': body('guides/first%20steps', 'guides/first steps', 'x') }
    expect(readProject(files).rename('guides/first steps.md', 'é (1).md')['README.md']).toBe(
      body('é%20%281%29', 'é %281%29', 'x'),
    )
  })

  test('updates the relative addresses from it, also those that leave the folder', () => {
    const body =
      "import A from './A.js'\n\n[a](index.md) ![b](../img/logo.png) [c](../../LICENSE) [d](./) [e](#x) [f](/README.md) [g](gone.md)"
    expect(readProject({ ...PLAIN, 'guides/a.mdx': body }).rename('guides/a.mdx', 'a.mdx')).toEqual({
      'guides/a.mdx': null,
      'a.mdx':
        "import A from './guides/A.js'\n\n[a](guides/index.md) ![b](img/logo.png) [c](../LICENSE) [d](./guides/) [e](#x) [f](/README.md) [g](guides/gone.md)",
    })
  })

  test('takes the pages of its folder along, and leaves other files', () => {
    const files = {
      ...PLAIN,
      'guides/shot.png': '',
      'guides/index.md': '![a](shot.png) [b](02-tuning.mdx)',
      'README.md': '[a](guides/)',
    }
    const changes = readProject(files).rename('guides/index.md', 'manual')
    expect(changes).toMatchObject({
      'manual/index.md': '![a](../guides/shot.png) [b](02-tuning.mdx)',
      'manual/02-tuning.mdx': PLAIN['guides/02-tuning.mdx'],
      'README.md': '[a](manual/)',
    })
    expect(Object.keys(changes).filter((path) => path.endsWith('.png'))).toEqual([])
  })

  test('never replaces a file', () => {
    expect(() => readProject(PLAIN).rename('guides/first steps.md', 'readme.md')).toThrow('README.md already exists.')
  })
})

describe('order', () => {
  test.each([
    ['# ours\r\n- rate-limits # first\r\n- home\r\n', null, '# ours\r\n- home\r\n- rate-limits # first\r\n'],
    ['- home\n- rate-limits', HOME, '- rate-limits\n- home\n'],
    ['[rate-limits, home]', null, '[home, rate-limits]'],
    ['  - rate-limits\n', null, '  - home\n  - rate-limits\n'],
  ])('reordering %j', (order, before, after) => {
    expect(readProject({ ...README, [ORDER]: order }).reorder('docs/Start here/rate-limits.md', { before })).toEqual({
      [ORDER]: after,
    })
  })

  test('categories move too, and a plain folder says why it has no order', () => {
    expect(readProject(README).reorder('docs/Billing', { before: 'docs/Start here' })).toEqual({
      'docs/_order.yaml': '- Billing\n- Start here\n',
    })
    expect(() => readProject(PLAIN).reorder('README.md', { before: null })).toThrow('in order of name')
  })

  test('a new page is listed, and a deleted one unlisted with its children', () => {
    const project = readProject(README)
    expect(project.add('docs/Start here/new.md', 'A')).toEqual({
      'docs/Start here/new.md': 'A',
      [ORDER]: '- rate-limits\n- home\n- new\n',
    })
    expect(() => project.add(HOME, '')).toThrow('is taken')
    expect(project.remove(INVOICES)).toEqual({
      [INVOICES]: null,
      [REFUNDS]: null,
      'docs/Billing/invoices/_order.yaml': null,
      'docs/Billing/_order.yaml': '[]\n',
    })
  })
})
