import { expect, test } from 'vitest'
import { completeAddress, looksLikeAddress, runsScript } from './address.ts'

test.each([
  [' example.com ', 'https://example.com'],
  ['docs.example.co.uk:8443/a?b#c', 'https://docs.example.co.uk:8443/a?b#c'],
  ['localhost:3000/a', 'http://localhost:3000/a'],
  ['help@example.com', 'mailto:help@example.com'],
  ['mailto:help@example.com', 'mailto:help@example.com'],
  ['guide.md#setup', 'guide.md#setup'],
  ['doc:rates', 'doc:rates'],
  ['../v1.2/intro', '../v1.2/intro'],
])('%s is saved as %s', (typed, address) => {
  expect(completeAddress(typed)).toBe(address)
  expect(looksLikeAddress(typed)).toBe(true)
})

test.each(['rates', 'rate limits', 'Step 1: install', ''])('"%s" is a search', (typed) => {
  expect(looksLikeAddress(typed)).toBe(false)
})

test('knows a script however it is spelled', () => {
  expect(['javascript:a', ' JaVa\tScript:a', 'data:text/html,a', 'doc:data'].map(runsScript)).toEqual([
    true,
    true,
    true,
    false,
  ])
})
