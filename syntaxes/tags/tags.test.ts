import { describe, expect, test } from 'vitest'
import { language } from '../tests/reading.ts'
import { tags } from './tags.ts'

describe.each(['readme', 'gfm'])('in %s', (dialect) => {
  const { reads, typesOneLetter, edited, literal } = language(dialect, tags())

  test.each([
    ['#a/b, (@ann).', '‹tag<tagType=tag name=a/b>›, (‹tag<tagType=mention name=ann>›).'],
    ['#日本語 #हिन्दी #2a', '‹tag<tagType=tag name=日本語>› ‹tag<tagType=tag name=हिन्दी>› ‹tag<tagType=tag name=2a>›'],
    ['_#a_', '‹italic(‹tag<tagType=tag name=a>›)›'],
    ['a #1, C#b, 𠮷#b, /#c, a@b and `#d`', 'a #1, C#b, 𠮷#b, /#c, a@b and ‹code(#d)›'],
    ['https://a.com/#b', '‹link<href=https://a.com/#b>(https://a.com/#b)›'],
    ['# Title', '‹heading(Title)›'],
  ])('reads %j', reads)

  test('a letter beside a tag is the only change', () => typesOneLetter('#a one', 'one'))

  test('a tag does not run into a word', () => {
    expect(edited('x #a', (edit) => edit.erase(' '))).toBe('x<span>#a</span>')
  })

  test('text that looks like a tag is escaped', () => {
    expect(literal('a #b @c')).toBe('a \\#b \\@c')
    expect(literal('issue #1 in C#')).toBe('issue #1 in C#')
  })
})

test('a tag goes before a compact heading, which has other lines', () => {
  language('readme', tags()).reads(
    '#a\n\n##B\n\n#1 c',
    '‹paragraph(‹tag<tagType=tag name=a>›)›‹heading(B)›‹heading(1 c)›',
  )
})

test('a host adds a marker', () => {
  const { reads } = language('gfm', tags({ rules: [{ marker: '$', type: 'page' }] }))
  reads('$home, $5 #a', '‹tag<tagType=page name=home>›, $5 #a')
})

test('allowEmail lets a name be an address', () => {
  language('gfm', tags({ allowEmail: true })).reads('@ann@example.com.', '‹tag<tagType=mention name=ann@example.com>›.')
})

test('a wrong rule is refused', () => {
  expect(() => tags({ rules: [{ marker: 'ab', type: 'a' }] })).toThrow('one punctuation character')
  expect(() =>
    tags({
      rules: [
        { marker: '#', type: 'a' },
        { marker: '#', type: 'b' },
      ],
    }),
  ).toThrow('of its own')
})
