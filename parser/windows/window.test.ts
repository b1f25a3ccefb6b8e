import { describe, expect, test } from 'vitest'
import { languageOf, syntaxOf } from '../../kit/language.ts'
import { PAGE } from '../input.ts'
import { parseSections } from '../sections.ts'

/** Parses a text, and counts the characters that micromark was given in all and at once. */
function counted(text, previous) {
  const work = { total: 0, most: 0 }
  const count = ({ position }) => {
    work.total += position.end.offset
    work.most = Math.max(work.most, position.end.offset)
  }
  const grammar = syntaxOf({ syntaxes: [{ name: 'count', fromMarkdown: { transforms: [count] } }] }).grammar
  return { parse: parseSections(text, { grammar, scope: PAGE, previous }), ...work }
}

const repeat = (part) => Array.from({ length: 800 }, (_, n) => part(`word ${n} and some more`, n)).join('')

const LONG_BLOCKS = {
  list: repeat((words) => `- ${words}\n`),
  'loose numbered list': repeat((words, n) => `${n + 1}. ${words}\n\n`),
  'nested list': `- Top\n${repeat((words) => `  - ${words}\n`)}`,
  table: `| A | B |\n| - | - |\n${repeat((words) => `| ${words} | *b* |\n`)}`,
  quote: repeat((words) => `> ${words}\n>\n`),
  callout: `> 📘 Title\n${repeat((words) => `>\n> ${words}\n`)}`,
  footnotes: repeat((words, n) => `[^${n}]: ${words}\n`),
  component: `<Tabs>\n<Tab title="A">\n\n${repeat((words, n) => (n % 3 ? `${words}\n\n` : `- ${words}\n\n`))}</Tab>\n</Tabs>\n`,
  'table in a component': `<A>\n| A |\n| - |\n${repeat((words) => `| ${words} |\n`)}</A>\n`,
  'table of tags': `<table>\n<tbody>\n${repeat((words) => `<tr><td>${words}</td></tr>\n`)}</tbody>\n</table>\n`,
}

describe.each(Object.entries(LONG_BLOCKS))('one long %s', (_, block) => {
  const text = `Before\n\n${block}\nAfter\n`
  let first
  const opened = () => (first ??= counted(text))
  const whole = (each) =>
    parseSections(each, { grammar: languageOf().grammar, scope: PAGE, windowSize: Infinity }).sections

  test('is given to micromark a window at a time', () => {
    const { parse, most } = opened()
    expect(most).toBeLessThan(9000)
    expect(JSON.stringify(parse.sections) === JSON.stringify(whole(text))).toBe(true)
  })

  test('is not read again for a letter in it, or after it', () => {
    const { parse } = opened()
    for (const word of ['word 0 ', 'word 400 ', 'word 799 ', 'After']) {
      const edited = text.replace(word, `w${word}`)
      const again = counted(edited, parse)
      expect([word, again.total < 3000]).toEqual([word, true])
      expect(JSON.stringify(again.parse.sections) === JSON.stringify(counted(edited).parse.sections)).toBe(true)
    }
  })
})

test('elements that are never closed do not have the text read again for each level', () => {
  const text = '<div>\n'.repeat(10_000)
  expect(counted(text).total).toBeLessThan(text.length * 2)
})

describe('an edit between blank lines', () => {
  const long = `${'Some words. '.repeat(50)}\n\n`

  test('has its own block read, and one character of the next', () => {
    const text = `${long}\`\`\`\n${long}\`\`\`\n\nEdit here\n\n${long}`
    expect(counted(text.replace('here', 'there'), counted(text).parse).total).toBe('Edit there\n\nS'.length)
  })

  test.each([
    ['- a\n\n- - -\n\nAfter\n', '- - -', '- - - b'],
    ['- a\n\nb\n\nAfter\n', 'b', '  b'],
    ['Before\n\n``a\n\nAfter\n\nLast\n', '``', '```'],
    ['[^a]: b\n\n#\n\nAfter\n', '#', '    #'],
  ])('can still join that block to a neighbour: %j', (text, from, to) => {
    const edited = text.replace(from, to)
    expect(counted(edited, counted(text).parse).parse.sections).toEqual(counted(edited).parse.sections)
  })
})
