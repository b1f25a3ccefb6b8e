import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, describe, expect, test } from 'vitest'
import { compilerOptions } from '../compiler-options.ts'
import { entries, projectRoot } from '../entries.ts'
import { buildStyleSheet } from '../style-sheet.ts'
import { browsersWithout } from './compat-data.ts'
import { OLDEST_BROWSERS } from './oldest.ts'
import { newerScriptFeatures } from './script-features.ts'
import { newerStyleFeatures } from './style-features.ts'

/** Newer features that the editor works without, each with what an older browser does. A path covers those under it. */
const OPTIONAL = {
  'css.properties.content-visibility': 'lays out all of a long page, which is slower',
  'css.properties.overflow-clip-margin': 'is asked with @supports',
  'css.properties.overflow-anchor': 'has no scroll anchoring to turn off',
  'css.properties.scrollbar-width': 'draws its usual scroll bars',
  'css.properties.font-family.math': 'takes the next font in the list',
  'css.properties.cursor': 'iOS has no pointer',
  'css.properties.resize': 'iOS cannot resize a field',
  'css.selectors.selection': 'iOS draws its own selection',
}

const required = (uses) =>
  uses
    .filter(({ feature }) => !Object.keys(OPTIONAL).some((path) => `${feature}.`.startsWith(`${path}.`)))
    .map(({ feature, place }) => `${feature} is not in ${browsersWithout(feature).join(', ')}: ${place}`)

const sources = (ending) => entries.map(({ source }) => source).filter((source) => source.endsWith(ending))

describe('scripts', () => {
  const SAMPLES = [
    ['URL.parse("a")', 'api.URL.parse_static'],
    ['AbortSignal.any([])', 'api.AbortSignal.any_static'],
    ['document.createElement("p").showPopover()', 'api.HTMLElement.showPopover'],
    ['document.querySelector("p")?.checkVisibility()', 'api.Element.checkVisibility'],
    ['const { caretPositionFromPoint } = document', 'api.Document.caretPositionFromPoint'],
    ['requestIdleCallback(() => {})', 'api.Window.requestIdleCallback'],
    ['new Highlight()', 'api.Highlight'],
    ['CSS.highlights', 'api.CSS.highlights_static'],
    ['new Intl.Segmenter()', 'javascript.builtins.Intl.Segmenter'],
    ['Object.groupBy([], String)', 'javascript.builtins.Object.groupBy'],
    ['new Set().union(new Set())', 'javascript.builtins.Set.union'],
    ['new Map().keys().toArray()', 'javascript.builtins.Iterator.toArray'],
    ['const pattern = /(?i:a)b/', 'javascript.regular_expressions.modifier'],
    ['URL.canParse("a"), [].toSorted(), /(?<!a)b/u'],
    ['document.body.showPopover?.()'],
    ['const own = { union() {} }; own.union()'],
  ].map(([code, ...features], index) => ({ code, features, file: `sample-${index}.ts` }))

  // The samples join the package's program, since reading the DOM's types takes most of the time.
  let uses
  beforeAll(() => {
    const options = { ...compilerOptions, lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'], types: [] }
    const host = ts.createCompilerHost(options)
    host.readFile = (path) => SAMPLES.find(({ file }) => file === path)?.code ?? ts.sys.readFile(path)
    const files = [...sources('.ts'), ...SAMPLES.map(({ file }) => file)]
    uses = newerScriptFeatures(ts.createProgram(files, options, host))
  }, 180_000)

  test.each(SAMPLES)('$code needs $features', ({ file, features }) => {
    expect(uses.filter(({ place }) => place === file).map(({ feature }) => feature)).toEqual(features)
  })

  test('the package calls nothing that the oldest browsers lack', () => {
    expect(required(uses.filter(({ place }) => !place.startsWith('sample-')))).toEqual([])
  })

  test('the build lowers syntax that is newer than ES2023, which they all read', () => {
    expect(compilerOptions.target).toBeLessThanOrEqual(ts.ScriptTarget.ES2023)
  })
})

describe('styles', () => {
  test.each([
    ['a { field-sizing: content }', 'css.properties.field-sizing'],
    ['a { user-select: none }', 'css.properties.user-select'],
    ['a { text-wrap: pretty }', 'css.properties.text-wrap.pretty'],
    ['a { color: light-dark(red, blue) }', 'css.types.color.light-dark'],
    ['a { color: rgb(from var(--a) r g b) }', 'css.types.color.rgb.relative_syntax'],
    ['a { width: 2rcap }', 'css.types.length.rcap'],
    ['a:popover-open {}', 'css.selectors.popover-open'],
    ['@starting-style {}', 'css.at-rules.starting-style'],
  ])('%s needs %s', (css, feature) => {
    expect(newerStyleFeatures(css).map((use) => use.feature)).toContain(feature)
  })

  test('a prefix beside a property is enough, and a string is no feature', () => {
    expect(
      newerStyleFeatures('a:has(b) { -webkit-user-select: none; user-select: none; content: "anchor()" }'),
    ).toEqual([])
  })

  test.each(sources('.css'))('%s, as built, has nothing that the oldest browsers lack', async (source) => {
    const css = await buildStyleSheet(source)
    expect(css).toContain('.rme')
    expect(required(newerStyleFeatures(css))).toEqual([])
  })
})

test.each(['README.md', 'docs/browsers.md'])('%s states the oldest browsers', (file) => {
  const { chrome, firefox, safari } = OLDEST_BROWSERS
  const text = readFileSync(join(projectRoot, file), 'utf8').replace(/\s+/g, ' ')
  expect(text).toContain(`Chrome and Edge ${chrome}, Firefox ${firefox} and Safari ${safari}`)
})
