import { describe, expect, test } from 'vitest'
import { readProject } from '../index.ts'
import { NameIndex } from '../nearest.ts'
import { HOME, page, PLAIN, problemsIn, README } from './fixture.ts'

const onHome = (body, keys = '') => problemsIn({ ...README, [HOME]: page('Home', body, keys) })

describe('links in a ReadMe project', () => {
  test.each([
    ...[
      'doc:refunds',
      'doc:Refunds',
      'refunds',
      './refunds',
      '../docs/refunds',
      '/docs/refunds/',
      '/docs/refunds?a=b',
      '/docs/invoices/refunds',
      'invoices/refunds',
      'https://DOCS.example.com/docs/refunds',
    ].map((href) => [href, { kind: 'page', path: 'docs/Billing/invoices/refunds.md' }]),
    ...['ref:list-orders', '../reference/list-orders', '/reference-link/list-orders'].map((href) => [
      href,
      { kind: 'page', path: 'reference/Shop/list-orders.md' },
    ]),
    ['page:terms#sc%6Fpe', { kind: 'page', path: 'custom_pages/terms.html', fragment: 'scope' }],
    ['chart.png', { kind: 'file', path: 'docs/Start here/chart.png' }],
    ...['doc:terms', '/docs/home/refunds', '/recipes/x', 'x'].map((href) => [href, { kind: 'missing' }]),
    ...[
      'ref:x',
      '/reference/x',
      'changelog:x',
      '/changelog/x',
      '/docs',
      '/',
      '/v2/docs/x',
      'https://docs.example.com.au/docs/x',
      '//other.example/docs/x',
      'mailto:a@b.c',
      '/docs/{user.plan}',
      '',
    ].map((href) => [href, { kind: 'unknown' }]),
  ])('%s leads to %j', (href, target) => expect(readProject(README).resolveLink(href, HOME)).toEqual(target))

  test.each([
    ['[a](doc:refunsd#x)', 'broken-link doc:refunsd#x → doc:refunds'],
    ['[a](doc:rate_limits)', 'broken-link doc:rate_limits → doc:rate-limits'],
    ['[a](doc:api-rate-limits)', 'broken-link doc:api-rate-limits → doc:rate-limits?'],
    ['[a](doc:list-orders)', 'broken-link doc:list-orders → ref:list-orders'],
    ['[a](doc:nothing-like-it)', 'broken-link doc:nothing-like-it'],
    ['[a](./rate-limits.md)', 'broken-link ./rate-limits.md → /docs/rate-limits'],
    ['[a](./refunds.md)', 'broken-link ./refunds.md → ./refunds'],
    ['[a](/docs/Billing/refunds)', 'broken-link /docs/Billing/refunds → /docs/refunds'],
    [
      '[a](https://docs.example.com/docs/refund)',
      'broken-link https://docs.example.com/docs/refund → https://docs.example.com/docs/refunds',
    ],
    ['[a](help@example.com)', 'broken-link help@example.com → mailto:help@example.com'],
    ['[a](www.example.com/x)', 'broken-link www.example.com/x → https://www.example.com/x'],
    ['[a]\n\n[a]: <doc:gone> "doc:gone"', 'broken-link doc:gone'],
    ['[doc:gone](doc:gone)', 'broken-link doc:gone'],
    ['[![a](chart.png)](doc:go\\_ne)', 'broken-link doc:go\\_ne'],
    ['<Card href="/docs/refund" />', 'broken-link /docs/refund → /docs/refunds'],
    ["<Card href={'./refund'} />", 'broken-link ./refund → ./refunds'],
    ['<HTMLBlock>{`<!-- <a href="/docs/x"> --><a href=/docs/gone>a</a>`}</HTMLBlock>', 'broken-link /docs/gone'],
    ['[block:callout]\n{"type":"info","body":"a\\n\\"b\\" [c](doc:gone)"}\n[/block]', 'broken-link doc:gone'],
    ['[block:image]\n{"images":[{"image":["gone.png"]}]}\n[/block]', 'broken-link gone.png'],
    ['![a](Chart.png)', 'broken-link Chart.png → chart.png'],
    ['<Image src="./chart.jpg" />', 'broken-link ./chart.jpg → ./chart.png?'],
    ['<Recipe slug="first-orders" title="A" />', 'broken-link first-orders → first-order'],
    ['[a](doc:rate-limits#Burst-Size)', 'broken-anchor doc:rate-limits#Burst-Size → #burst-size'],
    ['[a](doc:rate-limits#burst-size-2)', 'broken-anchor doc:rate-limits#burst-size-2 → #burst-size?'],
    ['[a](doc:rate-limits#section-gone)', 'broken-anchor doc:rate-limits#section-gone'],
    ['[a](page:terms#gone)', 'broken-anchor page:terms#gone'],
    ['[a](#gone)', 'missing-heading #gone'],
  ])('%s has %s', (body, problem) => expect(onHome(body)).toEqual([problem]))

  test.each([
    ...[
      'burst-size',
      'burst-size-1',
      'caf%C3%A9--more',
      'manual',
      'opening-hours',
      'section-burst-size',
      '/',
      'top',
      '',
    ].map((id) => `[a](doc:rate-limits#${id})`),
    '[a](ref:list-orders#body-params)',
    '<Hours />\n\n[a](#opening-hours)',
    '`[a](doc:gone)`\n\n```\n[a](doc:gone)\n```\n\n{/* [a](doc:gone) */}',
    '<Card href={url} />',
    '![a](/img/hosted.png) ![a](data:image/png;base64,AA)',
  ])('%s has nothing wrong', (body) => expect(onHome(body)).toEqual([]))

  test('a component that sets ids may set any', () => {
    const block = '---\nname: A\n---\nexport const A = (props) => <h4 id={props.to} />\n'
    expect(
      problemsIn({ ...README, 'custom_blocks/A.mdx': block, [HOME]: page('Home', '<A to="x" />\n\n[a](doc:home#x)') }),
    ).toEqual([])
  })
})

