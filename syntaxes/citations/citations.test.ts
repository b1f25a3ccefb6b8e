import { describe, expect, test } from 'vitest'
import { tags } from '../tags/tags.ts'
import { language } from '../tests/reading.ts'
import { citations } from './citations.ts'

describe.each(['readme', 'gfm'])('in %s', (dialect) => {
  const { reads, typesOneLetter, edited, literal } = language(dialect, citations())

  test.each([
    ['[see @key, p. 3;\n-@other]', '‹citation<items={key=key prefix=see suffix=, p. 3}{key=other suppressAuthor}>›'],
    ['As @doe:99.', 'As ‹citation<items={key=doe:99} inText>›.'],
    ['@doe [p. 3; ch. 2] says', '‹citation<items={key=doe suffix=p. 3; ch. 2} inText>› says'],
    ['@{a=b} [p. 3]', '‹citation<items={key=a=b suffix=p. 3} inText>›'],
    ['@a [b](/c)', '‹citation<items={key=a} inText>› ‹link<href=/c>(b)›'],
    ['@a [see @b]', '‹citation<items={key=a} inText>› ‹citation<items={key=b prefix=see}>›'],
    ['[@{a=b.}]', '‹citation<items={key=a=b.}>›'],
    ['[@https://a.com/b]', '‹citation<items={key=https://a.com/b}>›'],
    ['[@a][@b]', '‹citation<items={key=a}>›‹citation<items={key=b}>›'],
    ['a@b, [c@d] and `@e`', 'a@b, [c@d] and ‹code(@e)›'],
    ['@[key]', '@[key]'],
  ])('reads %j', reads)

  test('a letter beside a citation is the only change', () => typesOneLetter('one [ see @a ,p. 3 ]', 'one'))

  test('its items change', () => {
    const items = [{ key: 'b', prefix: 'see', suffix: 'p. 3', suppressAuthor: true }]
    expect(edited('x [@a] y', (edit) => edit.set('citation', { items }))).toBe('x [see -@b p. 3] y')
  })

  test('a key does not run into the next word', () => {
    expect(edited('@a b', (edit) => edit.erase(' '))).toBe('<span>@a</span>b')
  })

  test('brackets that come to follow a key are no locator', () => {
    expect(edited('@a x[p. 3]', (edit) => edit.erase('x'))).toBe('@a \\[p. 3]')
  })

  test('text that looks like a citation is escaped', () => expect(literal('ask @doe')).toBe('ask \\@doe'))
})

test('@[key] is read on request', () => {
  language('gfm', citations({ atBracket: true })).reads('@[a; @b]', '‹citation<items={key=a}{key=b}>›')
})

test.each([
  [citations(), tags()],
  [tags(), citations()],
])('beside mentions, a citation has brackets or braces', (...syntaxes) => {
  language('readme', ...syntaxes).reads(
    '@a [@b] @{c}',
    '‹tag<tagType=mention name=a>› ‹citation<items={key=b}>› ‹citation<items={key=c} inText>›',
  )
})
