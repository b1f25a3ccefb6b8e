import { expect, test } from 'vitest'

// Each name is a promise to hosts: add one with care, and never take one away.
const ENTRIES = {
  'editor/index.ts': 'ReadmeEditor',
  'element/index.ts': 'ReadmeEditorElement',
  'html/index.ts': 'toHtml',
  'kit/markdown.ts': 'getHeadings modernize openMarkdown parseMarkdown stripComments toMarkdown',
  'kit/index.ts': 'Callout Component JsxComment MagicBlock ReadmeKit Variable getMarkdown',
  'project/index.ts': 'needsText readProject',
  'syntaxes/index.ts': 'citations directives math obsidian references tags wikiLinks wikiRefs',
  'collaboration/index.ts': 'collaboration markdownToYDoc storePages updateYDoc yDocToMarkdown',
  'review/index.ts': 'anchorAt applyChanges diffMarkdown locate mergeMarkdown',
}

test.each(Object.entries(ENTRIES))('%s exports these names and no others', async (entry, names) => {
  const exported = await import(new URL(`../${entry}`, import.meta.url).pathname)
  expect(Object.keys(exported).sort().join(' ')).toBe(names)
})
