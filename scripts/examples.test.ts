import { expect, test } from 'vitest'
import { checkExamples } from './examples.ts'

const fence = (language, ...lines) => ['```' + language, ...lines, '```', ''].join('\n')
const IMPORT = "import { getHeadings } from 'readme-editor/markdown'"

test('a fault in an example is named by its page and line', () => {
  const { count, faults } = checkExamples({
    'good.md': fence('ts', IMPORT, "const depth: number = getHeadings('# A')[0].depth") + fence('sh', 'npm start'),
    'loose.md': fence('js', IMPORT, 'const count = (text) => getHeadings(text).length'),
    'argument.md': `# Title\n\n${fence('ts', IMPORT, 'getHeadings(1)')}`,
    'private.md': fence('js', "import { savePage } from 'readme-editor/markdown'"),
    'unimported.md': `> ${fence('ts', 'depth').replaceAll('\n', '\n> ')}`,
    'prop.md': fence('tsx', "import { ReadmeEditor } from 'readme-editor'", ';<ReadmeEditor mode="plain" />'),
  })
  expect(count).toBe(6)
  expect(faults).toEqual([
    expect.stringMatching(/^argument.md:5: .*'number' is not assignable/),
    expect.stringMatching(/^private.md:2: .*'savePage'/),
    expect.stringMatching(/^unimported.md:2: Cannot find name 'depth'/),
    expect.stringMatching(/^prop.md:3: .*"plain"/),
  ])
})
