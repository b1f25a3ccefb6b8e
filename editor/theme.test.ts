import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
const [light, dark] = read('./theme.css')
  .split("[data-theme='dark']")
  .map((rule) => Object.fromEntries(Array.from(rule.matchAll(/--rme-([\w-]+): (.+);/g), (match) => match.slice(1))))

function luminance(hex) {
  const channels = hex.match(/\w\w/g).map((pair) => parseInt(pair, 16) / 255)
  const [red, green, blue] = channels.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

function contrast(...colours) {
  const [darker, lighter] = colours.map(luminance).sort((a, b) => a - b)
  return (lighter + 0.05) / (darker + 0.05)
}

const STATES = ['info', 'okay', 'warn', 'error']
const GROUNDS = ['background', 'surface', 'popover', ...STATES.map((state) => `${state}-soft`)]
const INKS = [
  'text',
  'text-muted',
  'accent',
  ...STATES,
  ...Object.keys(light).filter((name) => name.startsWith('syntax-')),
]

describe.each(Object.entries({ light, dark }))('the %s theme', (_name, theme) => {
  test('has AA contrast for every text colour on every ground', () => {
    const pairs = [
      ...INKS.flatMap((ink) => GROUNDS.map((ground) => [ink, ground])),
      ['on-accent', 'accent'],
      ['text', 'highlight'],
    ]
    expect(pairs.filter(([ink, ground]) => !(contrast(theme[ink], theme[ground]) >= 4.5))).toEqual([])
  })

  test('has fields whose edge can be seen', () => {
    for (const ground of ['background', 'surface', 'popover']) {
      expect(contrast(theme['border-strong'], theme[ground])).toBeGreaterThanOrEqual(3)
    }
  })
})

test('the manual lists every variable, and no other', () => {
  const listed = new Set(read('../docs/theming.md').match(/(?<=--rme-)[\w-]+/g))
  expect([...listed].sort()).toEqual(Object.keys(light).sort())
})
