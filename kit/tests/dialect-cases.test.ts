import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import cases from '../dialect-cases.json' with { type: 'json' }
import { openMarkdown, toMarkdown } from '../markdown.ts'
import { outlineOf, tidy } from './outline.ts'

const raw = (reason, text) => ['rawBlock', { reason }, text]
const variable = (name) => ['Variable', { name, legacy: true }]
const column = (header, cell, props = {}) => ['table', ['tr', ['th', props, header]], ['tr', ['td', props, ...cell]]]
const figure = (props, ...caption) => ['figure', ['img', props], ['figcaption', ['p', ...caption]]]
const info = (...children) => ['Callout', { icon: '📘', theme: 'info' }, ...children]
const van = { src: 'https://example.com/van.png' }

/** What the author meant, for each case in which ReadMe's engine has a bug. */
const MEANT = {
  'magic-code-two-bare': [
    ['codeblock', 'one'],
    ['codeblock', 'two'],
  ],
  'magic-code-rewritten': [['codeblock', { lang: 'xml' }, "<parcel id='1'/>"]],
  'magic-image-empty-array': [['img']],
  'magic-table-alias': [column('Zone', ['North'], { align: 'left' })],
  'magic-invalid-json': [raw('invalid-json', '[block:callout]\n{"type":"warning","body":"Mind the gap",}\n[/block]')],
  'callout-component-in-title': [info(['h3', { id: 'hours-' }, 'Hours ', ['SupportHours']])],
  'quote-only-component': [['blockquote', ['img', { src: 'https://example.com/a.png' }]]],
  'code-tilde-rewritten': [['codeblock', { lang: 'sh' }, '#note\nship']],
  'embed-link-tail': [
    ['Embed', { url: 'https://example.com/tour', title: 'Tour' }],
    ['p', 'takes five minutes.'],
  ],
  'table-jsx-comment': [column('Zone', [['strong', 'A'], ' ', ['#comment', 'check']])],
  'table-jsx-leading-variable': [column('Depot', [variable('depot')])],
  'htmlblock-css-id': [['HTMLBlock', { html: '<style>\n#map { height: 9em }\n</style>' }]],
  'anchor-text-reparsed': [['p', 'See ', ['a', { href: 'doc:setup' }, '1. Setup'], ' now.']],
  'glossary-self-closing': [['p', 'A ', ['Glossary', 'waybill'], ' is needed.']],
  'tabs-one-line': [['Tabs', ['Tab', { title: 'Air' }, ['p', 'Fast']], ['Tab', { title: 'Sea' }, ['p', 'Slow']]]],
  'custom-unclosed': [raw('unclosed-tag', '<Banner>'), ['p', 'First'], ['p', 'Second']],
  'custom-stray-brace': [['Banner', ['p', 'Open with { and wait']]],
  'custom-outer-definition': [['Banner', ['p', 'See ', ['a', { reference: 'r' }, 'rates']]]],
  'attr-name-recased': [['Banner', { tone: 'calm' }]],
  'generic-type-in-prose': [['p', 'Returns Array<Parcel> when done.']],
  'var-escaped-first': [['p', 'Type <<name>> here']],
  'var-user-escaped': [['p', 'Type {user.name} here']],
  'var-in-one-line-div': [['div', 'Hi ', variable('name')]],
  'esm-prose': [['p', 'import duties are extra']],
  'emphasis-escaped': [['p', '4 * 5 * 6']],
  'emoji-in-digits': [['p', 'ratio 1:100:5']],
}

/** Where an editor has to show something else than a reader gets. docs/dialect.md gives the reasons. */
const ON_PURPOSE = {
  'magic-image-caption': [figure({ src: 'https://example.com/map.png', width: '100%' }, 'Depots in ', ['em', 'blue'])],
  'magic-callout-blank': [['p', 'Before'], info()],
  'magic-invalid-json-header': [raw('invalid-json', '[block:api-header]\n{"title": Rates}\n[/block]')],
  'quote-empty': [['blockquote']],
  'image-caption-attr': [figure(van, 'The ', ['strong', 'new'], ' van')],
  'image-caption-children': [figure(van, 'The ', ['em', 'old'], ' van')],
  'custom-undefined': [
    ['Mystery', ['p', 'Hidden']],
    ['p', 'Shown'],
  ],
  'custom-stray-closer': [['p', 'One'], raw('stray-closing-tag', '</Banner>'), ['p', 'Two']],
  'attr-expressions': [['Banner', { n: '{2 * 4}', xs: ['a', 'b'], map: '{{ k: 1 }}', t: '{`x${1}`}', u: '{missing}' }]],
  'var-in-code': [
    ['p', ['code', '<<token>>']],
    ['codeblock', { lang: 'sh' }, 'login {user.token}'],
  ],
  'var-in-link': [['p', ['a', { href: 'https://example.com/{user.id}' }, variable('name')]]],
  'expr-value': [['p', 'Total {3 * 7} kg']],
  'expr-jsx': [['p', '{["air","sea"].map(m => <b>{m}</b>)}']],
  'esm-export': [['p', 'Up to {limit} kg']],
  'html-details': [['details', ['summary', 'More ', ['em', 'info']], ['p', 'Body ', ['strong', 'text']]]],
  'html-jsx-style': [['div', { style: '{{ marginTop: "4px" }}', className: 'box' }, 'Hi']],
  'emoji-icons': [['p', ['emoji', { name: 'fa-truck' }], ' ', ['emoji', { name: 'owlbert' }]]],
  footnote: [
    ['p', 'Insured', ['footnoteReference', { label: 'a' }]],
    ['footnoteDefinition', { label: 'a' }, ['p', 'Up to 100.']],
  ],
}

describe.each(cases)('$name', ({ name, markdown, outline, engineBug }) => {
  test('opens as what it means', () => {
    const { doc } = openMarkdown(markdown)
    doc.check()
    expect(tidy(outlineOf(doc))).toEqual(tidy(engineBug ? MEANT[name] : (ON_PURPOSE[name] ?? outline)))
  })

  test('is saved unchanged, and reopens the same when written afresh', () => {
    const { doc, save } = openMarkdown(markdown)
    expect(save(doc.type.schema.nodeFromJSON(doc.toJSON()))).toBe(markdown)
    expect(openMarkdown(toMarkdown(doc)).doc.toJSON()).toEqual(doc.toJSON())
  })
})

test('the manual lists each case in which we differ on purpose', () => {
  const manual = readFileSync(new URL('../../docs/dialect.md', import.meta.url), 'utf8')
  expect(Object.keys(ON_PURPOSE).filter((name) => !manual.includes(`\`${name}\``))).toEqual([])
})
