import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { projectRoot } from '../../scripts/entries.ts'
import { expect, test } from '../support/index.ts'
import { runMonkey } from './monkey.ts'

test.use({ keepPage: true })

const { SEED = '1', RUNS, ACTIONS = '16', PAGES = 'playground/samples', DIALECT } = process.env
const folder = resolve(projectRoot, PAGES)
const paths = readdirSync(folder, { recursive: true })
  .filter((path) => /\.mdx?$/.test(path))
  .sort()

// Each run has the next seed, and the seed chooses the page. So `SEED=n RUNS=1` repeats run n alone.
for (let seed = Number(SEED); seed < Number(SEED) + Number(RUNS ?? paths.length); seed++) {
  // A step that is prime, so that a few runs in a large folder are spread over it.
  const path = paths[(seed * 7919) % paths.length]
  test(`seed ${seed}: random actions in ${path} lose nothing`, async ({ editor, pageErrors }, info) => {
    test.setTimeout(60_000 + 4000 * Number(ACTIONS))
    const markdown = readFileSync(join(folder, path), 'utf8')
    try {
      await runMonkey(editor, { markdown, seed, actions: Number(ACTIONS), dialect: DIALECT, pageErrors })
    } catch (error) {
      for (const moment of error.before ? ['before', 'after'] : []) {
        const { markdown: saved, json, selection } = error[moment]
        writeFileSync(info.outputPath(`${moment}.md`), saved)
        writeFileSync(info.outputPath(`${moment}.json`), `{"selection":${JSON.stringify(selection)},"doc":${json}}`)
      }
      throw error
    }
  })
}

// Each of these brings a fault into the editor at the first edit.
const FAULTS = {
  'Words that were not selected have gone': '(tr) => tr.delete(tr.doc.content.size - 6, tr.doc.content.size - 1)',
  'The page threw': '() => queueMicrotask(() => null.fault)',
  'The save does not reopen': "() => (host.ref.getMarkdown = () => 'Another page')",
  'Undoing all does not give': "(tr) => tr.insertText('!', tr.doc.content.size - 1).setMeta('addToHistory', false)",
}

test('the monkey notices each kind of fault', async ({ editor, page, pageErrors }) => {
  for (const [message, fault] of Object.entries(FAULTS)) {
    const afterMount = () =>
      page.evaluate(`host.ref.editor.once('update', ({ editor: { view } }) => {
        const { tr } = view.state
        ;(${fault})(tr)
        view.dispatch(tr)
      }) && true`)
    const markdown = `${'A line of text.\n\n'.repeat(40)}Final`
    const run = runMonkey(editor, { markdown, seed: 1, actions: 20, pageErrors, afterMount })
    await expect(run, message).rejects.toThrow(new RegExp(`^${message}.*\nSeed: 1\n1\\. `, 's'))
  }
})
