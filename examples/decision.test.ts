import { readFileSync } from 'node:fs'
import { openMarkdown } from 'readme-editor/markdown'
import { describe, expect, test } from 'vitest'
import { language } from '../syntaxes/tests/reading.ts'
import { decisions } from './decision.ts'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
const PAGE = '> [decision: accepted]\n>\n>  ### Use __vans__ ###\n>\n> * They are _cheap_\n> * and quick\n'

test('the manual shows this file, which imports only libraries and public entries', () => {
  const source = read('./decision.ts')
  expect(read('../docs/syntaxes.md')).toContain('```ts\n' + source + '```')
  expect(source.match(/(?<=from ').+(?=')/g)).toEqual(['@tiptap/core', 'mdast', 'readme-editor/syntaxes'])
})

describe.each(['readme', 'gfm'])('in %s', (dialect) => {
  const { options, reads, typesOneLetter, edited } = language(dialect, decisions)

  test.each([
    [
      '> [decision: accepted]\n>\n> ### Vans\n>\n> Cheap',
      '‹decision<status=accepted>(‹heading(Vans)›‹paragraph(Cheap)›)›',
    ],
    ['> [decision: proposed]', '‹decision<status=proposed>(‹paragraph›)›'],
    ['- > [decision: rejected]\n  >\n  > No', '‹bulletList(‹listItem(‹decision<status=rejected>(‹paragraph(No)›)›)›)›'],
    ['> \\[decision: accepted]', '‹blockquote(‹paragraph([decision: accepted])›)›'],
  ])('%j is read and saved', reads)

  test.each(['Use', 'vans', 'cheap', 'quick'])('a letter typed after “%s” is the only change', (after) => {
    typesOneLetter(PAGE, after)
  })

  test('a new status keeps the spelling of the content', () => {
    expect(edited(PAGE, (edit) => edit.set('decision', { status: 'rejected' }))).toContain('> [decision: rejected]\n')
    expect(edited(PAGE, (edit) => edit.set('decision', { status: 'rejected' }))).toContain('> * They are _cheap_\n')
  })

  test('a quote that is typed to look like one stays a quote', () => {
    expect(edited('> [decision: ]', (edit) => edit.type(': ', 'x'))).toBe('> \\[decision: x]')
  })

  test('an unknown status is reported', () => {
    expect(openMarkdown(PAGE, options).diagnostics).toEqual([])
    expect(openMarkdown('Text\n\n> [decision: maybe]', options).diagnostics).toMatchObject([
      { code: 'decision-status', severity: 'warning', message: '“maybe” is not a status.', from: 6, to: 25 },
    ])
  })
})
