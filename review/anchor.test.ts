import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { anchorAt, locate } from './index.ts'

const stored = (value) => JSON.parse(JSON.stringify(value))
const unmarked = (text) => text.replace(/[«»]/g, '')
const anchorIn = (marked) => stored(anchorAt(unmarked(marked), marked.indexOf('«'), marked.indexOf('»') - 1))

/** `after`, with « and » round the place where the anchor that they mark in `before` is found. */
function found(before, after) {
  const text = unmarked(after)
  const range = locate(anchorIn(before), text)
  return range ? `${text.slice(0, range.from)}«${text.slice(range.from, range.to)}»${text.slice(range.to)}` : text
}

const INTRO = 'Every request is signed before it leaves your server, and checked when it reaches ours.\n\n'
const OUTRO = '\n\nA request that fails the check gets status 401, with the reason in its body.\n'
const page = (text) => INTRO + text + OUTRO
const rows = (...names) =>
  names
    .map((name) => `| ${name.replace('!', '')} | string | ${name.includes('!') ? '«Required»' : 'Required'} |\n`)
    .join('')
const LONG = Array.from({ length: 150 }, (_, index) => `Step ${index} takes ${index * 7} seconds.`).join(' ')

describe('an anchor is found again', () => {
  test.each([
    ['text before it', 'Keep «the key» safe.', 'New.\n\nKeep «the key» safe.'],
    ['words beside it', page('Keep «the key» safe.'), page('Always store «the key» in a vault.')],
    ['a word inside it', page('Keep «the signing key safe» here.'), page('Keep «the signing secret key safe» here.')],
    ['a word of it replaced', page('So «keep the key in a vault» now.'), page('So «keep the token in a vault» now.')],
    ['its first word deleted', page('So «always keep the key safe» now.'), page('So «keep the key safe» now.')],
    ['a typo mended', page('You «recieve» a key.'), page('You «receive» a key.')],
    ['a short typo mended', page('Keep «teh» key.'), page('Keep «the» key.')],
    ['another ending', page('Keep «the signing key» safe.'), page('Keep «the signing keys» safe.')],
    ['another case', page('Keep the «api key» safe.'), page('Keep the «API key» safe.')],
    ['bold inside it', page('So «keep the key safe» now.'), page('So «keep **the key** safe» now.')],
    ['a re-wrap', page('So «keep the\nkey safe» now.'), page('So «keep\nthe key safe»\nnow.')],
    ['a re-wrap in a quote', '> So «keep the\n> key safe» now.', '> So «keep\n> the key safe» now.'],
    ['CRLF', page('So «keep the\nkey» now.'), page('So «keep the\nkey» now.').replaceAll('\n', '\r\n')],
    ['a move', page('«Keep the key in a vault.»'), `«Keep the key in a vault.»\n\n${page('')}`],
    [
      'swapped items',
      page('- «Rotate your keys every month»\n- Log out'),
      page('- Log out\n- «Rotate your keys every month»'),
    ],
    ['a short line moved', page('- Log «out»'), `1. Log «out»\n\n${LONG}${page('')}`],
    ['part of a word', page('It is un«sign»ed.'), page('Now it stays un«sign»ed.')],
    [
      'a repeat',
      'Use the key to sign. Keep «the key» safe.',
      'Lose the key? Use the key to sign. Keep «the key» very safe.',
    ],
    ['a row above', rows('id', 'name!', 'mail'), rows('id', 'role', 'name!', 'mail')],
    ['a row deleted above', rows('id', 'role', 'name!', 'mail'), rows('id', 'name!', 'mail')],
    [
      'Japanese',
      '鍵は安全な場所に«保管してください»。漏れた場合は再発行します。',
      '秘密の鍵は場所に«保管して下さい»。漏れた場合は再発行します。',
    ],
    ['emoji', page('Done «🎉» at last.'), page('All done «🎉» now.')],
    ['an empty range', page('Keep «»the key.'), page('Do keep «»the key safe.')],
    ['a long quote', page(`«${LONG}»`), page(`«${LONG.replace('Step 70', 'Then')}»`)],
    [
      'one of two long copies',
      `${LONG}\n\n${LONG.replace('Step 70', '«Step 70»')}`,
      `New.\n\n${LONG}\n\n${LONG.replace('Step 70 takes', '«Step 70» needs')}`,
    ],
  ])('%s', (_, before, after) => expect(found(before, after)).toBe(after))
})

