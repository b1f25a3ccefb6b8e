import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { openPage } from '../../schema/page.ts'
import { applyEdits } from '../../serializer/diff.ts'
import { diagnosticsOf } from '../diagnostics.ts'
import { languageOf } from '../language.ts'

const known = { components: ['Banner', 'SupportHours'], variables: ['name', 'a b'], glossary: ['Waybill'] }
const check = (text: string) => diagnosticsOf(openPage(text, languageOf()), known)

const magic = (type: string, json: string) => `[block:${type}]\n${json}\n[/block]`
const marked = (type: string, json: string) => `⟦[block:${type}]⟧\n${json}\n[/block]`
const inBody = (text: string) => `<Banner>\n${text}\n</Banner>`
const inCell = (text: string) => `<Table>\n<tr><td>**a**</td><td>${text}</td></tr>\n</Table>`
const inJson = (text: string) => magic('callout', JSON.stringify({ type: 'info', body: text }))

/** A page with its one problem between ⟦ and ⟧, and the page after the fix if there is one. */
type Example = [page: string, fixed?: string]

const EXAMPLES: Record<string, Example[]> = {
  'unclosed-tag': [
    ['⟦<Banner>⟧\nFirst\n\nSecond', '<Banner>\nFirst\n</Banner>\n\nSecond'],
    ['⟦<Table>⟧\n\nText'],
    ['⟦<Image src="a.png">⟧', '<Image src="a.png" />'],
    [
      '<Tabs>\n  ⟦<Tab>⟧\n  a\n\n  b\n  <Tab>c</Tab>\n</Tabs>',
      '<Tabs>\n  <Tab>\n  a\n\n  b\n  </Tab>\n  <Tab>c</Tab>\n</Tabs>',
    ],
    ['> ⟦<Banner>⟧\r\n> a', '> <Banner>\r\n> a\r\n> </Banner>'],
    ['⟦<Parcel>⟧ is a type', '&lt;Parcel> is a type'],
    ['See ⟦<Anchor href="/a">⟧this', 'See <Anchor href="/a">this</Anchor>'],
    ['Add a ⟦<script>⟧ tag', 'Add a &lt;script> tag'],
  ],
  'stray-closing-tag': [
    ['a⟦</b>⟧ c', 'a c'],
    ['End with ⟦</key>⟧.', 'End with &lt;/key>.'],
  ],
  'unclosed-comment': [
    ['⟦<!-- draft⟧\n\nText', '<!-- draft -->\n\nText'],
    ['⟦{/* draft⟧', '{/* draft */}'],
    ['a ⟦{/*⟧ b'],
  ],
  'unpaired-brace': [
    [inBody('- a ⟦{⟧ b'), inBody('- a \\{ b')],
    [`${inBody('a ⟦{⟧ b')}\n\n}`, `${inBody('a \\{ b')}\n\n}`],
  ],
  'invalid-esm': [
    ['⟦export KEY=1⟧\nmore', '&#101;xport KEY=1\nmore'],
    ['export const a = 1\n⟦Up to two kg⟧', 'export const a = 1\n\nUp to two kg'],
    ['export const A = () => <b>x y</b>;\n⟦## Rates⟧', 'export const A = () => <b>x y</b>;\n\n## Rates'],
    ['⟦export default settings from the menu⟧', '&#101;xport default settings from the menu'],
    ['⟦import duties (see "Rates")⟧', '&#105;mport duties (see "Rates")'],
    ['⟦import fees = duties⟧', '&#105;mport fees = duties'],
    ['export const a = 1\n⟦export b = 2⟧'],
    ['⟦export const a = {⟧\n  b: 1'],
  ],
  'invalid-json': [
    [magic('callout', '{"body":"a, }"⟦,⟧}'), magic('callout', '{"body":"a, }"}')],
    [magic('callout', '{"body":"a⟦\n⟧C:\\x"}'), magic('callout', '{"body":"a\\nC:\\\\x"}')],
    [magic('callout', '{"body":"a" ⟦"title":"b"}⟧')],
    ['> [block:callout]\n> {"body":"a"⟦,⟧\n> }\n> [/block]', '> [block:callout]\n> {"body":"a"\n> }\n> [/block]'],
  ],
  'invalid-magic-block': [[marked('parameters', '{"data":{"0-0":"a"},"cols":"1","rows":1}')]],
  'missing-code': [
    [
      magic('code', '{"codes":[{"code":"a"},⟦{"name":"b"}⟧]}'),
      magic('code', '{"codes":[{"code":"a"},{"code": "", "name":"b"}]}'),
    ],
  ],
  'adjacent-plain-code': [
    [
      `${marked('code', '{"codes":[{"code":"a","language":""}]}')}\n\n\`\`\`js\nb\n\`\`\``,
      `${magic('code', '{"codes":[{"code":"a","language":"text"}]}')}\n\n\`\`\`js\nb\n\`\`\``,
    ],
  ],
  'empty-image-list': [[magic('image', '{"images":[{"image":⟦[]⟧}]}')]],
  'numeric-cell': [
    [
      magic('parameters', '{"data":{"0-0":⟦1.50⟧},"cols":1,"rows":1}'),
      magic('parameters', '{"data":{"0-0":"1.50"},"cols":1,"rows":1}'),
    ],
  ],
  'table-block': [
    [
      marked('table', '{"data":{"0-0":"a"},"cols":1,"rows":1}'),
      magic('parameters', '{"data":{"0-0":"a"},"cols":1,"rows":1}'),
    ],
  ],
  'incomplete-recipe': [[marked('tutorial-tile', '{"title":"a"}')]],
  'component-in-callout-title': [
    [
      '- > 🚧 Hours ⟦<SupportHours />⟧\n  >\n  > Body',
      '- <Callout icon="🚧" theme="warn">\n    ### Hours <SupportHours />\n  \n    Body\n  </Callout>',
    ],
    ['> 🚧 Hours ⟦<SupportHours />⟧\n> A lone {'],
  ],
  'hidden-callout-content': [['<Callout ⟦empty⟧>\nText\n</Callout>', '<Callout>\nText\n</Callout>']],
  'quote-without-text': [['⟦> <Image\n>   src="a.png" />⟧', '<Image\n  src="a.png" />'], ['> ⟦> ***⟧']],
  'invalid-embed-url': [['⟦[Tour](/tour "@embed")⟧'], [magic('embed', '{"url":⟦"tour"⟧}')]],
  'self-closed-inline': [
    ['⟦<Anchor href="/a" label="Rates" />⟧ apply', '<Anchor href="/a" label="Rates">Rates</Anchor> apply'],
  ],
  'multiline-inline-component': [['> a ⟦<Banner>b\n> c</Banner>⟧', '> a <Banner>b c</Banner>']],
  'unknown-element': [['a ⟦<parcel id="1">⟧b</parcel>', 'a &lt;parcel id="1">b&lt;/parcel>']],
  'extra-cells': [['| a |\n| - |\n| `b⟦|c` |⟧']],
  'deleted-from-code': [
    ['~~~jsx\n⟦{/* a */}⟧\n~~~', '```jsx\n{/* a */}\n```'],
    [magic('code', '{"codes":[{"code":"⟦{/* a */}⟧"}]}'), magic('code', '{"codes":[{"code":"{\\u002f* a */}"}]}')],
    ['<Banner a="⟦{/* b */}⟧" />', '<Banner a="&#123;/* b */}" />'],
  ],

  'vanishing-tag': [
    ['Use ⟦<api_key>⟧ here', 'Use &lt;api_key> here'],
    ['Send ⟦<id>⟧1</id>', 'Send &lt;id>1&lt;/id>'],
    [inJson('"a"\nList⟦<T>⟧'), inJson('"a"\nList&lt;T>')],
    ['<Image src="a" caption="a ⟦&lt;key>⟧" />', '<Image src="a" caption="a &#38;lt;key>" />'],
  ],
  'unclosed-element': [['⟦<div>⟧\na\n\nb'], ['a ⟦<b>⟧c', 'a <b>c</b>']],
  'unknown-component': [['⟦<Mystery a="b">⟧\nc\n</Mystery>']],
  'components-on-one-line': [
    ['> <Banner>a</Banner> ⟦<Banner>⟧b</Banner>', '> <Banner>a</Banner>\n> <Banner>b</Banner>'],
  ],
  'content-outside-tab': [['<Tabs>\n⟦Pick one⟧\n<Tab>a</Tab>\n</Tabs>']],
  'reparsed-text': [['<Anchor href="/a">⟦\\*a\\*⟧</Anchor>', '<a href="/a">\\*a\\*</a>']],
  'outside-definition': [
    [`${inBody('⟦![r]⟧')}\n\n[r]: <a b.png> "c"`, `${inBody('![r](a%20b.png "c")')}\n\n[r]: <a b.png> "c"`],
    [`${inBody('a⟦[^1]⟧')}\n\n[^1]: b`],
  ],
  'unread-markdown': [
    [inBody('⟦**Note: **⟧read'), inBody('**Note:** read')],
    ['⟦{see **this** page}⟧', '\\{see **this** page\\}'],
    ['<!-- a --> ⟦**b**⟧', '<!-- a -->\n**b**'],
    ['⟦<figure>*a*</figure>⟧'],
  ],
  'ignored-attribute': [
    ['<Callout ⟦title="a"⟧>\nb\n</Callout>'],
    ['<Banner ⟦a="1"⟧ a="2" />'],
    ['<Banner ⟦{...rest}⟧ />'],
    ['<Table ⟦align={["right"]}⟧>\n<tr><td>a</td></tr>\n</Table>'],
  ],
  'recased-attribute': [['<Banner ⟦zone="a"⟧ />']],
  'curly-quotes': [['<Card ⟦title=“Air and sea”⟧ />', '<Card title="Air and sea" />']],
  'backslash-before-quote': [['<Card ⟦title="C:\\"⟧ />', '<Card title="C:&#92;" />']],
  'unread-magic-block': [
    ['⟦[block:callout]⟧\n{"body":"**a**"}', magic('callout', '{"body":"**a**"}')],
    [marked('Callout', '{"body":"a"}')],
    [`- a\n${marked('callout', '\n{"body":"b"}')}`, `- a\n${magic('callout', '{"body":"b"}')}`],
    [inCell(`\n⟦${magic('callout', '{"body":"b"}')}⟧\n`)],
  ],
  'empty-block': [[marked('code', '{}')], [marked('image', '{"images":[]}')], ['⟦>⟧', '']],
  'hidden-cells': [[magic('parameters', '{"data":{"0-0":"a","h-1":⟦"b"⟧,"1-0":""},"cols":1,"rows":1}')]],
  'hidden-images': [[magic('image', '{"images":[{"image":["a"]},{"image":⟦["b"]⟧}]}')]],
  'script-removed': [[magic('html', '{"html":"\\n⟦<script⟧>a()</script>"}')]],
  'table-fallback': [
    [inCell('⟦{⟧ a'), inCell('\\{ a')],
    [inCell('⟦{a b}⟧'), inCell('\\{a b\\}')],
    [inCell('⟦{"a": 1}⟧'), inCell('\\{"a": 1\\}')],
    [inCell('⟦<<a b>>⟧'), inCell('<Variable name="a b" />')],
    ['<table>\n<tr>\n⟦<td>⟧*a*\nb</td>\n</tr>\n</table>', '<table>\n<tr>\n<td>\n*a*\nb\n</td>\n</tr>\n</table>'],
  ],
  'broken-table': [['| a | b |\n⟦| : --- | --: |⟧', '| a | b |\n| :--- | ---: |'], ['| a |\n⟦| -- | -- |⟧\n| b | c |']],
  'not-a-callout': [['> ⟦[!TIP]⟧\n> a', '> 👍 Tip\n> a'], ['> **⟦📘⟧ a**'], ['> ## ⟦📘⟧ a']],
  'callout-title-markup': [
    ['> 📘 ⟦#1 tip⟧'],
    ['> 📘 ⟦\\- a⟧', '<Callout icon="📘" theme="info">\n  ### \\- a\n</Callout>'],
  ],
  'text-after-embed': [['- [a](https://a.b "@embed")\n  ⟦c⟧', '- [a](https://a.b "@embed")\n\n  c']],
  'formatted-embed-title': [['[⟦The **tour**⟧](https://a.b "@embed")', '[The tour](https://a.b "@embed")']],
  'embed-in-sentence': [['See ⟦[a](https://a.b "@embed")⟧']],
  'missing-heading': [
    ['[a](⟦#b⟧)'],
    ['[a](⟦#section-Air-Mail⟧)\n\n# Air mail', '[a](#air-mail)\n\n# Air mail'],
    ['<a href="⟦#b⟧">a</a>'],
  ],
  'unresolved-address': [
    ['[a](⟦doc:guides/rates⟧)'],
    ['<Card href="⟦doc:rates#air⟧" />', '<Card href="/docs/rates#air" />'],
  ],
  'not-a-variable': [['⟦{user.a.b}⟧'], [inCell('⟦{user["a b"]}⟧'), inCell('<Variable name="a b" />')]],
  'unread-variable': [
    ['<Card title="⟦<<name>>⟧" />', '<Card title="{user.name}" />'],
    ['<HTMLBlock>{`⟦{user.name}⟧`}</HTMLBlock>'],
    ['⟦[a](/{user.name})⟧'],
  ],
  'accidental-variable': [['⟦&#123;user.name}⟧', '<span>\\{</span>user.name}']],
  'unknown-variable': [
    ['⟦{user.other}⟧'],
    ['```sh\nlogin ⟦<<other>>⟧\n```'],
    ['⟦<Variable name="other" />⟧'],
    ['<Card title="⟦{user.other}⟧" />'],
  ],
  'unknown-glossary-term': [['⟦<<glossary:other>>⟧'], ['⟦<Glossary term="waybill">other</Glossary>⟧']],
  'vanishing-braces': [
    ['Returns ⟦{}⟧', 'Returns \\{\\}'],
    ['[a-z]⟦{2,5}⟧', '[a-z]\\{2,5\\}'],
  ],
  'ignored-import': [["import React from 'react'\n⟦import { A } from './a'⟧"]],
  'unread-esm': [[inBody('⟦export const Chip =⟧ 1')]],
  'accidental-comment': [['⟦\\{/* a */}⟧', '<span>\\{</span>/* a */}']],
  'accidental-emphasis': [
    ['4 ⟦* 5 *⟧ 6', '4 <span>\\*</span> 5 <span>\\*</span> 6'],
    ['re⟦\\_send\\_⟧ now', 're<span>\\_</span>send<span>\\_</span> now'],
  ],
  'accidental-emoji': [['1⟦:100:⟧5', '1\\:100:5']],
  'accidental-entity': [['?a=1⟦&copy⟧=2', '?a=1&amp;copy=2']],
  'accidental-heading': [['We are the\n⟦#1 seller⟧', 'We are the\n\\#1 seller']],
  'invalid-front-matter': [
    ["---\n⟦title: Step 1: it's here⟧\n---", "---\ntitle: 'Step 1: it''s here'\n---"],
    ['---\r\na: 1\r\n⟦title: *New* rates⟧\r\n---', "---\r\na: 1\r\ntitle: '*New* rates'\r\n---"],
    ['---\n⟦title: [Beta] Rates⟧\na: 1\n---', "---\ntitle: '[Beta] Rates'\na: 1\n---"],
    ['---\na: 1\n⟦a: 2⟧\n---'],
    ['---\n⟦title: "Open⟧\n\n---'],
  ],
  'accidental-front-matter': [['⟦---\nLost\n---⟧', '***\nLost\n***']],
  'heading-id': [['## Rates ⟦{#rates}⟧']],
  'rewritten-code': [
    ['````md\n```sh\n⟦#note⟧\n```\n````'],
    ['Type ``` first.\n\n```sh\n⟦#note⟧\n```'],
    ['```md\n⟦|: --- |⟧\n```'],
    ['~~~html\n⟦</ td >⟧\n~~~', '```html\n</ td >\n```'],
    ['<pre>\n⟦#include⟧\n</pre>'],
    ['<HTMLBlock>{`⟦\\d \\`a\\`⟧`}</HTMLBlock>', magic('html', '{"html":"\\\\d `a`"}')],
  ],
  'unclosed-fence': [['⟦````js⟧\na\n```']],
  'too-many-markers': [[`a ${'] '.repeat(3000)}⟦] b⟧`]],
  'too-many-lines': [[`${'a\n'.repeat(3000)}⟦b\nc⟧\n\nd`]],
  'too-deep': [[`${'> '.repeat(100)}⟦> a⟧`], [`${'> '.repeat(100)}⟦${'- > '.repeat(20_000)}a⟧\n\nb`]],
}

