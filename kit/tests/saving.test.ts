import { getSchema, Node } from '@tiptap/core'
import { describe, expect, test } from 'vitest'
import { languageExtensions } from '../features.ts'
import { openMarkdown, toMarkdown } from '../markdown.ts'
import { edited, expectOneLetter } from './edit.ts'

const magic = (type, json) => `[block:${type}]\n${JSON.stringify(json, null, 2)}\n[/block]\n`

describe('a typed letter is the only change', () => {
  test.each([
    ['among odd spellings', "__a__ _b_ \\* &copy; [c]( /d  'e' ) word  \nnext\\\nlast&#x20;\n"],
    ['in loose emphasis', 'It is ** word ** and **Note: **read\n'],
    ['beside tags', '<b> a </b><kbd>b</kbd><kbd>c</kbd> word <br/> <i class=x></i>\n'],
    ['in a link that is a tag', "<a href='/x'>\n  word\n</a> after\n"],
    ['in a link that Prettier laid out', 'a <a\n  href="/x"\n>\n  b\n</a> word\n'],
    ['in a compact heading', '##word ##\n'],
    ['in an underlined heading', 'word\n---\n'],
    ['in a lazy line', '> a\nword\n>\tb\n'],
    ['in an item with tabs', '*\ta\n\t*\tword\n\n\t\tb\n'],
    ['in a task', '- [X]  **a** word\n'],
    ['in the title of a callout', '>  📘   ## word\n> body\n'],
    ['in a ragged table', 'a|b\n|: --- | --- :|\n`x\\|y` word\nc|d|hidden\n'],
    ['beside a magic block in a cell', '| word | [block:html]{}[/block] |\n|-|-|\n'],
    ['in a cell on one line', "<table class='t'><tr><td>word<td>b</table>\n"],
    ['in a caption attribute', '<Image src=a.png caption="A &quot;word&quot; *b*"/>\n'],
    ['in a component in a quote', '> <Tabs><Tab title="a">\n>     word\n> </Tab></Tabs>\n'],
    ['in an inline component', 'a <Badge  x=1>_word_</Badge> b\n'],
    ['in a comment', '  {/*\n     word\n\n   - b\n*/}\n'],
    ['in a comment that spans paragraphs', 'a {/* b\n\n# word */} c\n'],
    ['in an HTML block', '<HTMLBlock>{`\n<p>\\`a\\` word</p>\n`}</HTMLBlock>\n'],
    ['in a fence that is never closed', '```js\nword\n\n'],
    [
      'in a string of JSON with escapes',
      '[block:callout]{"body":"\\u003cb>a\\u003c/b>\\n\\n1. word \\/","x":[ 1 ]}[/block]',
    ],
    ['in code with other line endings', magic('code', { codes: [{ code: '\r\na\r\nword\r\n' }] })],
    ['in raw source', '[block:code]\n{ word\n[/block]\n'],
    ['with CRLF, a BOM and no final newline', '\uFEFF# a\r\n\r\n- word\r\n  b'],
    ['with mixed line endings', 'a\r\nword\rb\nc'],
  ])('%s', (_, source) => expectOneLetter(source, 'wo'))
})