describe('links in a plain folder', () => {
  const onPage = (body, options?) => problemsIn({ ...PLAIN, 'guides/a.md': body }, options)

  test.each([
    '[a](first%20steps.md#Install) [b](<./first steps.md>) [c](../README.md) [d](.) [e](../img/) [f](/guides/index.md)',
    '[a](02-tuning#cache) [b](02-tuning.html) ![c](../img/logo.png?raw=true)',
    '[a](../../LICENSE) [b](../.github/x.md) [c](/pricing) ![d](/static/x.png) [e](doc:elsewhere)',
  ])('%s has nothing wrong', (body) => expect(onPage(body)).toEqual([]))

  test.each([
    ['[a](first-steps.md)', 'broken-link first-steps.md → first%20steps.md'],
    ['[a](./README.md)', 'broken-link ./README.md → ../README.md?'],
    ['[a](/guides/gone.md)', 'broken-link /guides/gone.md'],
    ['<img src="logo.png">', 'broken-link logo.png → ../img/logo.png'],
    ['[a](02-tuning.mdx#caches)', 'broken-anchor 02-tuning.mdx#caches → #cache'],
  ])('%s has %s', (body, problem) => expect(onPage(body)).toEqual([problem]))

  test('on GitHub, links and headings can be HTML', () => {
    const body =
      '<h2>Two words</h2>\n\n<p align="center">\n  <a href="a.md#two-words"><img src="gone.png"></a>\n</p>\n\nA <a href="gone.md">b</a>.'
    expect(onPage(body, { dialect: 'gfm' })).toEqual(['broken-link gone.png', 'broken-link gone.md'])
  })

  test.each([
    ['<Step title="Log in" />', []],
    ["import Steps from '@site/_steps.mdx'", []],
    ['<Step title="Pay" />', ['broken-anchor a.md#log-in']],
  ])('in MDX, a link to #log-in beside %s has %j', (body, problems) => {
    expect(onPage(`${body}\n\n[a](a.md#log-in)`, { dialect: 'mdx' })).toEqual(problems)
  })

  test("an MDX site's routes are broken only if no page can have them", () => {
    const body = "import A from './_gone.mdx'\nimport B from './B'\n\n[a](./tuning) [b](../tuning/) [c](./gone)"
    expect(onPage(body, { dialect: 'mdx' })).toEqual(['broken-link ./_gone.mdx', 'broken-link ./gone'])
  })
})

