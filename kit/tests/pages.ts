import fc from 'fast-check'
import cases from '../dialect-cases.json' with { type: 'json' }

/** Settings for a property. `RUNS` multiplies the number of runs and `SEED` picks other ones, for a longer search. */
export const runs = (count) => ({ seed: Number(process.env.SEED ?? 1), numRuns: count * Number(process.env.RUNS ?? 1) })

const FRAGMENTS = [
  'word',
  'two words',
  ' ',
  '  ',
  '	',
  '\n',
  '\n',
  '\n\n',
  '\n\n',
  '\r\n',
  '\r',
  '﻿',
  '\0',
  'é',
  '😀',
  '📘 ',
  '*',
  '**',
  '_',
  '__',
  '~~',
  '`',
  '```',
  '~~~',
  '\\',
  '&amp;',
  '&copy',
  '&#x20;',
  '|',
  '|-|',
  ':smile:',
  '---',
  '===',
  '# ',
  '#',
  '> ',
  '- ',
  '* ',
  '1. ',
  '2) ',
  '- [ ] ',
  '    ',
  '[',
  ']',
  '](/a)',
  '![',
  '[r]',
  '[r]: /r',
  '[^n]',
  '[^n]: ',
  '<',
  '>',
  '<A>',
  '</A>',
  '<A b="c" />',
  '<A b={',
  '<div>',
  '</div>',
  '<b>',
  '</b>',
  '<br>',
  '<td>',
  '<table><tr>',
  '{',
  '}',
  '{/*',
  '*/}',
  '<!--',
  '-->',
  '<<',
  '>>',
  '{user.a}',
  'export const a = (',
  ')',
  'https://a.com',
  'a@b.co',
  '[block:html]',
  '{"html":"a"}',
  '[/block]',
  '<HTMLBlock>{`',
  '`}</HTMLBlock>',
  '<script>',
  '</script>',
]

const sample = fc.constantFrom(...cases.map(({ markdown }) => markdown))

/** Any text: bits of syntax in any order, among whole and broken samples of the dialect. */
export const anyText = fc
  .array(
    fc.oneof(
      { weight: 12, arbitrary: fc.constantFrom(...FRAGMENTS) },
      { weight: 2, arbitrary: sample },
      fc.tuple(sample, fc.nat(80), fc.nat(20)).map(([text, at, length]) => text.slice(0, at) + text.slice(at + length)),
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
    { maxLength: 30, size: 'max' },
  )
  .map((parts) => parts.join(''))

const BROKEN = /unclosed|invalid|stray|front-matter|html-unclosed/
const whole = fc.constantFrom(...cases.filter(({ name }) => !BROKEN.test(name)).map(({ markdown }) => markdown))

const WRAPPERS = [
  (text) => text,
  (text) => text,
  (text) => text,
  (text) => `${text.trimEnd().replace(/^/gm, '> ')}\n`,
  (text) => `1. Step\n\n${text.replace(/^(?=.)/gm, '   ')}`,
  (text) => `<Accordion title="More">\n${text.replace(/^(?=.)/gm, '  ')}</Accordion>\n`,
]

/** A page that is not broken: samples of the dialect, some inside containers, with either line ending. */
export const soundPage = fc
  .tuple(
    fc.array(fc.tuple(whole, fc.constantFrom(...WRAPPERS)), { minLength: 1, maxLength: 4 }),
    fc.constantFrom('\n', '\n', '\r\n'),
  )
  .map(([blocks, eol]) =>
    blocks
      .map(([text, wrap]) => wrap(text))
      .join('\n')
      .replaceAll('\n', eol),
  )

/** Text as a writer might type it, full of characters that mean something. */
export const typedText = fc
  .array(
    fc.constantFrom('a', 'bc', ' ', ' ', '1.', 'www.a.com', ':smile:', '📘', 'import ', ...'*_`~[]()<>{}\\&#|!-+=:"\''),
    { minLength: 1, maxLength: 6 },
  )
  .map((parts) => parts.join(''))
