import { describe, expect, test } from 'vitest'
import { language } from '../tests/reading.ts'
import { references } from './references.ts'

const ticket = (content) => `‹externalReference<identifier=ticket:12>(${content})›`

describe.each(['readme', 'gfm'])('in %s', (dialect) => {
  const { reads, typesOneLetter, literal } = language(dialect, references())

  test.each([
    ['[a *b*\nc][ticket:12]', ['a ', '‹italic(b)›', '‹softBreak›', 'c'].map(ticket).join('')],
    ['[a][ticket:12]\n\n[ticket:12]: /x', `‹paragraph(${ticket('a')})›‹definition<label=ticket:12 href=/x>›`],
    ['[ticket:12] [a][ticket] ![b][ticket:12]', '[ticket:12] [a][ticket] ![b][ticket:12]'],
  ])('reads %j', reads)

  test('a letter in the label is the only change', () => typesOneLetter('[_a_ one][ticket:12]', 'one'))

  test('text that looks like a reference is escaped', () => expect(literal('[a][b:1]')).toBe('\\[a]\\[b:1]'))
})

test('the host gives the pattern', () => {
  const { reads } = language('gfm', references({ pattern: /DOC-\d+/g }))
  reads('[a][DOC-1] [b][DOC-2x]', '‹externalReference<identifier=DOC-1>(a)› [b][DOC-2x]')
  expect(() => references({ pattern: 'a' })).toThrow('regular expression')
})