describe('front matter', () => {
  test.each([
    [
      'excerpt: >-\n  One\n  line\nmetadata:\n  robots: index\n  keywords: [a]\nnext:\n  description: null\nlink: null\nours: 1\n',
      [],
    ],
    ['hidden: "yes"\n', ['wrong-front-matter "yes" → true']],
    ['hiden: true\n', ['wrong-front-matter hiden → hidden']],
    ['excerpt: 1.10\n', ['wrong-front-matter 1.10 → "1.10"']],
    [
      'metadata:\n  robots: no-index\n  keywords: a, b\n',
      ['wrong-front-matter no-index → noindex', 'wrong-front-matter a, b → ["a", "b"]'],
    ],
    ['next: [a]\n', ['wrong-front-matter next']],
    ["next:\n  pages:\n    - { type: basic, slug: 'refund' }\n", ['broken-link refund → refunds']],
    ['next:\n  pages:\n    - type: basic\n      slug: terms\n', ['broken-link terms → custom_page + terms']],
    [
      'next:\n  pages:\n    - { type: endpoint, slug: x }\n    - { type: changelog, slug: x }\n    - { type: link, url: /docs/gone }\n',
      ['broken-link /docs/gone'],
    ],
    ['link:\n  url: "/docs/gone"\n', ['broken-link /docs/gone']],
    ['hidden: [\n', ['invalid-front-matter hidden: [']],
  ])('%j has %j', (keys, problems) => expect(onHome('', keys)).toEqual(problems))

  test.each([
    [HOME, 'Text', ['missing-front-matter Text → ---\ntitle: Home\n---\n?']],
    [HOME, '---\ntitel: Home\n---\n', ['wrong-front-matter titel → title']],
    ['recipes/first-order.md', page('A', '', 'recipe:\n  color: #018FF4\n  icon: x\n'), ['missing-front-matter color']],
    ['custom_pages/terms.html', '---\ntitle: [\n---\n', ['invalid-front-matter ']],
    ['custom_pages/terms.html', page('A', '', 'deprecated: true\n'), ['wrong-front-matter deprecated']],
    ['reference/Shop/list-orders.md', page('A', '', 'api: { file: shop.yaml, operationId: post_orders }\n'), []],
    [
      'reference/Shop/list-orders.md',
      page('A', '', 'api: { file: shop.yaml, operationId: listOrder }\n'),
      ['missing-operation listOrder → listOrders?'],
    ],
    [
      'reference/Shop/list-orders.md',
      page('A', '', 'api: { file: shop.yml, operationId: x }\n'),
      ['missing-operation shop.yml → shop.yaml?'],
    ],
  ])('%s as %j has %j', (path, text, problems) => expect(problemsIn({ ...README, [path]: text })).toEqual(problems))
})

