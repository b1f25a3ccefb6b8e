import { describe, expect, test } from 'vitest'
import { getHeadings, modernize, stripComments } from './markdown.ts'

const magic = (type, json) => `[block:${type}]\n${JSON.stringify(json)}\n[/block]`

describe('getHeadings', () => {
  test('makes slugs from the names of variables, and counts repeats', () => {
    expect(
      getHeadings('## Hello {user.name}\n\n#A & *b*\n\n<Tab>\n  # A & b\n</Tab>\n\n### Hi <<first name>>'),
    ).toEqual([
      { depth: 2, text: 'Hello user.name', slug: 'hello-username' },
      { depth: 1, text: 'A & b', slug: 'a--b' },
      { depth: 1, text: 'A & b', slug: 'a--b-1' },
      { depth: 3, text: 'Hi first name', slug: 'hi-first-name' },
    ])
  })

  test('finds every form of heading, and none in code or comments', () => {
    const page = [
      '<h2 id="mine">A</h2>',
      magic('api-header', { title: 'B' }),
      '> 📘 C',
      '```\n# D\n```',
      '{/*\n# E\n*/}',
    ]
    expect(getHeadings(page.join('\n\n')).map(({ slug }) => slug)).toEqual(['mine', 'b', 'c'])
  })
})

describe('stripComments', () => {
  test.each([
    ['a {/* b */} c <!-- d -->\r\n', 'a  c \r\n'],
    ['a\n\n  {/* b\n\n- c\n*/}\n\n<Tab>\n  <!-- d -->\n  e\n</Tab>', 'a\n\n  \n\n<Tab>\n  \n  e\n</Tab>'],
    ['| a {/* b */} |\n|-|', '| a  |\n|-|'],
    ['<svg><!-- a --><g id="<!-- b -->"/></svg>', '<svg><g id="<!-- b -->"/></svg>'],
    [magic('callout', { body: 'a<!-- "b" -->c' }), magic('callout', { body: 'ac' })],
  ])('%j', (text, stripped) => expect(stripComments(text)).toBe(stripped))

  test.each([
    '`{/* a */}` and ``<!-- b -->``',
    '~~~\n{/* a */}\n<!-- b -->\n~~~',
    magic('code', { codes: [{ code: '<!-- a -->' }] }),
    '<script>"<!-- a -->"</script>',
    'a {/* never closed',
  ])('leaves %j', (text) => expect(stripComments(text)).toBe(text))

  test('finds comments in the HTML blocks of gfm', () => {
    expect(stripComments('<div>\n<!-- a -->\n</div>\n\n    <!-- b -->', { dialect: 'gfm' })).toBe(
      '<div>\n\n</div>\n\n    <!-- b -->',
    )
  })
})

describe('modernize', () => {
  test.each([
    ['api-header', { title: '1. A', level: 3 }, '### 1. A'],
    [
      'code',
      {
        codes: [
          { code: 'a', language: 'js', name: 'One' },
          { code: '```', name: 'Two' },
        ],
      },
      '```js One\na\n```\n````text Two\n```\n````',
    ],
    ['callout', { type: 'warning', title: 'A', body: 'b {c}' }, '> 🚧 A\n>\n> b \\{c\\}'],
    ['callout', { type: 'tip', body: 'a' }, '<Callout icon="👍" theme="tip">\n  a\n</Callout>'],
    ['image', { images: [{ image: ['a.png', null, 'b'] }] }, '![b](a.png)'],
    [
      'image',
      { images: [{ image: ['a.png'], sizing: '80', caption: 'b' }] },
      '<Image src="a.png" width="80%">\n  b\n</Image>',
    ],
    [
      'parameters',
      { data: { 'h-0': 'A', '0-0': 'b|c\nd' }, cols: 1, rows: 1 },
      '| A           |\n| :---------- |\n| b\\|c<br />d |',
    ],
    [
      'embed',
      { url: 'https://a.com', title: 'A', html: false },
      '<Embed url="https://a.com" title="A" html={false} />',
    ],
    ['html', { html: '<p>`${a}`</p>' }, '<HTMLBlock>{`\n<p>\\`\\${a}\\`</p>\n`}</HTMLBlock>'],
    ['tutorial-tile', { slug: 'a', title: 'B', emoji: '📦' }, '<Recipe slug="a" title="B" />'],
  ])('%s %j', (type, json, modern) => {
    expect(modernize(`__before__\n\n\n${magic(type, json)}\n\n*  after`)).toBe(`__before__\n\n\n${modern}\n\n*  after`)
  })

  test('converts blocks in containers and sentences', () => {
    const code = magic('code', { codes: [{ code: 'a' }] })
    expect(modernize(`1. b\n${code}\n2. c\n`)).toBe('1. b\n   ```\n   a\n   ```\n2. c\n')
    expect(modernize('a [block:image]{"images":[{"image":["b.png"]}]}[/block] c')).toBe('a ![](b.png) c')
  })

  test('keeps two blocks of code from becoming tabs', () => {
    const code = magic('code', { codes: [{ code: 'a' }] })
    expect(modernize(`${code}\n${code}`)).toBe('```\na\n```\n\n```\na\n```')
  })

  test.each([
    magic('code', { codes: [{ code: 'a' }], sidebar: true }),
    magic('html', { html: '<style>\n#a {}\n</style>' }),
    magic('html', { html: '\\ `' }),
    magic('callout', { type: 'info' }),
    magic('parameters', { data: { 'h-0': 'a', '0-1': 'hidden' }, cols: 1, rows: 0 }),
    magic('image', { images: [{ image: ['a.png'] }, { image: ['b.png'] }] }),
    'a [block:image]{"images":[{"image":["b.png"]},{"image":["c.png"]}]}[/block] d',
    magic('chart', {}),
    '[block:code]\n{oops}\n[/block]',
  ])('leaves %j', (text) => expect(modernize(text)).toBe(text))
})
