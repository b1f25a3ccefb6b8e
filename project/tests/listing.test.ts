import { describe, expect, test } from 'vitest'
import * as availableSyntaxes from '../../syntaxes/index.ts'
import { needsText, readProject } from '../index.ts'
import { HOME, page, PLAIN, problemsIn, README } from './fixture.ts'

const outline = (items, depth = 0) =>
  items.flatMap(({ kind, title, children }) => [
    `${'  '.repeat(depth)}${kind} ${title}`,
    ...outline(children, depth + 1),
  ])

describe('the sidebar', () => {
  test('follows _order.yaml, section by section', () => {
    expect(outline(readProject(README).sidebar)).toEqual([
      'section Guides',
      '  category Start here',
      '    page Rate limits',
      '    page Home',
      '  category Billing',
      '    page Invoices',
      '      page Refunds',
      'section API reference',
      '  category Shop',
      '    page List orders',
      'section Recipes',
      '  page First order',
      'section Custom pages',
      '  page Terms',
    ])
  })

  test('a page knows its place and its operation', () => {
    const { pages } = readProject(README)
    expect(pages.map(({ slug }) => slug).join(' ')).toBe(
      'rate-limits home invoices refunds list-orders first-order terms',
    )
    expect(pages[3]).toMatchObject({
      section: 'docs',
      category: 'Billing',
      parent: 'docs/Billing/invoices/index.md',
      hidden: true,
    })
    expect(pages[4].operation).toMatchObject({ method: 'GET', path: '/orders', summary: 'List orders' })
    expect(pages[6].format).toBe('html')
  })

  test.each([
    ['- 1.10\n- "404"\n- gone\n', '1.10 404 a-2 a-10'],
    ['[a-10, 404]', 'a-10 404 1.10 a-2'],
    ['\uFEFF- a-10\r\n- A-2\r\n', 'a-10 a-2 1.10 404'],
    ['- [', '1.10 404 a-2 a-10'],
  ])('with the order %j, what is left out comes last by name', (order, slugs) => {
    const files = Object.fromEntries(['a-10', 'a-2', '404', '1.10'].map((slug) => [`docs/A/${slug}.md`, '']))
    const { pages } = readProject({ ...files, 'docs/A/_order.yaml': order })
    expect(pages.map(({ slug }) => slug).join(' ')).toBe(slugs)
  })

  test('a plain folder takes its titles from front matter, headings or names', () => {
    const files = { ...PLAIN, 'rate-limits.MD': '```\n# code\n```', 'z.md': page('1.10', '', 'sidebar_position: 1\n') }
    expect(outline(readProject(files).sidebar)).toEqual([
      'page The manual',
      'page 1.10',
      'page Guides',
      '  page Tuning',
      '  page First steps',
      'page Rate limits',
    ])
  })

  test.each([
    ['readme', { 'docs/A/a.md': page('A') }],
    ['readme', { 'docs/a.md': '[b](doc:b)', 'README.md': '' }],
    ['plain', { 'docs/a.md': page('A', '[b](./b.md)') }],
    ['plain', { 'docs/a.md': '# A' }],
    ['plain', { 'docs/A/a.md': page('A'), 'blog/b.md': page('B') }],
    ['plain', { 'docs/A/a.md': page('A'), 'readme-editor.json': '{"dialect": "mdx"}' }],
    ['plain', { ...README, 'readme-editor.json': '{"layout": "plain"}' }],
    ['plain', {}],
  ])('%s is the layout of %j', (layout, files) => expect(readProject(files).layout).toBe(layout))
})

describe('components', () => {
  const componentsIn = (path, text) => readProject({ [`custom_blocks/${path}`]: text }).components

  test.each([
    [
      'export const Pill = ({ type, size = 2, open = false, children }) => <b />\n\n<Pill type="GET" items={[1]} />',
      [
        {
          name: 'Pill',
          hasChildren: true,
          props: [
            { name: 'type', default: 'GET' },
            { name: 'size', type: 'number', default: 2 },
            { name: 'open', type: 'boolean', default: false },
            { name: 'items', type: 'expression', default: '[1]' },
          ],
        },
      ],
    ],
    [
      'export const gap = 1\n\nexport function Row(props) {\n  const { a } = props\n\n  return <p>{props.b}</p>\n}\n\nexport const Cell = memo(({ c }) => c)',
      [
        { name: 'Row', hasChildren: false, props: [{ name: 'a' }, { name: 'b' }] },
        { name: 'Cell', hasChildren: false, props: [{ name: 'c' }] },
      ],
    ],
    ['export const Half = () => { ] }', [{ name: 'Half', hasChildren: false, props: [] }]],
  ])('are the exports of %j', (code, components) => {
    expect(componentsIn('File.mdx', `---\nname: Other\n---\n${code}\n`)).toEqual(components)
  })

  test('are never run', () => {
    componentsIn(
      'A.mdx',
      'export const A = ({ x = (globalThis.hasRun = true) }) => null\n\n<A x={globalThis.hasRun = true} />',
    )
    expect(globalThis.hasRun).toBeUndefined()
  })

  test('reusable content goes by its name, without its front matter', () => {
    expect(componentsIn('x.md', '---\nname: Support hours\n---\n\n9 to 5\n')).toEqual([
      { name: 'SupportHours', content: '9 to 5\n' },
    ])
  })

  test('only those that the project lacks are reported', () => {
    const files = {
      ...README,
      [HOME]: page('Home', '<Hours />\n\n<Global />\n\n<Gone />\n'),
      'readme-editor.json': '{"components": ["Global"]}',
    }
    expect(problemsIn(files)).toEqual(['unknown-component <Gone />'])
  })
})

