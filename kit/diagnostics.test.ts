import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { checkSection } from '../parser/diagnostics/check.ts'
import { openPage } from '../schema/page.ts'
import { applyEdits } from '../serializer/diff.ts'
import { diagnosticsOf, rulesOf } from './diagnostics.ts'
import { languageOf } from './language.ts'
import { toMarkdown } from './markdown.ts'
import cases from './dialect-cases.json' with { type: 'json' }

const readme = languageOf()
const check = (text: string, language = readme) => diagnosticsOf(openPage(text, language))
const codes = (text: string, language = readme) => check(text, language).map(({ code }) => code)

function errorsIn(text: string) {
  return check(text).flatMap(({ severity, from, to }) => (severity === 'error' ? text.slice(from, to) : []))
}

describe('the dialect’s cases', () => {
  test('each page that fails has an error on what makes it fail', () => {
    const failing = cases.filter(({ outline }) => JSON.stringify(outline) === '[["#error"]]')
    expect(Object.fromEntries(failing.map(({ name, markdown }) => [name, errorsIn(markdown)]))).toEqual({
      'magic-code-two-bare': ['[block:code]'],
      'magic-image-empty-array': ['[]'],
      'callout-component-in-title': ['<SupportHours />'],
      'custom-stray-brace': ['{'],
      'esm-prose': ['import duties are extra'],
    })
  })

  test.each(cases.filter(({ engineBug }) => engineBug))('$name is reported', ({ markdown }) => {
    expect(check(markdown)).not.toEqual([])
  })

  test('of the others, only those with broken source have an error', () => {
    const withErrors = cases.filter(({ engineBug, markdown }) => !engineBug && errorsIn(markdown).length)
    expect(withErrors.map(({ name }) => name)).toEqual(['magic-invalid-json-header', 'custom-stray-closer'])
  })

  const PLACES: Record<string, (text: string) => string> = {
    'on the page': (text) => text,
    'after a byte order mark, with CRLF': (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
    'in a quote': (text) => `> Intro\n>\n${text.replace(/^(?=[^])/gm, '> ')}`,
    'in a list item': (text) => `- ${text.replace(/\n(?=.)/g, '\n  ')}`,
    'in a component': (text) => `<Accordion>\n${text.replace(/^(?=.)/gm, '  ')}</Accordion>\n`,
    'in JSON': (text) => `[block:callout]\n${JSON.stringify({ title: 'Intro', body: text })}\n[/block]\n`,
  }

  test.each(Object.entries(PLACES))('%s, each fix clears its problem and makes no other', (_, place) => {
    const fixable = cases.flatMap(({ markdown }) => {
      const text = place(markdown)
      return check(text).flatMap(({ code, fix }) => (fix ? { text, code, fixed: applyEdits(text, fix.edits) } : []))
    })
    expect(fixable.length).toBeGreaterThan(10)
    for (const { text, code, fixed } of fixable) {
      const before = codes(text)
      expect(codes(fixed), fixed).toEqual(before.toSpliced(before.indexOf(code), 1))
    }
  })
})

test('names are checked only against the lists that the host gives', () => {
  const page = openPage('<Banner />\n\n{user.a} <<glossary:b>>', readme)
  expect(diagnosticsOf(page)).toEqual([])
  expect(diagnosticsOf(page, { variables: [] }).map(({ code }) => code)).toEqual(['unknown-variable'])
  expect(diagnosticsOf(page, { components: ['Banner'], variables: ['a'], glossary: ['b'] })).toEqual([])
})

test('gfm has only the problems of GFM', () => {
  const gfm = languageOf({ dialect: 'gfm' })
  expect(codes('import duties {}\n\n>\n\n~~~\n#a\n~~~\n\n[a](#A)\n\n# A', gfm)).toEqual([])
  expect(codes('List<T> [a](#b)\n\n| a |\n| - |\n| b | c |\n\n<!-- d\n\ne', gfm)).toEqual([
    'vanishing-tag',
    'missing-heading',
    'extra-cells',
    'unclosed-comment',
  ])
})

test('an edit leaves other sections unchecked, yet their links follow it', () => {
  const before = openPage('[a](#rates)\n\nOne\n\nTwo\n\n# Rates\n', readme)
  expect(diagnosticsOf(before)).toEqual([])
  const rules = rulesOf(readme)
  const first = checkSection(before.sections[0], readme.grammar, rules)
  const after = openPage(before.text.replace('Rates', 'Zones'), readme, { previous: before })
  expect(diagnosticsOf(after)).toMatchObject([{ code: 'missing-heading', from: 4, to: 10 }])
  expect(checkSection(after.sections[0], readme.grammar, rules)).toBe(first)
})

test('any edit gives the diagnostics of a fresh page, within its text', () => {
  const pieces = fc.array(fc.constantFrom(...cases.map(({ markdown }) => markdown)), { minLength: 1, maxLength: 4 })
  fc.assert(
    fc.property(pieces, fc.nat(), fc.nat(6), (texts, at, length) => {
      const previous = openPage(texts.join('\n'), readme)
      diagnosticsOf(previous)
      const cut = at % previous.text.length
      const text = previous.text.slice(0, cut) + previous.text.slice(cut + length)
      const found = diagnosticsOf(openPage(text, readme, { previous }))
      expect(found).toEqual(check(text))
      expect(found.filter(({ from, to }) => !(from >= 0 && from < to && to <= text.length))).toEqual([])
    }),
    { seed: 1, numRuns: 100 },
  )
})

test('typed text is saved so that nothing is wrong with it', () => {
  const words = 'a| |*|**|_|{|}|{3}|{user.x}|<<x>>|<key>|<a_b>|</b>|<!--|{/*|*/}|import |:100:|1|#|&copy|=|\\'.split(
    '|',
  )
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words), { maxLength: 6 }), fc.boolean(), (parts, inBody) => {
      const { schema } = readme
      const paragraph = schema.node('paragraph', null, schema.text(`${parts.join('')}a`.trim()))
      const block = inBody ? schema.node('component', { name: 'Banner' }, paragraph) : paragraph
      expect(check(toMarkdown(schema.node('doc', null, block)))).toEqual([])
    }),
    { seed: 1, numRuns: 150 },
  )
})