describe('new text', () => {
  const typed = (text, options) => edited('A\n', (edit) => edit.type('A', ` ${text}`), options).slice(2, -1)

  test.each(['retry_after_ms', '$39.99', 'a < b', 'R&D', 'issue #4', '2 * 3', 'a | b', '[draft]', 'C:\\dir', '12:30'])(
    '%s needs no escape',
    (text) => expect(typed(text)).toBe(text),
  )

  test.each([
    ['*a* and snake_case', '\\*a\\* and snake_case'],
    ['_a_ alone', '\\_a\\_ alone'],
    ['_a_ and snake_case', '<span>\\_</span>a<span>\\_</span> and snake_case'],
    ['x<y', 'x&lt;y'],
    ['[a](b)', '\\[a](b)'],
    ['{id}', '\\{id\\}'],
    ['{user.name}', '<span>\\{</span>user.name\\}'],
    ['Array<Parcel>', 'Array&lt;Parcel>'],
    ['<<name>>', '&lt;&lt;name>>'],
    ['&amp; and &copy', '&amp;amp; and &amp;copy'],
    [':smile: 1:100:5', '\\:smile: 1\\:100:5'],
    ['4 * 5 * 6', '4 <span>\\*</span> 5 <span>\\*</span> 6'],
    ['https://a.com', 'https<span>:</span>//a.com'],
  ])('%s is written %s', (text, written) => expect(typed(text)).toBe(written))

  test('gfm needs none of the guards for ReadMe', () => {
    expect(typed('{id} 4 * 5 * 6 :smile:', { dialect: 'gfm' })).toBe('{id} 4 * 5 * 6 :smile:')
  })

  test.each([
    ['a\n', '# ', '\\# a\n'],
    ['a\n', '1. ', '1\\. a\n'],
    ['a\n', 'import ', '&#105;mport a\n'],
    ['- a\n', '#', '- #a\n'],
    ['- a\n', '[ ] ', '- \\[ ] a\n'],
    ['> a\n', '📘 ', '> <span>📘</span> a\n'],
  ])('at the start of %j, %j', (source, text, saved) => {
    expect(edited(source, (edit) => edit.insert(edit.range('a')[0], edit.schema.text(text)))).toBe(saved)
  })

  test('a linked address stays bare', () => {
    const href = 'https://a.com/b_c_d?e=1&copy=2'
    expect(edited('See\n', (edit) => edit.type('See', ` ${href}`).mark(href, 'link', { href }))).toBe(`See ${href}\n`)
  })

  test('the address of a link stays readable', () => {
    const href = '/a_(b)?c=1&copy=2'
    expect(edited('See\n', (edit) => edit.mark('See', 'link', { href }))).toBe(`[See](${href})\n`)
  })

  test('half a tag does not pair with the other half in the next paragraph', () => {
    expect(edited('<le_ a />\n', (edit) => edit.split(4).erase('_').erase(' '))).toBe('&lt;le\n\na />\n')
  })

  test('an old character is escaped when an edit makes it count', () => {
    expect(edited('a# b\n', (edit) => edit.erase('a'))).toBe('\\# b\n')
  })
})

describe('marks', () => {
  test.each([
    ['follow the page', '__a__ word\n', (edit) => edit.mark('word', 'bold'), '__a__ __word__\n'],
    ['use stars inside a word', '_a_ word\n', (edit) => edit.mark('or', 'italic'), '_a_ w*or*d\n'],
    [
      'become tags where markers would not work',
      'a(b)c\n',
      (edit) => edit.mark('(b)', 'bold'),
      'a<strong>(b)</strong>c\n',
    ],
    [
      'keep their spelling when they shrink',
      '<b>one two</b>\n',
      (edit) => edit.unmark(' two', 'bold'),
      '<b>one</b> two\n',
    ],
    ['give code a longer fence', '`ab`\n', (edit) => edit.type('a', '`'), '``a`b``\n'],
    [
      'keep a reference when its text changes',
      '[r]\n\n[r]: /a\n',
      (edit) => edit.type('r', 's'),
      '[rs][r]\n\n[r]: /a\n',
    ],
    [
      'change one attribute of a tag',
      "x <a  href='/a' rel=b>c</a>\n",
      (edit) => edit.mark('c', 'link', { href: '/z', props: { rel: 'b' } }),
      'x <a  href="/z" rel=b>c</a>\n',
    ],
  ])('%s', (_, source, change, saved) => expect(edited(source, change)).toBe(saved))
})

