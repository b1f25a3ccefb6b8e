import { describe, expect, test } from 'vitest'
import { openMarkdown } from '../../kit/markdown.ts'
import { language } from '../tests/reading.ts'
import { directives } from './directives.ts'

describe.each(['readme', 'gfm'])('in %s', (dialect) => {
  const { reads, typesOneLetter, edited, literal } = language(dialect, directives())

  test.each([
    [':a[b *c*]{#i .c k=v}', '‹textDirective<name=a attributes={id=i class=c k=v}>(b ‹italic(c)›)›'],
    ['H:sub[2]O, :bare', 'H‹textDirective<name=sub>(2)›O, ‹textDirective<name=bare>›'],
    ['12:30, key:value, a :80', '12:30, key:value, a :80'],
    ['::video[A <b>cat</b>]{v=1}', '‹leafDirective<name=video attributes={v=1}>(A ‹bold(cat)›)›'],
    [
      ':::tip  _Mind_ [it] \nx\n:::',
      '‹containerDirective<name=tip>(‹directiveLabel(‹italic(Mind)› [it])›‹paragraph(x)›)›',
    ],
    [':::other Words', ':::other Words'],
    [':::note\n:::', '‹containerDirective<name=note>(‹paragraph›)›'],
    [
      '::::a[T]\n:::b\nx\n:::\n::::',
      '‹containerDirective<name=a>(‹directiveLabel(T)›‹containerDirective<name=b>(‹paragraph(x)›)›)›',
    ],
  ])('reads %j', reads)

  test.each([
    [":abbr[_one_ two]{title='x'}", 'two'],
    ["::leaf[_one_ two]{title='x'}\n", 'two'],
    [":::::tip[_one_ two]{k='v'}\n\nbody\n\n:::::\n", 'two'],
    [':::note Mind this\nbody\n:::\n', 'Mind'],
    [':::note Mind this\nbody\n:::\n', 'this'],
    ['> :::note\t_Mind_ \r\n> body\r\n> :::\r\n', 'body'],
    ["1. :::tip[one]{k='v'}\n   body\n   :::\n", 'body'],
  ])('a letter in %j is the only change', typesOneLetter)

  test('attributes change', () => {
    const change = (edit) => edit.set('containerDirective', { name: 'tip', attributes: { id: 'a' } })
    expect(edited(':::note\n_x_\n:::\n', change)).toBe(':::tip{#a}\n_x_\n:::\n')
  })

  test('a title with no brackets gets them when the rest of its line changes', () => {
    const change = (edit) => edit.set('containerDirective', { name: 'aside' })
    expect(edited(':::note Mind\nx\n:::\n', change)).toBe(':::aside[Mind]\nx\n:::\n')
  })

  test('a fence grows round a new container', () => {
    const wrap = (edit) => edit.wrap(edit.doc.resolve(2).blockRange(), [{ type: edit.schema.nodes.containerDirective }])
    expect(edited(':::tip\nx\n:::\n', wrap)).toBe('::::tip\n:::note\nx\n:::\n::::\n')
  })

  test.each([':a[b]', '::a[b]\n', ':::a[b]\nc\n:::\n'])(
    'a bracket or backslash typed in the label of %j is escaped',
    (source) => {
      expect(edited(source, (edit) => edit.type('b', ']'))).toBe(source.replace('b', 'b\\]'))
      expect(edited(source, (edit) => edit.type('b', '\\'))).toBe(source.replace('b', 'b\\\\'))
    },
  )

  test('text that looks like a directive is escaped', () => {
    expect(literal('a :name b')).toBe('a \\:name b')
    expect(literal('at 12:30, key:value')).toBe('at 12:30, key:value')
  })
})

describe('nesting', () => {
  const fence = (level) => ':'.repeat(level + 3)
  const nested = (levels, body) =>
    Array.from({ length: levels }).reduce((inner, _, level) => `${fence(level)}a\n${inner}${fence(level)}\n`, body)

  test.each([
    ['100 levels are read', nested(100, 'x\n'), 100, []],
    ['the next is source', nested(120, 'x\n'), 100, ['too-deep']],
    ['so is a fifth that is long', nested(9, 'x\n'.repeat(500)), 4, ['too-deep']],
    ['or never closed', ':::a[b]{c}\n'.repeat(9), 4, ['too-deep']],
    ['or a second that is both', ':::a\n'.repeat(600), 1, ['too-deep']],
    ['also in a quote', '> :::a\n'.repeat(9), 4, ['too-deep']],
  ])('%s', (_, text, levels, codes) => {
    const { doc, diagnostics, save } = openMarkdown(text, { dialect: 'gfm', syntaxes: [directives()] })
    expect(String(doc).match(/containerDirective/g)).toHaveLength(levels)
    expect(diagnostics.map(({ code }) => code)).toEqual(codes)
    expect(save(doc.type.schema.nodeFromJSON(doc.toJSON()))).toBe(text)
  })
})

test('an emoji and a variable stay what they are', () => {
  language('readme', directives()).reads(':smile: {user.a}', '‹emoji<name=smile>› ‹variable<name=a>›')
})

test('a sentence in a container that looks like an import stays a sentence', () => {
  const { edited, options } = language('readme', directives())
  const saved = edited(':::note\nx\n:::\n', (edit) => edit.insert(2, edit.schema.text('import *')))
  expect(String(openMarkdown(saved, options).doc)).toBe('doc(containerDirective(paragraph("import *x")))')
})