describe('the structure', () => {
  const ORDER = 'docs/Start here/_order.yaml'

  test.each([
    ['- home\n- gone # old\n- rate-limits\n', ['stale-order'], '- home\n- rate-limits\n'],
    ['- home\r\n- "rate-limit"\r\n', ['stale-order'], '- home\r\n- "rate-limits"\r\n'],
    ['- home\n- rate-limits\n- home\n', ['stale-order'], '- home\n- rate-limits\n'],
    ['# first\n- home', ['unlisted-page'], '# first\n- home\n- rate-limits'],
    ['[]\n', ['unlisted-page', 'unlisted-page'], '- home\n- rate-limits\n'],
    ['[gone, home]', ['stale-order', 'unlisted-page'], '[home, rate-limits]'],
    ['- x\n- y\n', ['stale-order', 'stale-order', 'unlisted-page', 'unlisted-page'], '- home\n- rate-limits\n'],
    ['home: 1', ['invalid-order'], undefined],
    ['- "home', ['invalid-order'], undefined],
  ])('the order %j has %j', (order, codes, fixed) => {
    const project = readProject({ ...README, [ORDER]: order })
    expect(project.check().map(({ code }) => code)).toEqual(codes)
    expect(project.fix().changes[ORDER]).toBe(fixed)
  })

  test('two pages of one section cannot share a slug', () => {
    const files = {
      ...README,
      'docs/Other/Home.md': page('A'),
      'reference/Shop/home.md': page('B'),
      'docs/_order.yaml': '[Start here, Billing, Other]',
    }
    expect(
      readProject(files)
        .check()
        .map(({ path, code }) => `${code} ${path}`),
    ).toEqual(['duplicate-slug docs/Other/Home.md', `duplicate-slug ${HOME}`])
  })

  test.each([
    ['reference/shop.yaml', 'paths: [', 'invalid-openapi'],
    ['reference/shop.yaml', 'a: 1', 'invalid-openapi'],
    ['reference/other.json', '{"openapi": }', 'invalid-openapi'],
    ['docs/Start here/rate-limits.md', 'a'.repeat(6e6), 'unreadable-file'],
  ])('a bad %s is one problem, and the rest goes on', (path, text, code) => {
    const project = readProject({
      ...README,
      [path]: text,
      [HOME]: page('Home', '[a](doc:gone) [b](doc:rate-limits#manual)'),
    })
    expect(project.check().map((found) => [found.path, found.code])).toEqual([
      [HOME, 'broken-link'],
      [path, code],
    ])
  })

  test('what could not be read is not called missing', () => {
    const files = { ...README, [HOME]: page('Home', '[a](doc:refunds#x) [b](doc:inside)') }
    const unreadable = { 'docs/Billing/invoices/refunds.md': 'No.', 'docs/Start here/locked': 'No.' }
    expect(problemsIn(files, { unreadable })).toEqual(['unreadable-file ', 'unreadable-file '])
  })
})

test('fix applies what is sure, and leaves guesses', () => {
  const project = readProject({
    ...README,
    [HOME]: page('Home', '[a](doc:rate-limit#Burst-size) [b](doc:api-rate-limits)'),
  })
  const { changes, fixed } = project.fix()
  expect(changes).toEqual({ [HOME]: page('Home', '[a](doc:rate-limits#burst-size) [b](doc:api-rate-limits)') })
  expect(fixed.map(({ code }) => code)).toEqual(['broken-link', 'broken-anchor'])
})

test("fix does not rewrite GitHub's syntax unless the folder is known to be for ReadMe", () => {
  const files = { 'a.md': '> [!TIP]\n> Save often.' }
  expect(readProject(files).fix().changes).toEqual({})
  expect(readProject(files, { dialect: 'readme' }).fix().changes).toEqual({ 'a.md': '> 👍 Tip\n> Save often.' })
})

test('checkPage looks at a text that is not saved', () => {
  const project = readProject(README)
  const codesOf = (body) => project.checkPage(HOME, page('Home', body)).map(({ code }) => code)
  expect(['[a](doc:home#new)', '## New\n\n[a](doc:home#new)', '<Gone />'].map(codesOf)).toEqual([
    ['broken-anchor'],
    [],
    ['unknown-component'],
  ])
  expect(project.check()).toEqual([])
})

test('the nearest name is found among thousands, and another number is only a guess', () => {
  const index = new NameIndex([
    ...Array.from({ length: 3000 }, (_, n) => `guide-to-topic-${n}`),
    'guide-to-webhooks',
    'setup',
  ])
  expect(index.nearest('guide-to-webhoks')).toEqual({ name: 'guide-to-webhooks', isGuess: false })
  expect(index.nearest('seutp')).toEqual({ name: 'setup', isGuess: false })
  expect(new NameIndex(['api-v2-guide']).nearest('api-v1-guide')).toEqual({ name: 'api-v2-guide', isGuess: true })
})