describe('blocks', () => {
  const props = (values) => (edit) => edit.set('component', { props: values })

  test.each([
    [
      'a split keeps the spelling of both halves',
      '__a__ bc _d_\n',
      (edit) => edit.split(edit.range('b')[1]),
      '__a__ b\n\nc _d_\n',
    ],
    [
      'a join keeps both spellings',
      '__ab__ c\n\nd \\! _e_\n',
      (edit) => edit.join(edit.find('paragraph', 1)),
      '__ab__ cd \\! _e_\n',
    ],
    [
      'new lines follow the file',
      '\uFEFFa\r\n\r\nb',
      (edit) => edit.add('paragraph', 0, '- c\n- d'),
      '\uFEFFa\r\n\r\n- c\r\n- d\r\n\r\nb',
    ],
    [
      'items in order are numbered again',
      '1) a\n2) b\n',
      (edit) => edit.add('listItem', 0, '- c', true),
      '1) a\n2) c\n3) b\n',
    ],
    [
      'items that all say 1 still do',
      '1. a\n1. b\n',
      (edit) => edit.add('listItem', 0, '- c', true),
      '1. a\n1. c\n1. b\n',
    ],
    [
      'a loose list stays loose',
      '*   a\n\n*   b\n',
      (edit) => edit.add('listItem', 1, '- c', true),
      '*   a\n\n*   b\n\n*   c\n',
    ],
    ['a ticked box is one letter', '* [ ] _a_\n', (edit) => edit.set('taskItem', { checked: true }), '* [x] _a_\n'],
    [
      'lists that come to touch get two markers',
      '- a\n\nb\n\n- c\n',
      (edit) => edit.remove('paragraph', 1),
      '- a\n\n* c\n',
    ],
    [
      'what was indented does not join a list',
      '- a\n\nb\n\n  c\n',
      (edit) => edit.remove('paragraph', 1),
      '- a\n\nc\n',
    ],
    [
      'a rule that comes first opens no front matter',
      'a\n\n---\n\nb\n\n---\n',
      (edit) => edit.remove('paragraph'),
      '***\n\nb\n\n---\n',
    ],
    ['an unclosed fence is closed', '```\na\n', (edit) => edit.add('codeBlock', 0, 'b'), '```\na\n```\n\nb\n'],
    [
      'an unclosed element is closed',
      '<div id=a>\nb\n',
      (edit) => edit.add('component', 0, 'c'),
      '<div id=a>\n  b\n</div>\n\nc\n',
    ],
    [
      'a language is one word',
      '> ~~~js\n> a\n>\n> ~~~\n',
      (edit) => edit.set('codeBlock', { language: 'ts' }),
      '> ~~~ts\n> a\n>\n> ~~~\n',
    ],
    [
      'a one-line component opens up',
      "<Tab title='a'>b</Tab>\n",
      (edit) => edit.add('paragraph', 0, 'c'),
      "<Tab title='a'>\n  b\n\n  c\n</Tab>\n",
    ],
    [
      'one attribute changes',
      "<A b='1'  c=2 d={ 3 }/>\n",
      props({ b: '1', c: 'x"', d: { expression: ' 3 ' } }),
      '<A b=\'1\'  c="x&quot;" d={ 3 }/>\n',
    ],
    [
      'one is added and one removed',
      '<A\n  b="1"\n  c\n>\n  d\n</A>\n',
      props({ b: '1', e: 'f' }),
      '<A\n  b="1"\n  e="f"\n>\n  d\n</A>\n',
    ],
    [
      "a callout's icon changes",
      '> 📘 a\n> b\n',
      (edit) => edit.set('callout', { icon: '🚧', theme: 'warn' }),
      '> 🚧 a\n> b\n',
    ],
    [
      'a callout outgrows its emoji',
      '> 📘 a\n> b\n',
      (edit) => edit.set('callout', { theme: 'warn' }),
      '<Callout icon="📘" theme="warn">\n  ### a\n\n  b\n</Callout>\n',
    ],
    [
      'an image outgrows its brackets',
      '![a](b.png)\n',
      (edit) => edit.set('image', { width: '50%' }),
      '<Image src="b.png" alt="a" width="50%" />\n',
    ],
    [
      'a new definition leaves brackets as text',
      '[a] b\n\nc\n',
      (edit) => edit.add('paragraph', 1, '[a]: /d'),
      '\\[a] b\n\nc\n\n[a]: /d\n',
    ],
  ])('%s', (_, source, change, saved) => expect(edited(source, change)).toBe(saved))

  test('a block that is moved into a quote keeps its spelling', () => {
    const quote = (edit) =>
      edit.wrap(edit.doc.resolve(0).blockRange(edit.doc.resolve(edit.doc.content.size)), [
        { type: edit.schema.nodes.blockquote },
      ])
    expect(edited('a\n===\n\n+ __b__\n', quote)).toBe('> a\n> ===\n>\n> + __b__\n')
  })
})

describe('tables', () => {
  const pipes = '| a   | b |\n|:----|---|\n| `c` | d |\n'

  test('a row is one line', () =>
    expect(
      edited(pipes, (edit) => edit.add('tableRow', 1, '| a | b |\n|:-|-|\n|e||', true).remove('tableRow', 2)),
    ).toBe(`${pipes}| e |  |\n`))

  test('alignment changes the delimiter row alone', () => {
    const right = (edit) => edit.set('tableHeader', { align: 'right' }, 1).set('tableCell', { align: 'right' }, 1)
    expect(edited(pipes, right)).toBe(pipes.replace('|---|', '|--:|'))
  })

  test('a list in a cell turns pipes into tags', () => {
    expect(edited('| a |\n|-:|\n| __b__ |\n', (edit) => edit.add('paragraph', 1, '- c'))).toBe(
      `<Table align={["right"]}>
  <thead>
    <tr>
      <th>
        a
      </th>
    </tr>
  </thead>

  <tbody>
    <tr>
      <td>
        __b__

        - c
      </td>
    </tr>
  </tbody>
</Table>
`,
    )
  })

  test('a variable does not start a cell of tags in the form that ReadMe misreads there', () => {
    const saved = edited('| a |\n|-|\n| <<b c>> <<d>> |\n', (edit) => edit.add('paragraph', 1, '- e'), {
      reopens: false,
    })
    expect(saved).toContain('        <Variable name="b c" /> <<d>>\n')
  })
})

