import { openMarkdown } from 'readme-editor/markdown'
import { describe, expect, test } from 'vitest'
import { fixAll } from '../../kit/fix-all.ts'
import { languageOf } from '../../kit/language.ts'
import { strictDiagnosticsOf } from '../../kit/strict-diagnostics.ts'
import { openPage } from '../../schema/page.ts'
import { rejection } from './engine.ts'

const errorsOf = (text, options) =>
  openMarkdown(text, options).diagnostics.filter(({ severity }) => severity === 'error')
const fixed = (text, dialect) =>
  fixAll(openPage(text, languageOf({ dialect })), (page) => strictDiagnosticsOf(page, true))

/** The code, a page with the place at fault between ⟦ and ⟧, and the page after Fix all. */
const REJECTED = [
  ['unclosed-tag', 'Line one⟦<br>⟧line two', 'Line one<br />line two'],
  ['unclosed-tag', '⟦<img src="logo.png">⟧', '<img src="logo.png" />'],
  ['unclosed-tag', 'a⟦</br>⟧b', 'a<br />b'],
  ['unclosed-tag', 'Some ⟦<b>⟧bold', 'Some <b>bold</b>'],
  ['unclosed-tag', '<ul>\n⟦<li>⟧a\n</ul>', '<ul>\n<li>a</li>\n</ul>'],
  ['stray-closing-tag', 'a⟦</b>⟧ c', 'a c'],
  ['html-comment', '⟦<!-- draft -->⟧', '{/* draft */}'],
  ['html-comment', 'a ⟦<!--src/*/b-->⟧', 'a {/*src/*\\/b*/}'],
  ['stray-less-than', 'Costs ⟦<⟧9 cents', 'Costs &lt;9 cents'],
  ['stray-less-than', '| a |\n| - |\n| b ⟦<⟧= c |', '| a |\n| - |\n| b &lt;= c |'],
  ['stray-less-than', 'Less than ⟦<⟧', 'Less than &lt;'],
  ['stray-less-than', 'Gives Map⟦<⟧Key>.', 'Gives Map&lt;Key>.'],
  ['stray-less-than', '![a ⟦<⟧3](b.png)', '![a &lt;3](b.png)'],
  ['angle-link', '⟦<https://example.org>⟧', '[https://example.org](https://example.org)'],
  ['angle-link', 'Ask ⟦<a@example.org>⟧.', 'Ask [a@example.org](mailto:a@example.org).'],
  ['split-element', '⟦<div>⟧One\n\ntwo</div>', '<div>\nOne\n\ntwo\n</div>'],
  ['split-element', '<div>\nOne⟦</div>⟧', '<div>\nOne\n</div>'],
  ['split-element', '- ⟦<Note>⟧a\n  </Note>', '- <Note>\n  a\n  </Note>'],
  ['split-element', '<Note>\n- a\n  ⟦</Note>⟧', '<Note>\n- a\n</Note>'],
  ['invalid-attribute', '<td ⟦colspan=2⟧>a</td>', '<td colspan="2">a</td>'],
  ['invalid-attribute', '<A b="1"⟦,⟧ c="2" />', '<A b="1"  c="2" />'],
  ['unpaired-brace', 'Open with ⟦{⟧ here', 'Open with \\{ here'],
  ['invalid-javascript', 'Sum ⟦{2 *}⟧', 'Sum \\{2 *\\}'],
  ['invalid-javascript', '<Card ⟦title={two words}⟧ />', '<Card title="two words" />'],
  ['invalid-javascript', '⟦export const limit = [1 2]⟧'],
  ['invalid-javascript', '⟦import duties are extra⟧', '&#105;mport duties are extra'],
  ['invalid-javascript', 'export const a = 1\n⟦Some text⟧', 'export const a = 1\n\nSome text'],
  ['invalid-javascript', '{/* a ⟦*/⟧ b */}', '{/* a *\\/ b */}'],
]

const ACCEPTED = [
  'a < b, a lone }, \\< and \\{, &lt;3',
  '`<br>` and `{`\n\n```html\n<br> <!-- a --> {\n```\n\n{/* <br> { */}',
  '<div>One\ntwo</div>\n\n<div>\n  One\n\n  two\n</div>',
  '<Tabs><Tab>\na\n</Tab></Tabs>',
  '<A b={{ c: [1, 2] }} d={<b>e</b>} {...props} f />',
  '{1 + 1} {/* a */} {props.a} {Math.max(1, 2)} {[1].map((n) => n * 2)}',
  'export const limit = 5\n\nUp to {limit}.',
  'https://example.org/{id}',
  '<style>{`a { color: red }`}</style>',
]

