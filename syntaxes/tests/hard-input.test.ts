import { describe, expect, test } from 'vitest'
import { parseMarkdown } from '../../kit/markdown.ts'
import { ALL } from './reading.ts'

const OPENERS = '![[ [[ $ $$ :::a :a[ :a{ :a::[[ ][a:1] [a][a:1] [@a @a @{ %% == #a'.split(' ')
const LINES = [':::a\n', ':::note a\n', '$$\n', '%%\n', ':a::\n', '> [!a]', '> [!a]\n']

/** How many characters micromark consumes to read a text, counting those that it goes back over. */
function work(text, syntaxes) {
  let count = 0
  const counted = new WeakSet()
  const counter = {
    partial: true,
    tokenize(effects, _ok, nok) {
      const { consume } = effects
      if (!counted.has(effects)) effects.consume = (code) => (count++, consume(code))
      counted.add(effects)
      return nok
    },
  }
  const everywhere = Object.fromEntries([...new Set(text)].map((character) => [character.charCodeAt(0), counter]))
  const micromark = { document: everywhere, flow: everywhere, text: everywhere }
  parseMarkdown(text, { dialect: 'gfm', syntaxes: [...syntaxes, { name: 'counter', micromark }] })
  return count
}

describe.each([...ALL.map((syntax) => [syntax.name, [syntax]]), ['all eight', ALL]])('with %s', (_, syntaxes) => {
  test.each([...OPENERS, ...LINES])('%j repeated is read in a bounded number of passes', (opener) => {
    const text = opener.repeat(2000 / opener.length)
    const passes = work(text, syntaxes) / text.length
    expect(passes).toBeGreaterThan(1)
    expect(passes).toBeLessThan(80)
  })
})
