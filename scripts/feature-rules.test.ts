import { expect, test } from 'vitest'
import { DIALECTS } from '../extensions/dialects.ts'
import { obsidian } from '../syntaxes/index.ts'
import { checkFeatures, featuresOf } from './feature-rules.ts'

const features = featuresOf([...DIALECTS.readme, obsidian()])

/** The faults when some files of a folder all have one text. */
function check(text, { count = 4, folder = 'kit' } = {}) {
  const files = new Map(Array.from({ length: count }, (_, index) => [`${folder}/${index}.ts`, text]))
  return checkFeatures(files, features)
}

test.each([
  [`is(node, 'callout')`, 'callout'],
  ['// Magic blocks are unwrapped first.', 'magicBlock'],
  ['const FRONT_MATTER = 1', 'frontMatter'],
  ['.rme-code-tab {}', 'codeTabs'],
  ['schema.nodes.component', 'component'],
  [`type.name === 'taskItem'`, 'list'],
  [`import { a } from '../extensions/table/edits.ts'`, 'table'],
  ['function isWikiEmbed() {}', 'obsidian'],
])('%s in four files is a fault of %s, and in three is none', (text, name) => {
  expect(check(text)).toEqual([expect.stringContaining(`4 files of the core name ${name}, and 3 may: kit/0.ts`)])
  expect(check(text, { count: 3 })).toEqual([])
})

test.each([
  `is(node, 'heading', 'bulletList', 'codeBlock')`,
  `import { a } from '../extensions/list/edits.ts'`,
  '// A React component, with a regular expression.',
  `mode === 'raw'`,
])('%s names no feature', (text) => expect(check(text)).toEqual([]))

test('only the core is counted', () => expect(check('callout', { folder: 'extensions' })).toEqual([]))
