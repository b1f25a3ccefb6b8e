import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { YamlEditor } from './edit.ts'

/** Types at the ˆ in a title, a key at a time, and gives the YAML after each. A `\b` is Backspace. */
function type(yaml: string, marked: string, keys: string): string[] {
  const editor = new YamlEditor()
  let [start, end] = marked.split('ˆ')
  expect(editor.read(yaml).textAt(['title'])).toBe(start + end)
  return Array.from(keys, (key) => {
    start = key === '\b' ? start.slice(0, -1) : start + key
    return (yaml = editor.set(yaml, ['title'], start + end, 'first'))
  })
}

describe('typing', () => {
  test.each([
    ['plain', '# a\ntitle:   Rate  # b\nz: 1', 'Rateˆ', 's', '# a\ntitle:   Rates  # b\nz: 1'],
    ['single quotes', "title: 'It''s'", "It'sˆ", " Al's", "title: 'It''s Al''s'"],
    ['double quotes', 'title: "\\u00e9\\U0001F600 a"', 'é😀 ˆa', '"\\', 'title: "\\u00e9\\U0001F600 \\"\\\\a"'],
    ['an escaped line break', 'title: "ab\\\n  cd"', 'abcˆd', 'x', 'title: "ab\\\n  cxd"'],
    ['folded', 'title: >- # a\n  b c\n  d e\nz: 1', 'b c dˆ e', ': #', 'title: >- # a\n  b c\n  d: # e\nz: 1'],
    ['a word before a fold', 'title: >-\n  a\n  b', 'aˆ b', ' x', 'title: >-\n  a\n  x b'],
    ['a word before a plain fold', 'title: a\n  b', 'aˆ b', ' x', 'title: a\n  x b'],
    ['folded paragraphs', 'title: >\n  a\n\n  b\n\nz: 1', 'a\nbˆ', 'c', 'title: >\n  a\n\n  bc\n\nz: 1'],
    ['literal', 'title: |\n  a\n    b\n  c', 'a\n  b\ncˆ', 'd', 'title: |\n  a\n    b\n  cd'],
    ['over a fold', 'title: >-\n  a\n  b\n  c', 'a ˆb c', '\b', 'title: >-\n  ab\n  c'],
    ['all of a block away', 'title: >- # a\n  b\nz: 1', 'bˆ', '\b', "title: '' # a\nz: 1"],
    ['a block away, and anew', 'title: >-\n  a\nz: 1', 'aˆ', '\bb', 'title: >-\n  b\nz: 1'],
    ['words', 'title: a', 'aˆ', ' b c', 'title: a b c'],
    ['a last space', 'title: a', 'aˆ', ' ', 'title: a'],
    ['the first word away', 'title: a b', 'aˆ b', '\bc', 'title: c b'],
    ['a colon and a space', 'title: a # b', 'aˆ', ": it's", "title: 'a: it''s' # b"],
    ['a colon alone', 'title: At 12', 'At 12ˆ', ':30', 'title: At 12:30'],
    ['a hash after a space', 'title: a', 'aˆ', ' #1', "title: 'a #1'"],
    ['a hash in a word', 'title: C', 'Cˆ', '# SDK', 'title: C# SDK'],
    ['a colon, taken back', 'title: a', 'aˆ', ':\b', 'title: a'],
    ['quotes round folded lines', "title: a's\n  b", "a's bˆ", ':', "title: 'a''s\n  b:'"],
    ['a number first', 'title:', 'ˆ', '10 tips', 'title: 10 tips'],
    ['only a number', 'title: ', 'ˆ', '404', "title: '404'"],
    ['what would be a boolean', 'title: tru', 'truˆ', 'e', "title: 'true'"],
    ['in a number', 'title: 1.10', '1.10ˆ', '0', 'title: 1.100'],
    ['null', 'title: null # a', 'ˆ', 'b', 'title: b # a'],
    ['no value but a comment', 'title: # a\nz: 1', 'ˆ', 'b', 'title: b # a\nz: 1'],
    ['null, and back', 'title: ~', 'ˆ', 'ab\b\b', 'title: ~'],
    ['empty quotes', "title: ''", 'ˆ', 'a', "title: 'a'"],
    ['a missing key', 'z: 1', 'ˆ', '*a', "title: '*a'\nz: 1"],
    ['a missing key, and back', 'z: 1', 'ˆ', 'a\b', 'z: 1'],
    ['no YAML', '', 'ˆ', 'a', 'title: a'],
    ['only a comment', '# a', 'ˆ', 'b', 'title: b\n# a'],
    ['a flow map', '{title: a, z: 1}', 'aˆ', ', b', "{title: 'a, b', z: 1}"],
    ['JSON with no title', '{"z": 1}', 'ˆ', 'a', '{"z": 1, title: a}'],
    ['an anchor', 'title: &t a\nz: *t', 'aˆ', 'b', 'title: &t ab\nz: *t'],
    ['an alias', 'z: &t a\ntitle: *t', 'aˆ', 'b', 'z: &t a\ntitle: ab'],
  ])('%s', (_, yaml, marked, keys, expected) => {
    expect(type(yaml, marked, keys).at(-1)).toBe(expected)
  })

  test('any keys, in any style, give YAML that has that title and the rest as it was', () => {
    const styles = ['a b', 'a\n  b', "'a\n  b'", '"a b"', '>-\n  a\n  b', '|-\n  a b']
    const keys = fc.array(fc.constantFrom(...'x1 :#\'"\\-*[>|&!%\t😀\b'), { minLength: 1, maxLength: 6 })
    fc.assert(
      fc.property(fc.constantFrom(...styles), fc.nat(3), keys, (style, at, typed) => {
        const text = typed.filter((key) => key !== '😀' || !typed.includes('\b'))
        const start = text.reduce((all, key) => (key === '\b' ? all.slice(0, -1) : all + key), 'a b'.slice(0, at))
        const yaml = type(`y: 1 # c\ntitle: ${style}\nz: 2`, `${'a b'.slice(0, at)}ˆ${'a b'.slice(at)}`, text.join(''))
        fc.pre(yaml.length > 0)
        const { title, ...rest } = parse(yaml.at(-1))
        expect([title.trim(), rest]).toEqual([(start + 'a b'.slice(at)).trim(), { y: 1, z: 2 }])
        expect(yaml.at(-1)).toMatch(/^y: 1 # c\ntitle: [^]*\nz: 2$/)
      }),
      { numRuns: 200 * Number(process.env.RUNS ?? 1) },
    )
  })
})

const [A, B] = [{ slug: 'a' }, { slug: 'b' }]

test.each([
  ['hidden: false # a', 'hidden', true, 'hidden: true # a'],
  ['a: 1\n# end\n', 'hidden', true, 'a: 1\nhidden: true\n# end\n'],
  ['a: 1', 'hidden', false, 'a: 1'],
  ['a: >-\n  b\n', 'n', 0, 'a: >-\n  b\nn: 0\n'],
  ['a: 1', 'm.title', 'b: c', "a: 1\nm:\n  title: 'b: c'"],
  ['m: null # a\nz: 1', 'm.title', 'b', 'm: # a\n  title: b\nz: 1'],
  ['m:\n    a: 1 # b\n\nz: 1', 'm.title', 'c', 'm:\n    a: 1 # b\n    title: c\n\nz: 1'],
  ['m: {}', 'm.title', 'a', 'm: {title: a}'],
  ['a: &x\n  b: 1\nm: *x', 'm.c', 2, 'a: &x\n  b: 1\nm:\n  b: 1\n  c: 2'],
  ['m: text', 'm.title', 'a', undefined],
  ['a: [', 'title', 'a', undefined],
  ['m:\n  url: a', 'm.url', null, 'm:\n  url: null'],
  ['k: ["a", "b"]', 'k', ['a', 'bc'], 'k: ["a", "bc"]'],
  ['k: [ "a" ]', 'k', ['a', 'b, c'], `k: [ "a", 'b, c' ]`],
  ['k: []\nz: 1', 'k', ['a'], 'k:\n  - a\nz: 1'],
  ['k:\n- "a" # b\nz: 1', 'k', ['a', '1'], `k:\n- "a" # b\n- '1'\nz: 1`],
  ['k: # a\n  - b\nz: 1', 'k', [], 'k: [] # a\nz: 1'],
  ['n:\n  a: 1', 'n.pages', [A], 'n:\n  a: 1\n  pages:\n    - slug: a'],
  ['p:\n  - slug: "a"\n  # b\n  - {slug: b}\nz: 1', 'p', [B, A], 'p:\n  # b\n  - {slug: b}\n  - slug: "a"\nz: 1'],
  ['p:\n  - slug: a\n  - slug: "b"', 'p', [B], 'p:\n  - slug: "b"'],
])('in %j, %s becomes %j', (yaml, name, value, expected) => {
  expect(new YamlEditor().set(yaml, name.split('.'), value)).toBe(expected)
})

test('a missing excerpt goes below the title', () => {
  const yaml = new YamlEditor().set('title: >-\n  a\nz: 1', ['excerpt'], 'b', { after: 'title' })
  expect(yaml).toBe('title: >-\n  a\nexcerpt: b\nz: 1')
})