describe('magic blocks', () => {
  const table = (data, rows = 1) => magic('parameters', { data, cols: 1, rows, mine: { kept: true } })

  test('a cell is one string', () => {
    expect(edited(table({ '0-0': '_a_', 'h-0': 'b', '7-0': 'hidden' }), (edit) => edit.type('b', ' "c"'))).toBe(
      table({ '0-0': '_a_', 'h-0': 'b "c"', '7-0': 'hidden' }),
    )
  })

  test('strings move with their rows', () => {
    expect(edited(table({ 'h-0': 'a', '0-0': 'b', '1-0': '__c__' }, 2), (edit) => edit.remove('tableRow', 1))).toBe(
      table({ 'h-0': 'a', '0-0': '__c__' }),
    )
  })

  test('one field changes, and unknown ones stay', () => {
    const image = (more) =>
      magic('image', {
        images: [{ image: ['a.png', 'a', 90, 60, '#fff'], ...more, mine: 1 }, { image: ['b.png'] }],
        sidebar: true,
      })
    expect(edited(image({}), (edit) => edit.set('image', { width: '50%' }))).toBe(image({ sizing: '50%' }))
  })

  test('unknown fields are written afresh too', () => {
    const text = '[block:code]{"codes":[{"code":"a","status":200}],"sidebar":true,"__proto__":{"a":1}}[/block]'
    expect(JSON.parse(toMarkdown(openMarkdown(text).doc).slice(12, -9))).toEqual(JSON.parse(text.slice(12, -8)))
  })

  test('what ReadMe would rewrite in code is escaped', () => {
    const code = magic('code', { codes: [{ code: 'a' }] })
    expect(edited(code, (edit) => edit.type('a', '<p/><br/><branch/>{/*'))).toBe(
      code.replace('"a"', String.raw`"a\u003cp/><br/>\u003cbranch/>{\u002f*"`),
    )
  })

  test("content that outgrows the type is saved in today's syntax", () => {
    expect(
      edited(magic('api-header', { title: 'a' }), (edit) => edit.setBlockType(2, 2, edit.schema.nodes.paragraph), {
        reopens: false,
      }),
    ).toBe('a\n')
  })
})

describe('save', () => {
  test('leaves out empty paragraphs and spaces at the edges', () => {
    const change = (edit) =>
      edit
        .type('a', '  ')
        .split(edit.range('a')[1] + 2)
        .mark('b ', 'bold')
    expect(edited('a\n\nb c\n', change, { reopens: false })).toBe('a\n\n**b** c\n')
  })

  test('is pure, and takes a document of another schema', () => {
    const { doc, save } = openMarkdown('_a_\n\n* b\n')
    const other = getSchema(languageExtensions({ dialect: 'readme', syntaxes: [] })).nodeFromJSON(doc.toJSON())
    expect([doc.cut(0, 3), other, other.cut(3), doc].map(save)).toEqual([
      '_a_\n',
      '_a_\n\n* b\n',
      '* b\n',
      '_a_\n\n* b\n',
    ])
  })

  test('reports a node with no mapping, and keeps its text', () => {
    const schema = getSchema([
      ...languageExtensions({ dialect: 'readme', syntaxes: [] }),
      Node.create({ name: 'aside', group: 'block', content: 'text*' }),
    ])
    const doc = schema.node('doc', null, schema.node('aside', null, schema.text('Mine')))
    expect(() => toMarkdown(doc)).toThrow(
      expect.objectContaining({ message: expect.stringContaining("'aside'"), markdown: 'Mine\n' }),
    )
  })

  test('reports what cannot be written', () => {
    const span = (edit) => edit.set('tableCell', { colspan: 2 })
    expect(() => edited('| a |\n|-|\n| b |\n', span, { dialect: 'gfm' })).toThrow('A table cannot be written')
  })
})
