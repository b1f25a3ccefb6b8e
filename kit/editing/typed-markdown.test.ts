// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { expectKeys, write } from '../../e2e/editing/typist.ts'

test.each([
  ['## a', 'heading("a")'],
  ['> a', 'blockquote(paragraph("a"))'],
  ['> 📘 A\nb', 'callout(heading("A"), paragraph("b"))'],
  ['> 🚧 \nb', 'callout(paragraph("b"))'],
  ['---a', 'horizontalRule, paragraph("a")'],
  ['***\na', 'horizontalRule, paragraph("a")'],
  ['``` a', 'codeBlock("a")'],
  ['- ```js\na', 'bulletList(listItem(codeBlock("a")))'],
  ['[^1]: a', 'footnoteDefinition(paragraph("a"))'],
  ['[a]: /b\nc', 'definition, paragraph("c")'],
  ['<Box>\na', 'component(paragraph("a"))'],
  ['<Box />a', 'component, paragraph("a")'],
  ['[A](https://example.com "@embed")b', 'embed, paragraph("b")'],
  ['{/*\na', 'jsxComment("a")'],
  ['{/* a */}b', 'jsxComment("a"), paragraph("b")'],
  ['<!-- a -->b', 'htmlComment("a"), paragraph("b")'],
  ['| A |\nb', 'table(tableRow(tableHeader(paragraph("A"))), tableRow(tableCell(paragraph("b"))))'],
])('the block %j', (keys, tree) => expect(write('').type(keys).tree).toBe(tree))

test.each([
  ['**a** b', 'bold("a"), " b"'],
  ['__a__ b', 'bold("a"), " b"'],
  ['(*a*)', '"(", italic("a"), ")"'],
  ['_a_.', 'italic("a"), "."'],
  ['***a*** b', 'bold(italic("a")), " b"'],
  ['**a *b* c**', 'bold("a "), bold(italic("b")), bold(" c")'],
  ['~~a~~ b', 'strike("a"), " b"'],
  ['`a` b', 'code("a"), " b"'],
  ['``a`b`` c', 'code("a`b"), " c"'],
  ['`__init__ *a* {user.b} :tada:`', 'code("__init__ *a* {user.b} :tada:")'],
  ['*`a`*', 'italic(code("a"))'],
  ['[`a` b](/c) d', 'link(code("a")), link(" b"), " d"'],
  ['[a](/p/{user.b}/_c_)', 'link("a")'],
  ['[![a](b.png)](/c)', 'link(image)'],
  ['这是**重点**。', '"这是", bold("重点"), "。"'],
  ['a {user.b} <<c d>> <<glossary:e>> :tada:', '"a ", variable, " ", variable, " ", glossaryTerm, " ", emoji'],
  ['a {/* *b* */} c', '"a ", inlineJsxComment("*b*"), " c"'],
  ['<kbd>a</kbd> b', 'htmlElement("a"), " b"'],
  ['`https://example.com`', 'code("https://example.com")'],
])('the sentence %j', (keys, tree) => expect(write('').type(keys).tree).toBe(`paragraph(${tree})`))

test.each([
  'snake_case_name_ and _private_name',
  '2*3*4 and 4 * 5 * 6',
  'src/*/a/*.js',
  'at 1:100:5',
  '~5~ or so',
  '/parcels/{id}',
  'Array<Parcel> and an <img> tag',
  '[a] and :no_such_name:',
  '\\*a*',
])('%j stays text', (text) => expect(write('').type(text).tree).toBe(`paragraph(${JSON.stringify(text)})`))

test.each(['#1 seller', '[Note]: important', '{a}'])('%j stays text after Enter', (text) => {
  expect(write('').type(`${text}\n`).tree).toBe(`paragraph(${JSON.stringify(text)}), paragraph`)
})

test.each(['# ', '- ', '1. ', '[ ] ', '> ', '---', '**a**', '`a`', '[a](/b)', '{user.a}', ':tada:', '{/* a */}'])(
  'Backspace takes back %j',
  (text) => expect(write('').type(`${text}⟨Backspace⟩`).tree).toBe(`paragraph(${JSON.stringify(text)})`),
)

test('Backspace takes back a fence', () => {
  expect(write('').type('```js\n⟨Backspace⟩').tree).toBe('paragraph("```js")')
})

test.each([
  ['', '```js Set up\na', '```js Set up\na\n```'],
  ['', '[Limits](doc:limits "T")', '[Limits](doc:limits "T")'],
  ['', '![A](a.png)', '![A](a.png)'],
  ['', '[a](https://example.com/a_b_)', '[a](https://example.com/a_b_)'],
  ['```\naˆ\n```', ' **b**\n# c', '```\na **b**\n# c\n```'],
  ['`aˆb`', '*c*', '`a*c*b`'],
  ['{/* aˆ */}', ' **b**', '{/* a **b** */}'],
  ['aˆ\n\n[^1]: b\n\n[c]: /d', '[^1] [e][c]', 'a[^1] [e][c]\n\n[^1]: b\n\n[c]: /d'],
])('%j and %j', expectKeys)

test("ReadMe's own syntax stays text in gfm", () => {
  expect(write('', 'gfm').type('> 📘 {user.a} :tada:').tree).toBe('blockquote(paragraph("📘 {user.a} :tada:"))')
})
