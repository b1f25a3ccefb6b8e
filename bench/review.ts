import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { anchorAt } from '../review/index.ts'
import { projectRoot } from '../scripts/entries.ts'
import { bundleScript } from './bundle.ts'
import type { DiffCosts } from './node/open-and-diff.ts'
import { generatePage, type Sample } from './pages.ts'
import { figure, printTable, ratio, type Target } from './report.ts'

const COUNT = 200

/** A generated plain page with a proposal of 200 changes, which are words, bolds and new blocks, and with 200 threads. */
export function withReview(sample: Sample): Sample {
  const { text } = sample
  const all = Array.from(text.matchAll(/^((?:Then|Here) \w+ \w+) (\w+ \w+)/gm))
  const paragraphs = Array.from({ length: COUNT }, (_, index) => all[Math.floor((index * all.length) / COUNT)])
  const forms = [
    (start: string) => start.replace(/\w+/, 'Next'),
    (start: string) => `**${start}**`,
    (start: string, index: number) => `A new paragraph, number ${index}.\n\n${start}`,
  ]
  const markdown = paragraphs.reduceRight(
    (rest, { index: at, 1: start }, index) =>
      rest.slice(0, at) + forms[index % forms.length](start, index) + rest.slice(at + start.length),
    text,
  )
  const threads = paragraphs.map(({ index: at, 0: start, 2: quote }, index) => ({
    id: String(index),
    anchor: anchorAt(text, at + start.length - quote.length, at + start.length),
    comments: [{ author: 'Reviewer', body: 'Is this right?', time: '2026-01-01T00:00:00Z' }],
  }))
  const proposals = [{ id: 'all', author: 'Reviewer', base: text, markdown }]
  const name = `${sample.name}, ${paragraphs.length} changes and threads`
  return { ...sample, name, review: { proposals, threads }, shows: ['.rme-review li', '.rme-thread-text'] }
}

/** Measures diffs of 1 MB against opening it, in a process of its own. `limit` is in seconds. */
export async function measureDiffs(folder: string, limit: number): Promise<Target[]> {
  const script = await bundleScript(join(projectRoot, 'bench/node/open-and-diff.ts'), folder)
  const { status, stdout } = spawnSync(process.execPath, [script], {
    input: JSON.stringify(generatePage('plain', 1000)),
    stdio: ['pipe', 'pipe', 'inherit'],
    encoding: 'utf8',
    timeout: limit * 1000,
  })
  const { open, word, unrelated }: Partial<DiffCosts> = status === 0 ? JSON.parse(stdout) : {}
  const cells = [open, word, unrelated].map((time) => (time === undefined ? 'no figure' : figure(time)))
  printTable('`diffMarkdown` in Node, in ms', ['Page', 'Open', 'One word', 'An unrelated page'], [['1 MB', ...cells]])
  return [
    { name: 'Diff of one word to opening, 1 MB', measured: ratio(word, open), most: 0.1 },
    { name: 'Diff of unrelated pages to opening, 1 MB', measured: ratio(unrelated, open), most: 3 },
  ]
}