describe('an anchor is found nowhere', () => {
  test.each([
    ['its words deleted', page('Keep «the signing key» safe.'), page('Keep safe.')],
    ['its word replaced', page('Keep the «key» safe.'), page('Keep the password safe.')],
    ['its words rewritten', page('«Keep the key in a vault.»'), page('Nobody else should see it.')],
    [
      'a repeat is left',
      `Do keep the key in a vault.\n\n${page('We «keep the key in a vault» too.')}`,
      `Do keep the key in a vault.\n\n${page('')}`,
    ],
    [
      'a repeat follows',
      page('«Keep the key in a vault.»\n\nOr else: Keep the key in a vault.'),
      page('Or else: Keep the key in a vault.'),
    ],
    ['its word is used anew', page('Keep the «vault» shut.'), `A vault costs money.\n\n${LONG}${page('')}`],
    ['its row deleted', rows('account', 'name!', 'mail', 'role'), rows('account', 'mail', 'role')],
    ['its row deleted near the end', rows('account', 'b!', 'c'), rows('account', 'c')],
    ['its copy deleted', `${LONG}\n\n${LONG.replace('Step 70', '«Step 70»')}`, LONG],
    ['an empty page', 'Keep «the key» safe.', ''],
  ])('%s', (_, before, after) => expect(found(before, after)).toBe(after))
})

test('a text quote selector from elsewhere is an anchor', () => {
  expect(locate({ exact: 'key', prefix: 'Keep the ', suffix: ' safe' }, 'A key. Keep the\nkey safe.')).toEqual({
    from: 16,
    to: 19,
  })
})

test.each([
  [() => anchorAt('abc', 2, 1), '2 to 1 is not a range'],
  [() => anchorAt('abc', 0, 4), 'a text of 3 characters'],
  [() => anchorAt(null as never, 0, 0), 'must be a string'],
  [() => locate(null as never, ''), 'must be an object'],
  [() => locate({ exact: 'a' } as never, ''), 'a string as "prefix"'],
  [() => locate({ exact: 'a', prefix: '', suffix: '', copy: 1 } as never, ''), 'two integers'],
])('bad input is named (%#)', (call, message) => expect(call).toThrow(message))

describe('properties', () => {
  const options = { seed: Number(process.env.SEED ?? 1), numRuns: 40 * Number(process.env.RUNS ?? 1) }
  const COMMON = 'the a key token request server sign check your with every fails status header body send'.split(' ')
  // As in prose, a few words are frequent, so that many quotes stand elsewhere too.
  const WORDS = COMMON.flatMap((word) => [
    word,
    word,
    word,
    ...[...'bdfgkm'].map((letter) => letter + [...word].join(letter)),
  ])
  // fast-check's own arrays would often be equal to each other.
  const pages = fc.noBias(fc.integer()).map((seed) => {
    const words = fc.sample(fc.noBias(fc.constantFrom(...WORDS)), { seed, numRuns: 240 })
    return Array.from({ length: 12 }, (_, index) => words.slice(index * 20, index * 20 + 20))
  })
  const quotes = fc.record({
    paragraphs: pages,
    at: fc.nat(11),
    start: fc.nat(14),
    length: fc.integer({ min: 1, max: 6 }),
  })
  const marked = ({ paragraphs, at, start, length }) =>
    paragraphs
      .map((words, index) =>
        index === at ? words.toSpliced(start, length, `«${words.slice(start, start + length).join(' ')}»`) : words,
      )
      .map((words) => words.join(' '))

  test('any range of any text is found in that text', () => {
    const texts = fc.string({
      unit: fc.constantFrom('a', 'b ', '\n', '> ', '😀', '鍵', '|'),
      maxLength: 300,
      size: 'max',
    })
    fc.assert(
      fc.property(texts, fc.nat(), fc.nat(), (text, a, b) => {
        const [from, to] = [a, b].map((at) => at % (text.length + 1)).sort((x, y) => x - y)
        expect(locate(stored(anchorAt(text, from, to)), text)).toEqual({ from, to })
      }),
      options,
    )
  })

  test('it follows its words through new words, a deleted paragraph, a re-wrap and CRLF', () => {
    fc.assert(
      fc.property(quotes, fc.array(fc.nat(), { maxLength: 8 }), fc.nat(11), (quote, places, deleted) => {
        const before = marked(quote)
        const words = before
          .filter((_, index) => index === quote.at || index !== deleted)
          .join('\n\n')
          .split(' ')
        for (const place of places) words.splice(place % words.length, 0, 'new')
        const after = words
          .join(' ')
          .replace(/(.{30,}?) /g, '$1\n')
          .replaceAll('\n', '\r\n')
        expect(found(before.join('\n\n'), after)).toBe(after)
      }),
      options,
    )
  })

  test('it goes with its paragraph', () => {
    fc.assert(
      fc.property(quotes, (quote) => {
        const after = marked(quote).toSpliced(quote.at, 1).join('\n\n')
        expect(found(marked(quote).join('\n\n'), after)).toBe(after)
      }),
      options,
    )
  })
})

test('a quote that is whole is not stretched over a similar row before it', () => {
  const row = (name, text) => `| [${name}](https://example.com/docs/kilns/settings#${name}) | Sets a ${text} |\n`
  const kept = '«custom curve and waiting time» to use when firing ends.'
  const before = row('heat', 'custom heat and waiting time for the glaze.') + row('hold', kept) + row('cool', 'fan.')
  const after = row('hold', 'custom text.') + row('ramp-down', kept) + row('cool', 'fan.')
  expect(found(before, after)).toBe(after)
})
