import { expect, test } from 'vitest'
import { languageOf } from '../kit/language.ts'
import { openPage } from '../schema/page.ts'
import { complete, seemsUnfinished } from './unfinished.ts'

const BASE = '# Firing\n\nLoad the kiln with care.\n\nThe limit is forty pieces.\n\nLet it cool.\n'
const completed = (arrived, base = BASE) => complete(arrived, openPage(base, languageOf())).text

test.each([
  ['nothing', '', BASE],
  ['half a word', '# Firing\n\nLoad the ki', BASE],
  ['a new word', '# Firing\n\nLoad the cold ', BASE.replace('the kiln', 'the cold kiln')],
  ['a replaced word, once the next has come', '# Firing\n\nLoad the oven with ', BASE.replace('kiln', 'oven')],
  ['half a new paragraph', '# Firing\n\nWear gloves and ', BASE.replace('Load', 'Wear gloves and\n\nLoad')],
  ['a new first block', 'Read this first. ', `Read this first.\n\n${BASE}`],
  ['a skipped paragraph', '# Firing\n\nThe limit is forty pieces.\n', BASE.replace('Load the kiln with care.\n\n', '')],
  [
    'a new sentence as long as the next',
    '# Firing\n\nWear gloves at all times. ',
    BASE.replace('Load', 'Wear gloves at all times.\n\nLoad'),
  ],
  ['an open fence', '# Firing\n\n```js\nfire(6)\n', BASE],
  ['a closed fence', '# Firing\n\n```js\nfire(6)\n```\n', BASE.replace('Load', '```js\nfire(6)\n```\n\nLoad')],
  ['an open tag', '# Firing\n\n<Accordion title="Tips">\n  Go slowly. ', BASE],
  ['all of it', BASE.replace('cool', 'rest'), BASE.replace('cool', 'rest')],
  ['more than all of it', `${BASE}\nUnload it`, `${BASE}\nUnload it`],
])('with %s, the rest of the page stays', (_, arrived, expected) => {
  expect(completed(arrived)).toBe(expected)
})

test('at no letter of a stream is a kept paragraph missing', () => {
  const whole = BASE.replace('with care', 'slowly').replace(
    'The limit',
    '- Check the cones.\n- Shut the lid.\n\nThe limit',
  )
  for (let length = 0; length < whole.length - 'Let it cool.\n'.length; length++) {
    expect(completed(whole.slice(0, length))).toMatch(/\n\nThe limit is forty pieces\.\n\nLet it cool\.\n$/)
  }
})

test('a replaced last word is known by the end of its line', () => {
  expect(completed('Let it rest\n', 'Let it cool\n')).toBe('Let it rest\n')
})

test.each([
  ['nothing', '', true],
  ['half a line', '# Firing\n\nLoad the cold', true],
  ['whole blocks, and the blank line after them', '# Glazing\n\n', true],
  ['a page without its last blocks', '# Firing\n', false],
  ['a new last block with no line ending', BASE.replace('Let it cool.\n', 'Wait a day'), false],
])('whether a text seems unfinished: %s', (_, text, expected) => {
  expect(seemsUnfinished(text, BASE)).toBe(expected)
})