describe('searching', () => {
  test.each([
    ['rate', ['doc:rate-limits']],
    ['LIMITS rate', ['doc:rate-limits']],
    ['order', ['ref:list-orders', '/recipes/first-order']],
    ['doc:refu', ['doc:refunds']],
    ['burst', ['doc:rate-limits#burst-size', 'doc:rate-limits#burst-size-1']],
    ['rate cafe', ['doc:rate-limits#café--more']],
    ['rate#more', ['doc:rate-limits#café--more']],
    ['money', []],
  ])('%s finds %j', (query, addresses) => {
    expect(
      readProject(README)
        .searchPages(query)
        .map(({ href }) => href),
    ).toEqual(addresses)
  })

  test('in a plain folder, addresses are relative to the page', () => {
    const { searchPages } = readProject(PLAIN).editorProps('guides/index.md')
    expect(['manual', 'install'].map((query) => searchPages(query)[0].href)).toEqual([
      '../README.md',
      'first%20steps.md#install',
    ])
  })

  test('text is found whatever its case and accents, with its line', () => {
    const project = readProject({
      'a.md': '# İstanbul\r\n\r\nThe CAFÉ menu.\r\n',
      'b.md': 'A menu.\n\nA cafe.',
      'c.md': 'cafe',
    })
    expect(project.searchText('cafe menu')).toMatchObject([
      { path: 'a.md', matches: [{ line: 3, from: 18, before: 'The ', text: 'CAFÉ menu', after: '.' }] },
      {
        path: 'b.md',
        matches: [
          { line: 1, text: 'menu' },
          { line: 3, text: 'cafe' },
        ],
      },
    ])
    expect(project.searchText(' ')).toEqual([])
  })

  test('backlinks come from pages, front matter and reusable content, and not from code', () => {
    const project = readProject({
      ...README,
      [HOME]: page(
        'Home',
        '`[a](doc:refunds)` [b](/docs/invoices/refunds#x)\n',
        'next:\n  pages:\n    - slug: refunds\n',
      ),
      'custom_blocks/Hours.md': '[c](doc:refunds)',
    })
    expect(
      project.backlinks('docs/Billing/invoices/refunds.md').map(({ title, line, href }) => `${title}:${line} ${href}`),
    ).toEqual(['Home:5 refunds', 'Home:7 /docs/invoices/refunds#x', 'Hours:1 doc:refunds'])
  })
})

describe('settings', () => {
  const withSettings = (json, body = '') => ({ 'readme-editor.json': json, 'a.md': body })

  test('reach the editor, and options win over them', () => {
    const files = withSettings(
      '\uFEFF{ // ours\n"dialect": "gfm", "strict": true, "syntaxes": ["math"], "variables": {"plan": "Free"}, "glossary": ["API"], }',
    )
    const props = readProject(files, { availableSyntaxes, strict: false }).editorProps('a.md')
    expect(props).toMatchObject({
      dialect: 'gfm',
      strict: false,
      syntaxes: [{ name: 'math' }],
      variables: [{ name: 'plan', value: 'Free' }],
      glossary: [{ term: 'API' }],
    })
  })

  test('rules turn a problem off or change its severity', () => {
    const files = withSettings('{"rules": {"missing-heading": "off", "broken-link": "warning"}}', '[a](#x) [b](b.md)')
    expect(readProject(files).check()).toMatchObject([{ code: 'broken-link', severity: 'warning' }])
  })

  test.each([
    ['{"dialect": "md"}', '"md"', '“dialect” has to be "readme", "gfm" or "mdx".'],
    ['{"strict": "yes"}', '"yes"', '“strict” has to be true or false.'],
    ['{"dialekt": "gfm"}', '"dialekt"', 'There is no setting “dialekt”. Did you mean “dialect”?'],
    ['{"syntaxes": ["math", "maths"]}', '"maths"', 'There is no syntax “maths”. Use "citations",'],
    ['{"host": "my docs"}', '"my docs"', '“host” has to be a host name'],
    ['{"rules": {"a": false}}', '{"a": false}', '“rules” has to be an object that sets'],
    ['{"strict": true "host": "a"}', '"host"', 'The settings are not valid JSON: comma expected.'],
    ['[]', '[]', 'The settings have to be an object'],
  ])('%s is wrong at %s', (json, at, message) => {
    const [problem, ...others] = readProject(withSettings(json), { availableSyntaxes }).check()
    expect([json.slice(problem.from, problem.to), others]).toEqual([at, []])
    expect(problem.message).toContain(message)
  })
})

describe('update', () => {
  test('gives a new project, and leaves the old one', () => {
    const before = readProject({ ...README, [HOME]: page('Home', '[a](doc:rate-limits#burst-size)') })
    expect(before.check()).toEqual([])
    const after = before.update({ 'docs/Start here/rate-limits.md': page('Quotas'), 'recipes/first-order.md': null })
    expect(after.check()).toMatchObject([{ path: HOME, code: 'broken-anchor' }])
    expect([before.pages.length, after.pages.length, after.pages[0].title]).toEqual([7, 6, 'Quotas'])
  })

  test('checks unchanged pages again when a component or a setting changes', () => {
    const project = readProject(README)
    expect(project.check()).toEqual([])
    expect(project.update({ 'custom_blocks/Hours.md': null }).check()).toMatchObject([{ code: 'unknown-component' }])
    expect(project.update({ 'readme-editor.json': '{"dialect": "gfm"}' }).editorProps(HOME).dialect).toBe('gfm')
  })
})

test('the text of only some files is needed', () => {
  expect(['a.MD', 'docs/_order.yaml', 'reference/a.json', 'a.json', 'a.png', 'a.html'].map(needsText)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ])
  expect(() => readProject({ 'a.md': Buffer.from('a') })).toThrow('The text of a.md must be a string.')
})