describe.each(Object.entries(EXAMPLES))('%s', (code, examples) => {
  test.each(examples)('%j', (page, fixed?) => {
    const text = page.replace(/[⟦⟧]/g, '')
    const found = check(text)
    expect(found).toMatchObject([{ code, from: page.indexOf('⟦'), to: page.indexOf('⟧') - 1 }])
    expect(found[0].fix && applyEdits(text, found[0].fix.edits)).toBe(fixed)
    if (fixed !== undefined) expect(check(fixed)).toEqual([])
  })
})

test.each([
  'Use <YOUR_KEY>, <Foo.Bar>, a < b and \\<key>',
  'Open { here, and GET /parcels/{id}, {"a": "**b**"} and {" "}',
  inBody('a {[1,\n\n2]} `{` \\{ &#123;'),
  inBody('[r]\n\n[r]: /a'),
  inBody('import duties and 4 \\* 5 \\* 6'),
  'Import duties\nexport papers\n\n  export more\n\n- import this',
  'export const a = { b: 1 }\n  // a note\nexport function B() {\n  return <p>It is here</p>\n}\n\n<B />',
  'export const A = ({ a }) =>\n  a ? <>\n    Some text\n  </> : /["#]/.test(`a b`)\nexport default A',
  "import 'react'\nimport * as R from 'react'\nimport A, {\n  b,\n} from 'react';\nexport { b }\nexport async function c() {}",
  '<Support_hours /> <<glossary:waybill>> `\\<<other>> ${user.other}` <Button>a</Button>',
  '```mermaid\na --> <<other>>\n```',
  '```sh\n#note <i/> {/* a */}\n```\n\n~~~\n`<i/>` <br/>\n~~~',
  inCell('a <<name>> {id} {a ? b : c} <b>open'),
  inCell('<HTMLBlock>{`a\n\nb`}</HTMLBlock>'),
  '<table><tr><td>a <!-- b --> {c d}</td></tr></table>',
  magic('parameters', '{"data":{"0-0":"a <depot> {"},"cols":1,"rows":1}'),
  `${magic('code', '{"codes":[{"code":"a"}]}')}\n\nText\n\n\`\`\`\nb\n\`\`\``,
  '[a](#é) [b](#%C3%A9-1) [c](#x) [d](#y) [e](#) [f](#top)\n\n# É\n# É\n\n<a name="x"></a>\n\n<svg id="y"></svg>',
  '> <span>📘</span> a\n\n> 🚚b\n\n> ![a](b.png)\n\n> 📘\n> # <SupportHours />',
  '&copy 2031, max_weight_kg, \\*a\\*, \\:package: and \\[block:code]\n{a}',
  '| a |\n| - |\n| b | |',
  '---\ntitle: a\n---\n\n<Card title="a" title="a" />',
])('nothing is wrong with %j', (text) => {
  expect(check(text)).toEqual([])
})

test('the manual lists each code under its severity', () => {
  const manual = readFileSync(new URL('../../docs/diagnostics.md', import.meta.url), 'utf8')
  const listed = (heading: string) =>
    Array.from(
      manual
        .split(`## ${heading}`)[1]
        .split('\n## ')[0]
        .matchAll(/^\| `([a-z-]+)`/gm),
      ([, code]) => code,
    ).sort()
  const severitiesOf = (code: string) => EXAMPLES[code].map(([page]) => check(page.replace(/[⟦⟧]/g, ''))[0].severity)
  const codes = (severity: string) =>
    Object.keys(EXAMPLES)
      .filter((code) => severitiesOf(code).includes(severity))
      .sort()
  expect(listed('Errors')).toEqual(codes('error'))
  expect(listed('Warnings')).toEqual(codes('warning'))
})
