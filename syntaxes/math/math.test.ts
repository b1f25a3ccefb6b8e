import { Transform } from '@tiptap/pm/transform'
import { describe, expect, test } from 'vitest'
import { openMarkdown } from '../../kit/markdown.ts'
import { language } from '../tests/reading.ts'
import { math } from './math.ts'

describe.each(['readme', 'gfm'])('in %s', (dialect) => {
  const { options, reads, typesOneLetter, edited, literal } = language(dialect, math())

  test.each([
    ['a $x_{1} * y*$ b', 'a ‹inlineMath(x_{1} * y*)› b'],
    ['$$x$$', '‹inlineMath<display>(x)›'],
    ['$$ tag\n\\frac{a}{b}\n\nc\n$$', '‹math<meta=tag>(\\frac{a}{b}\n\nc)›'],
    ['> $$\n> a\n> $$', '‹blockquote(‹math(a)›)›'],
    ['`$x$` and \\$5', '‹code($x$)› and $5'],
  ])('reads %j', reads)

  test.each([
    ['a $ x+y $ b', 'x+'],
    ['- $$$\n  one\n  two\n  $$$\n', 'tw'],
    ['_a_ $x$ b', 'a'],
  ])('a letter in %j is the only change', typesOneLetter)

  test('delimiters grow round a dollar', () => {
    expect(edited('$$\na\n$$\n', (edit) => edit.type('a', '\n$$'))).toBe('$$$\na\n$$\n$$$\n')
  })

  test('a formula in a sentence is put on one line when its lines would end the paragraph', () => {
    const { doc, save } = openMarkdown('$a\nb$', options)
    const typed = (text) => save(new Transform(doc).insert(5, doc.type.schema.text(text)).doc)
    expect(typed('\nc')).toBe('$a\nb\nc$')
    expect(typed('\n\nc')).toBe('$a b c$')
    expect(typed('\n- c')).toBe('$a b - c$')
  })

  test('two formulas that touch stay two', () => {
    expect(edited('$a$ $b$', (edit) => edit.erase(' '))).toContain('<span>')
  })

  test('text that looks like math is escaped', () => {
    expect(literal('$5 or $6')).toBe('\\$5 or \\$6')
    expect(literal('only $5')).toBe('only $5')
  })
})

test('without singleDollar, one dollar is text', () => {
  const { reads, literal } = language('gfm', math({ singleDollar: false }))
  reads('$a$ and $$b$$', '$a$ and ‹inlineMath(b)›')
  expect(literal('$5 or $6')).toBe('$5 or $6')
})
