import { describe, expect, test } from 'vitest'
import { languageOf } from '../kit/language.ts'
import { childrenOf, walk } from './nodes.ts'
import { parseTree } from './tree.ts'

const parse = (text) => parseTree(text, languageOf().grammar)

function show(node) {
  if (node.type === 'text') return JSON.stringify(node.value)
  const inside = 'value' in node ? [JSON.stringify(node.value)] : childrenOf(node).map(show)
  return `${node.reason ?? node.name ?? node.type}${inside.length ? `(${inside.join(' ')})` : ''}`
}

describe.each([
  [
    'components',
    [
      ['a\n<A_b>c</A_b>', 'paragraph("a") A_b(paragraph("c"))'],
      ['<A><A>b</A>c</A>', 'A(A(paragraph("b")) paragraph("c"))'],
      ['<A>\n`</A>` {/* </A> */}\n</A>', 'A(paragraph(inlineCode("</A>") " " inlineJsxComment("</A>")))'],
      ['<A>\n  - ~~~\n    </A>\n    ~~~\n</A>', 'A(list(listItem(code("</A>"))))'],
      ['<A b="</A>" c={"}>"}>d</A>', 'A(paragraph("d"))'],
      ['<A>\n\t\t\t- b\n\n\t\t\tc\n</A>', 'A(list(listItem(paragraph("b"))) paragraph("c"))'],
      ['<A>\n- b\n  </A>\nc', 'A(list(listItem(paragraph("b")))) paragraph("c")'],
      ['> <A\n>   b="c"\n> >\n>   d\n> </A>', 'blockquote(A(paragraph("d")))'],
      ['<A>\n    [^a]: b\n\n    c\n</A>', 'A(footnoteDefinition(paragraph("b")) paragraph("c"))'],
      ['<A>\n\n- b', 'unclosed-tag("<A>") list(listItem(paragraph("b")))'],
      ['- <A>\n  b\n- </A>', 'list(listItem(unclosed-tag("<A>") paragraph("b")) listItem(stray-closing-tag("</A>")))'],
    ],
  ],
  [
    'HTML',
    [
      ['<ul><li>a<ul><li>b</ul><li>c</ul>', 'ul(li(paragraph("a" ul(li("b")))) li(paragraph("c")))'],
      ['<p>a\n\nb', 'p(paragraph("a")) paragraph("b")'],
      ['<a href="b">\n<div>c</div>\n</a>', 'a(div(paragraph("c")))'],
      ['a <a\n  href="b"\n>\n  c\n</a> d', 'paragraph("a " a("\\nc\\n") " d")'],
      ['<style>\n\n#a { b: *c* }\n</style>', 'html("<style>\\n\\n#a { b: *c* }\\n</style>")'],
    ],
  ],
  [
    'comments',
    [
      ['    {/*\n      [block:html]\n\n    - a\n    */}', 'jsxComment("[block:html]\\n\\n- a")'],
      ['a\nb {/* c\n\n> d */} e\nf', 'paragraph("a\\nb " inlineJsxComment("c\\n\\n> d") " e\\nf")'],
      [
        '- a\n{/* - b\n- c */}\n- d',
        'list(listItem(paragraph("a"))) jsxComment("- b\\n- c") list(listItem(paragraph("d")))',
      ],
      ['{/* a\n\n# b', 'unclosed-comment("{/* a") heading("b")'],
    ],
  ],
  [
    'lenient forms',
    [
      ['***a ***b', 'paragraph(emphasis(strong("a")) " b")'],
      ['** [a](b) **', 'paragraph(strong(link("a")))'],
      ['\\**a ** \\#b', 'paragraph("**a ** #b")'],
      ['\\#a', 'paragraph("#a")'],
      ['|a|b|\n|::--|--::|', 'table(tableRow(tableCell("a") tableCell("b")))'],
      ['|a|\n| : --- |', 'paragraph("|a|\\n| : --- |")'],
    ],
  ],
])('%s', (_, cases) => {
  test.each(cases)('%j', (text, tree) => expect(parse(text).children.map(show).join(' ')).toBe(tree))
})

test('attributes are kept as written, template literals too', () => {
  const [element] = parse('<A b={`${c ? `}` : "{"}`} d=\'&lt;\' e />').children
  expect(element.attributes.map(({ name, value }) => [name, value?.value ?? value])).toEqual([
    ['b', '`${c ? `}` : "{"}`'],
    ['d', '<'],
    ['e', null],
  ])
})

test.each([
  '\uFEFF**word**',
  '> - <A>\r\n>     a **word**\r\n>   </A>',
  '[block:callout]{"body":"\\"a\\"\\n\\n**word**"}[/block]',
  '<Image caption="&lt; **word**" />',
  `${'Filler.\n\n'.repeat(2000)}**word**`,
])('positions point into the text as given, case %#', (text) => {
  let position
  walk(parse(text), (node) => void (node.type === 'strong' && (position = node.position)))
  const offset = text.indexOf('**word**')
  const lines = text.slice(0, offset).split('\n')
  expect(position.start).toEqual({ offset, line: lines.length, column: lines.at(-1).length + 1 })
  expect(position.end.offset).toBe(offset + 8)
})

test('what is nested too deeply is raw source', () => {
  for (const text of [`${'> '.repeat(150)}a`, `${'<A>\n'.repeat(150)}a${'\n</A>'.repeat(150)}`]) {
    expect(
      show(parse(text))
        .split('too-deep')[0]
        .match(/blockquote|A/g),
    ).toHaveLength(100)
  }
})

test('a table that claims a billion rows is raw source', () => {
  expect(parse('[block:parameters]{"data":{"h-0":"a"},"cols":1,"rows":1000000000}[/block]').children[0].reason).toBe(
    'invalid-magic-block',
  )
})

test('a text over the size limit is refused', () =>
  expect(() => parse('a'.repeat(5 * 1024 * 1024 + 1))).toThrow(/5 MB/))
