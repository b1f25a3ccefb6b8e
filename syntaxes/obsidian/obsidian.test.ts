import { describe, expect, test } from 'vitest'
import { languageOf } from '../../kit/language.ts'
import { openMarkdown, toMarkdown } from '../../kit/markdown.ts'
import { language } from '../tests/reading.ts'
import { obsidian } from './obsidian.ts'

describe.each(['readme', 'gfm'])('in %s', (dialect) => {
  const { reads, typesOneLetter, edited, literal } = language(dialect, obsidian())

  test.each([
    ['a ==b== c', 'a ‹highlight(b)› c'],
    ['a == b == c, x===y===z', 'a == b == c, x===y===z'],
    ['a %%b *c*\nd%% e', 'a ‹inlineObsidianComment(b *c*\nd)› e'],
    ['%%\n# a\n\nb %% c', '‹obsidianComment(# a\n\nb)›‹paragraph(c)›'],
    ['> %%\n> a\n\nb', '‹blockquote(‹obsidianComment(a)›)›‹paragraph(b)›'],
    ['a ^id-1', 'a ‹blockId<id=id-1>›'],
    ['x^2 and ^3 b', 'x^2 and ^3 b'],
    ['![[Note#^id]]', '‹wikiEmbed<target=Note anchor=^id>›'],
    ['> [!tip]- A *b*\n> c', '‹callout<theme=okay kind=tip fold=->(‹heading(A ‹italic(b)›)›‹paragraph(c)›)›'],
    ['> [!WARNING]\n> a', '‹callout<theme=warn kind=WARNING>(‹paragraph(a)›)›'],
    ['> [!a]\n> > [!b]', '‹callout<theme=info kind=a>(‹callout<theme=info kind=b>(‹paragraph›)›)›'],
    ['[!note]\n\n> - [!note]', '‹paragraph([!note])›‹blockquote(‹bulletList(‹listItem(‹paragraph([!note])›)›)›)›'],
  ])('reads %j', reads)

  test.each([
    ['>[!Tip]+   _one_ two\n>body\n', 'two'],
    ['>[!Tip]+ one\n>body ^id\n', 'body'],
    ['a ==_b_ one== c', 'one'],
    ['a %%one%% c', 'one'],
    ['%%one\n\ntwo%%\n', 'two'],
  ])('a letter in %j is the only change', typesOneLetter)

  test("a callout's type and folding change", () => {
    const change = (edit) => edit.set('callout', { kind: 'bug', theme: 'error', fold: '-' })
    expect(edited('> [!note] T\n> _a_\n', change)).toBe('> [!bug]- T\n> _a_\n')
  })

  test('text is highlighted', () => expect(edited('a b c', (edit) => edit.mark('b', 'highlight'))).toBe('a ==b== c'))

  test('an id in the middle of a line stays one', () => {
    expect(edited('a ^id\n\nb', (edit) => edit.join(edit.doc.child(0).nodeSize))).toBe('a <span>^id</span>b')
  })

  test('text that looks like the syntax is escaped', () => {
    expect(literal('a ==b==')).toBe('a \\=\\=b\\=\\=')
    expect(literal('a %%b%%')).toBe('a \\%\\%b\\%\\%')
    expect(literal('a ^b')).toBe('a \\^b')
    expect(edited('> a', (edit) => edit.insert(2, edit.schema.text('[!note] ')))).toBe('> \\[!note] a')
  })
})

test.each(['> 📘 ## Title\n>\n> a\n', '> 📘 Title\n', '> 📘\n'])('%j is written as the dialect writes it', (text) => {
  const options = { syntaxes: [obsidian()] }
  expect(toMarkdown(openMarkdown(text, options).doc, options)).toBe(toMarkdown(openMarkdown(text).doc))
})

test.each([
  ['readme', '> 🚧\n>\n> a\n'],
  ['gfm', '> [!warning]\n> a\n'],
])('a callout from the toolbar is saved in %s', (dialect, saved) => {
  const options = { dialect, syntaxes: [obsidian()] }
  const { schema } = languageOf(options)
  const callout = schema.node(
    'callout',
    { icon: '🚧', theme: 'warn' },
    schema.node('paragraph', null, schema.text('a')),
  )
  expect(toMarkdown(schema.node('doc', null, callout), options)).toBe(saved)
})
