import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { Echoes } from './echoes.ts'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

/** Reports each text, a tenth of a second apart. */
function reported(...texts) {
  const echoes = new Echoes()
  for (const text of texts) {
    echoes.expect(text)
    vi.advanceTimersByTime(100)
  }
  return echoes
}

test('a reported value is an echo once, however late', () => {
  const echoes = reported('a', 'ab')
  vi.advanceTimersByTime(60_000)
  expect(['a', 'ab', 'a', 'other'].map((value) => echoes.take(value))).toEqual([true, true, false, false])
})

test('echoes may overtake each other', () => {
  const echoes = reported('a', 'ab', 'abc')
  expect(['abc', 'a', 'ab'].map((value) => echoes.take(value))).toEqual([true, true, true])
})

test('a value that the host skipped can be set on purpose later', () => {
  const echoes = reported('ab', 'a', 'ac')
  expect(echoes.take('ac')).toBe(true)
  vi.advanceTimersByTime(1500)
  expect(echoes.take('a')).toBe(false)
})

test('a slow host echoes a text that was typed, deleted and typed again', () => {
  const echoes = new Echoes()
  const texts = ['ab', 'a', 'ab']
  for (const text of texts) {
    echoes.expect(text)
    vi.advanceTimersByTime(3000)
  }
  for (const text of texts) {
    expect(echoes.take(text)).toBe(true)
    vi.advanceTimersByTime(3000)
  }
})

test('a host that gives only the last of those can go back to the one between', () => {
  const echoes = reported('ab', 'a', 'ab')
  expect(echoes.take('ab')).toBe(true)
  vi.advanceTimersByTime(1500)
  expect(echoes.take('a')).toBe(false)
})
