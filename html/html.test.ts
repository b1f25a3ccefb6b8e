import { JSDOM } from 'jsdom'
import { readFileSync } from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import { decisions } from '../examples/decision.ts'
import * as syntaxes from '../syntaxes/index.ts'
import { toHtml } from './index.ts'

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8')
const parsed = (...given) => JSDOM.fragment(toHtml(...given))
const textOf = (...given) => parsed(...given).textContent
const attributes = (name, ...given) =>
  Array.from(parsed(...given).querySelectorAll(`[${name}]`), (each) => each.getAttribute(name))

const project = {
  variables: [{ name: 'name', value: '<b>Robin</b>' }],
  components: [
    { name: 'Hours', content: '---\ntitle: Hours\n---\n\nFrom **nine** <Hours />' },
    { name: 'Steps', content: '- One\n\n| Two |\n| - |' },
  ],
  syntaxes: Object.values(syntaxes)
    .filter((create) => create !== syntaxes.wikiLinks)
    .map((create) => create()),
}

test.each([
  ['1 &lt; 2 &amp;amp; "3" \\<script>', '1 < 2 &amp; "3" <script>'],
  ['Hi {user.name}, <<city>>, `<<name>>` :smile:', 'Hi <b>Robin</b>, CITY, <b>Robin</b> 😄'],
  ['```js\n\n</code><<name>>\n```', 'JavaScript\n</code><b>Robin</b>'],
  ['---\ntitle: "A: <b>"\nexcerpt: B\nsecret: C\n---\n\nD', 'A: <b>BD'],
  ['<Tabs>\n<Tab title="A">\none\n</Tab>\n<Tab title="B">\ntwo\n</Tab>\n</Tabs>', 'ABonetwo'],
  ['<Accordion title="Why?">\nBecause.\n</Accordion>', 'Why?Because.'],
  ['A[^x] B[^y]\n\n[^y]: Y\n[^x]: X', 'A1 B22Y1X'],
  ['[block:callout]\n{ "type": "info", "body": "Old" }\n[/block]', '📘Old'],
  ['[[Page|Alias]] $x$ ==marked== ^id', 'Alias x marked '],
])('a reader gets the text of %j', (markdown, text) => {
  expect(textOf(markdown, project)).toBe(text)
})

test.each([
  'A {/* secret */} <!-- secret --> %%secret%%',
  '{/* secret */}\n\n<!-- secret -->\n\n%%\nsecret\n%%',
  '---\nowner: secret\n---',
  'export const key = "secret"',
  '<Banner token="secret">\nA <span title="secret">B</span>\n</Banner>',
  '[unused]: /secret',
])('what is for writers is not in the HTML of %j', (markdown) => {
  expect(toHtml(markdown, project)).not.toContain('secret')
})

test('reusable content is shown in place, without its header, and a loop ends', () => {
  expect(textOf('<Hours />', project)).toMatch(/^From nine \D+itself\.?$/)
})

test('links lead to their published addresses', () => {
  const markdown =
    '[a](doc:rates#air) [b][z] [c](javascript:x) [d][ticket:1] ![e](e.png)\n\n<Card href="/f" />\n\n[z]: /zones'
  const options = {
    syntaxes: [syntaxes.references({ toUrl: (id) => `/t/${id}` })],
    resolveImageUrl: (src) => `/cdn/${src}`,
  }
  expect(attributes('href', markdown, options)).toEqual(['/docs/rates#air', '/zones', '/t/ticket:1', '/f'])
  expect(attributes('src', markdown, options)).toEqual(['/cdn/e.png'])
})

test('only with a prefix does the page get ids, which its links then name', () => {
  const markdown = '# One\n\n[Down](#one-1)[^a]\n\n## One\n\n[^a]: Note'
  expect(attributes('id', markdown)).toEqual([])
  expect(attributes('id', markdown, { idPrefix: 'p-' })).toEqual(['p-one', 'p-fnref-1', 'p-one-1', 'p-fn-1'])
  expect(attributes('href', markdown, { idPrefix: 'p-' })).toEqual(['#p-one-1', '#p-fn-1', '#p-fnref-1'])
})

test.each([
  ['readme', read('e2e/views/every-block.md.txt')],
  ['readme', read('tests/released/0.1.0/readme-syntaxes.md.txt')],
  ['readme', 'In a sentence: <Steps /> and after.\n\n<li>\n\n<li>\nA\n</li>\n\n</li>'],
  ['gfm', read('tests/released/0.1.0/gfm.md.txt')],
  ['mdx', read('tests/released/0.1.0/readme.md.txt')],
])("a browser's parser has nothing to mend in the HTML of a %s page (%#)", (dialect, markdown) => {
  const onError = vi.fn()
  const html = toHtml(markdown, { ...project, dialect, onError })
  const tags = (text) => text.replace(/="[^"]*"/g, '').match(/<\/?\w+/g)
  expect(tags(JSDOM.fragment(html).firstChild.outerHTML)).toEqual(tags(html))
  expect(onError).not.toHaveBeenCalled()
})

describe("a host's syntax", () => {
  const markdown = '> [decision: accepted]\n>\n> Ship it.'
  const [Decision] = decisions.extensions
  const rendering = (renderHTML) => ({ ...decisions, html: undefined, extensions: [Decision.extend({ renderHTML })] })

  test('is rendered by its `html`, or else by its schema', () => {
    expect(textOf(markdown, { syntaxes: [decisions] })).toBe('Decision: acceptedShip it.')
    expect(textOf(markdown, { syntaxes: [{ ...decisions, html: undefined }] })).toBe('Ship it.')
    const aside = rendering(({ node }) => ['aside', { title: node.attrs.status }, ['div', 0]])
    expect(toHtml(markdown, { syntaxes: [aside] })).toContain(
      '<aside title="accepted"><div><p dir="ltr">Ship it.</p></div></aside>',
    )
  })

  test('cannot pass on what would run', () => {
    const given = { onclick: 'x', href: ' java\tscript:x', srcdoc: 'x', 'a"b': 'x', title: '"><x>' }
    const html = toHtml(markdown, { syntaxes: [rendering(() => ['script', given, 0])] })
    expect(html).toContain('<span title="&quot;&gt;&lt;x&gt;"><p')
  })

  test('keeps its content if it throws, or needs a DOM', () => {
    for (const syntax of [rendering(() => ({ nodeType: 1 })), { ...decisions, html: { decision: () => null.x } }]) {
      const onError = vi.fn()
      expect(textOf(markdown, { syntaxes: [syntax], onError })).toBe('Ship it.')
      expect(onError).toHaveBeenCalledOnce()
    }
  })
})
