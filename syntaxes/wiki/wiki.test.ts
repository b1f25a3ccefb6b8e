import { describe, expect, test } from 'vitest'
import { openMarkdown } from '../../kit/markdown.ts'
import { obsidian } from '../obsidian/obsidian.ts'
import { language } from '../tests/reading.ts'
import { addressOf, findFile, searchFiles } from './files.ts'
import { partOf } from './note-part.ts'
import { wikiLinks } from './wiki-links.ts'
import { wikiRefs } from './wiki-refs.ts'

describe.each(['readme', 'gfm'])('wiki links in %s', (dialect) => {
  const { reads, typesOneLetter, edited, literal } = language(dialect, wikiLinks())

  test.each([
    ['[[My *page*]]', '‹wikiLink<target=My *page*>›'],
    ['[[A#B#C | d]]', '‹wikiLink<target=A anchor=B#C alias=d>›'],
    ['[[#^id]]', '‹wikiLink<anchor=^id>›'],
    ['![[a.png|200x300]]', '‹wikiEmbed<target=a.png alias=200x300>›'],
    ['[[ ]] [[a] `[[b]]`', '[[ ]] [[a] ‹code([[b]])›'],
    ['[[1]](/a)', '‹link<href=/a>([1])›'],
    ['| [[a\\|b]] |\n| - |', '‹table(‹tableRow(‹tableHeader(‹paragraph(‹wikiLink<target=a alias=b>›)›)›)›)›'],
  ])('reads %j', reads)

  test('a letter beside a link is the only change', () => typesOneLetter('see [[ A | b ]] now', 'see'))

  test('an alias in a table has its pipe escaped', () => {
    expect(edited('|[[a]]|\n|-|\n', (edit) => edit.set('wikiLink', { alias: 'b' }))).toBe('|[[a\\|b]]|\n|-|\n')
  })

  test('text that looks like a link is escaped', () => {
    expect(literal('[[a]]')).toBe('\\[\\[a]]')
    expect(edited('a[[b]]', (edit) => edit.type('a', '!'))).toBe('a\\![[b]]')
  })
})

test('the divider can be another', () => {
  language('gfm', wikiLinks({ aliasDivider: ':' })).reads('[[a:b|c]]', '‹wikiLink<target=a alias=b|c>›')
  expect(() => wikiLinks({ aliasDivider: '' })).toThrow('aliasDivider')
  expect(() => wikiLinks({ matching: 'near' })).toThrow("'shortest' or 'exact'")
})

describe.each(['readme', 'gfm'])('wiki refs in %s', (dialect) => {
  const { reads, edited, literal } = language(dialect, wikiRefs())

  test.each([
    ['a :kind::[[B]] c', 'a ‹wikiLink<target=B linkType=kind>› c'],
    [':kind::[[A]] and more', '‹wikiLink<target=A linkType=kind>› and more'],
    [': part of :: [[A]],[[B]]', '‹wikiAttribute<linkType=part of targets={target=A}{target=B}>›'],
    [':a::\n- [[B]]\n- [[C]]', '‹wikiAttribute<linkType=a targets={target=B}{target=C}>›'],
    [':a::\n- text', '‹wikiAttribute<linkType=a>›‹bulletList(‹listItem(‹paragraph(text)›)›)›'],
    ['![[Note]]', '‹wikiEmbed<target=Note>›'],
  ])('reads %j', reads)

  test('a typed link that comes to be alone on its line stays one', () => {
    expect(edited('x :a::[[B]]', (edit) => edit.erase('x '))).toBe('<span>:a::[[B]]</span>')
  })

  test('text that looks like an attribute is escaped', () => expect(literal(':a::')).toBe('\\:a::'))
})

test.each([
  [{ links: false }, '[[A]] x :t::[[B]]', '[[A]] x ‹wikiLink<target=B linkType=t>›'],
  [{ typedLinks: false }, 'x :t::[[B]]', 'x :t::‹wikiLink<target=B>›'],
  [{ attributes: false }, ':t::[[B]]', '‹wikiLink<target=B linkType=t>›'],
  [{ embeds: false }, '![[B]]', '![[B]]'],
])('%j switches a form off', (options, source, meaning) => language('gfm', wikiRefs(options)).reads(source, meaning))

describe('files', () => {
  const files = ['deep/er/Plan.md', 'work/Plan.md', 'Home page.md', 'img/map.png']

  test.each([
    ['plan', 'shortest', 'work/Plan.md'],
    ['er/Plan', 'shortest', 'deep/er/Plan.md'],
    ['r/Plan', 'shortest', undefined],
    ['map.png', 'shortest', 'img/map.png'],
    ['Plan', 'exact', undefined],
    ['work/Plan', 'exact', 'work/Plan.md'],
  ])('%s, matched as %s, is %s', (target, matching, file) => expect(findFile(target, { files, matching })).toBe(file))

  test('an address comes from the permalinks, the resolver or the path', () => {
    const options = { permalinks: { 'a.md': '/first' }, toUrl: (path) => `/wiki/${path}` }
    expect(addressOf('a.md', 'Top#Two Words', options)).toBe('/first#two-words')
    expect(addressOf('constructor', '^id', options)).toBe('/wiki/constructor#^id')
    expect(addressOf('Home page.md', null, {})).toBe('Home%20page')
    expect(addressOf('javascript:a', null, {})).toBe('javascript%3Aa')
    expect(addressOf('//example.com/a.pdf', null, {})).toBe('example.com/a.pdf')
  })

  test('the picker offers the shortest link that is not ambiguous', () => {
    const links = (query) => searchFiles(query, { files }).map(({ markdown }) => markdown)
    expect(links('pla')).toEqual(['[[deep/er/Plan]]', '[[work/Plan]]'])
    expect(links('home')).toEqual(['[[Home page]]'])
  })
})

test.each([
  ['One', 'One|a|Sub|b '],
  ['One#Sub', 'Sub|b '],
  ['^x', 'b '],
  ['^list', 'c'],
  ['Two#Sub', undefined],
])('the part of a note at %s', (anchor, text) => {
  const { doc } = openMarkdown('# One\n\na\n\n## Sub\n\nb ^x\n\n# Two\n\n- c\n\n^list\n', { syntaxes: [obsidian()] })
  expect(
    partOf(doc, anchor)
      ?.children.map((block) => block.textContent)
      .join('|'),
  ).toBe(text)
})
