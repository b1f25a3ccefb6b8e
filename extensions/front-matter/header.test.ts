import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { featureLabels } from '../labels.ts'
import { guessText, withText } from './keys.ts'
import { nextPageOf } from './next-page.ts'
import { settingsOf } from './settings.ts'
import { Yaml } from './yaml/read.ts'

test.each([
  'a b # c',
  'C# and\n  more',
  "'it''s # a' # b",
  '"a \\"b\\"\n  c"',
  '>-\n  a #1\n  b\n\n  c',
  '|-\n  a\n  b',
  '\n  a',
  '"\\U0001F522 \\u00e9"',
  '',
  'null',
  '# a',
])('the first paint shows %j as the library reads it', (source) => {
  const yaml = `subtitle: x\ntitle: ${source}\nz:\n  title: y`
  expect(guessText(yaml, 'title')).toBe(parse(yaml).title ?? '')
})

test.each([
  ['doc:rates', { type: 'basic', slug: 'rates' }],
  ['/docs/billing/rates', { type: 'basic', slug: 'rates' }],
  ['ref:get-rates', { type: 'endpoint', slug: 'get-rates' }],
  ['/page/about', { type: 'custom_page', slug: 'about' }],
  ['/docs/rates#zones', { type: 'link', url: '/docs/rates#zones' }],
  ['https://example.com/docs/a', { type: 'link', url: 'https://example.com/docs/a' }],
])('a next page at %s', (href, expected) => {
  expect(nextPageOf({ href, title: 'T' })).toEqual({ title: 'T', ...expected })
})

test.each([
  ['title: a\ndescription: b\nrecipe: {}', {}, 'hidden recipe.color recipe.icon'],
  ['name: a', {}, ''],
  ['title: a\ndescription: b\ndraft: true\nmap: {a: 1}\ntags: [a]', { dialect: 'mdx' }, 'draft tags'],
  ['title: a', { dialect: 'gfm', header: false, pageSettings: [{ name: 'a.b' }] }, 'description a.b'],
  ['title: a\nicon: b\nx: 1', { pageSettings: (builtIn) => builtIn.slice(0, 2) }, 'hidden deprecated x'],
])('the settings of %j with %j', (yaml, props, names) => {
  const settings = settingsOf(new Yaml(yaml), props, featureLabels)
  expect(settings.map(({ name }) => name).join(' ')).toBe(names)
})

test.each([
  ['', 'A', false, 'title: A'],
  ['title: Firing\nhidden: true', 'Firing pots ', false, 'title: Firing pots\nhidden: true'],
  ['title: Firing # draft', 'Firings', false, undefined],
  ["title: 'Firing'", 'Firings', false, undefined],
  ['title: Firing', 'Firing: pots', false, undefined],
  ['title: >-\n  Firing\n  pots\nz: 1', 'Firing: "pots"', true, 'title: "Firing: \\"pots\\""\nz: 1'],
  ['z: 1', 'true', true, 'z: 1\ntitle: "true"'],
])('before the library has loaded, %j gets the title %j', (yaml, text, mayRespell, expected) => {
  expect(withText(yaml, 'title', text, mayRespell)).toBe(expected)
  if (expected) expect(parse(expected).title).toBe(text.trim())
})
