import { expect, test } from '../support/index.ts'
import { mountWith } from './mounting.ts'

test.use({ keepPage: true })

const FAIL = "() => { throw new Error('Broken') }"

async function expectReported(editor) {
  await expect.poll(() => editor.calls('onError')).toContainEqual([{ message: 'Broken' }])
}

for (const [syntax, source, shown = source] of [
  [`wikiLinks({ toUrl: ${FAIL} })`, '[[A]] ![[a.png]]'],
  [`wikiRefs({ titleOf: ${FAIL} })`, ':kind::[[A]]'],
  [`obsidian({ contentOf: async ${FAIL} })`, '![[A]]', 'AThis note could not be loaded.'],
  [`tags({ rules: [{ marker: '#', type: 'tag', toUrl: ${FAIL} }] })`, '#a'],
  [`references({ toUrl: ${FAIL} })`, '[label][a:1]', 'label'],
]) {
  test(`a resolver that throws is reported, and ${source} stays`, async ({ editor }) => {
    await mountWith(editor, `(all) => all.${syntax}`, `See ${source}`)
    await expect(editor.rich).toHaveText(`See ${shown}`)
    await expectReported(editor)
    await editor.caretAfter('Se')
    await editor.type('i')
    await editor.expectMarkdown(`Seie ${source}`)
  })
}

for (const syntax of [
  `citations({ search: async ${FAIL} })`,
  `tags({ rules: [{ marker: '@', type: 'mention', suggest: ${FAIL} }] })`,
]) {
  test(`a search of ${syntax.split('(')[0]} that throws is reported, and typing goes on`, async ({ editor }) => {
    await mountWith(editor, `(all) => all.${syntax}`)
    await editor.type('@a')
    await expectReported(editor)
    await editor.type('b c')
    await editor.expectMarkdown('@ab c\n')
  })
}

/** Math, with one part of it broken. */
const brokenMath = (change) => `({ math }) => { const syntax = math(); return { ...syntax, ${change} } }`
const withMapping = (part) =>
  `extensions: syntax.extensions.map((node) => node.extend({ mdast: { ...node.config.mdast, ${part}: ${FAIL} } }))`

const READERS = {
  tokenizer: `micromark: { text: { 36: { tokenize: ${FAIL} } } }`,
  'mdast handler': `fromMarkdown: { enter: { mathText: ${FAIL} } }`,
  "mapping's read": withMapping('read'),
}
const WRITERS = {
  'toMarkdown handler': `toMarkdown: { handlers: { inlineMath: ${FAIL} } }`,
  "mapping's write": withMapping('write'),
}

for (const [part, change] of Object.entries(READERS)) {
  test(`a ${part} that throws on opening is reported, and the page can be edited as source`, async ({ editor }) => {
    await mountWith(editor, brokenMath(change), 'Sum $x$\n')
    await expectReported(editor)
    await editor.caretAfter('Sum')
    await editor.type('s')
    await editor.expectMarkdown('Sums $x$\n')
  })
}

for (const [part, change] of Object.entries({ ...READERS, ...WRITERS })) {
  test(`a ${part} that throws on typing is reported, and no older text is saved in place of the page`, async ({
    editor,
  }) => {
    await mountWith(editor, brokenMath(change))
    await editor.type('Sum $x$ more')
    await expectReported(editor)
    await expect(editor.rich).toHaveText(/^Sum \$?x+\$? more$/)
    await expect(editor.markdown()).rejects.toThrow('Broken')
    await editor.press('Shift+Home')
    await editor.type('Mended')
    await editor.expectMarkdown('Mended\n')
  })
}