describe.each(['readme', 'mdx'])('strict %s', (dialect) => {
  test.each(REJECTED)('%s: %j', (code, marked, mended = marked.replace(/[⟦⟧]/g, '')) => {
    const text = marked.replace(/[⟦⟧]/g, '')
    expect(rejection(text, dialect)).toBeDefined()
    expect(errorsOf(text, { dialect, strict: true })).toMatchObject([
      { code, from: marked.indexOf('⟦'), to: marked.indexOf('⟧') - 1 },
    ])
    expect(fixed(text, dialect)).toBe(mended)
    if (mended !== text) expect(rejection(mended, dialect)).toBeUndefined()
  })

  test.each(ACCEPTED)('nothing is an error in %j', (text) => {
    expect(rejection(text, dialect)).toBeUndefined()
    expect(errorsOf(text, { dialect, strict: true })).toEqual([])
  })

  test.each([
    `{${'('.repeat(50_000)}1${')'.repeat(50_000)}}`,
    `<A b={${'['.repeat(50_000)}${']'.repeat(50_000)}} />`,
    `export const a = ${'['.repeat(50_000)}${']'.repeat(50_000)}`,
    `${'<div>\n'.repeat(300)}a\n${'</div>\n'.repeat(300)}`,
  ])('what is nested too deeply gets a diagnostic (%#)', (text) => {
    expect(openMarkdown(text, { dialect, strict: true }).diagnostics.map(({ code }) => code)).toContain('too-deep')
  })
})

const magic = (type, json) => `[block:${type}]\n${JSON.stringify(json)}\n[/block]`

test.each([
  ['legacy-syntax', 'Hi ⟦<<first_name>>⟧', 'Hi {user.first_name}'],
  ['legacy-syntax', 'A ⟦<<glossary:waybill>>⟧', 'A <Glossary>waybill</Glossary>'],
  [
    'legacy-syntax',
    `a\n${magic('callout', { type: 'info', body: 'Hi' }).replace('[block:callout]', '⟦$&⟧')}\nb`,
    'a\n\n> 📘\n>\n> Hi\n\nb',
  ],
  ['stray-less-than', '<Image src="a.png" caption="a ⟦<⟧3 c" />', '<Image src="a.png" caption="a &#38;lt;3 c" />'],
  ['unclosed-tag', '<Image src="a.png" caption="a ⟦<b>⟧ c" />', '<Image src="a.png" caption="a <b> c&#60;/b>" />'],
  ['style-string', '<p ⟦style="margin-top:0; --a: 1"⟧>Hi</p>', '<p style={{ marginTop: "0", "--a": "1" }}>Hi</p>'],
  ['undefined-name', 'GET /users/⟦{userId}⟧', 'GET /users/\\{userId\\}'],
  [
    'invalid-javascript',
    '<style>a ⟦{ color: red }⟧</style>',
    '<HTMLBlock>{`\n<style>a { color: red }</style>\n`}</HTMLBlock>',
  ],
])("ReadMe's strict engine, %s: %j", (code, marked, mended) => {
  const text = marked.replace(/[⟦⟧]/g, '')
  expect(errorsOf(text, { strict: true })).toMatchObject([
    { code, from: marked.indexOf('⟦'), to: marked.indexOf('⟧') - 1 },
  ])
  expect(errorsOf(text)).toEqual([])
  expect(fixed(text, 'readme')).toBe(mended)
  expect(rejection(mended)).toBeUndefined()
})

test.each(['<HTMLBlock>{`\n<br> <!-- a --> { <3\n`}</HTMLBlock>', 'Hi {user.name} and {user["a"]}'])(
  "nothing is an error to ReadMe's strict engine in %j",
  (text) => expect(errorsOf(text, { strict: true })).toEqual([]),
)

test('mdx is always strict, but for HTML comments and for what depends on the site', () => {
  const found = (text) =>
    openMarkdown(text, { dialect: 'mdx' }).diagnostics.map(({ code, severity }) => `${severity} ${code}`)
  expect(found('a<br>b')).toEqual(['error unclosed-tag'])
  expect(found('<!-- a -->')).toEqual([])
  expect(found('<p style="margin:0">{userId}</p>')).toEqual(['warning style-string', 'warning undefined-name'])
})

test('strict means nothing in gfm', () => {
  expect(errorsOf('a<br>b {', { dialect: 'gfm', strict: true })).toEqual([])
})
