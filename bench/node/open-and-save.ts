// Opens the page on standard input, and prints its costs as JSON. It needs `--expose-gc`.
import { Transform } from '@tiptap/pm/transform'
import { text as readText } from 'node:stream/consumers'
import { type OpenedMarkdown, openMarkdown } from 'readme-editor/markdown'
import type { Sample } from '../pages.ts'
import { median } from '../report.ts'

/** Medians: the milliseconds to open a page and to save a letter, and the bytes that the opened page holds. */
export interface Costs {
  open: number
  save: number
  memory: number
}

const SAMPLES = 5
/** No more openings are begun after this many milliseconds. */
const ENOUGH = 3000

const { text, word }: Sample = JSON.parse(await readText(process.stdin))

function heapSize(): number {
  if (!globalThis.gc) throw new Error('Run Node with --expose-gc.')
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** Keeps the page from being garbage collected while its memory is measured. */
const held = new Set<OpenedMarkdown>()

function measure(): Costs {
  const heap = heapSize()
  const opening = performance.now()
  const page = openMarkdown(text)
  const open = performance.now() - opening

  let pos = 0
  page.doc.descendants((node, start) => {
    if (node.text?.includes(word)) pos = start + node.text.indexOf(word)
  })
  const edited = new Transform(page.doc).insert(pos, page.doc.type.schema.text('Q')).doc
  const saving = performance.now()
  const saved = page.save(edited)
  const save = performance.now() - saving
  if (saved !== text.replace(word, `Q${word}`)) throw new Error('The save changed more than the letter.')
  // A forced garbage collection discards compiled code, so it comes after the timing.
  held.add(page)
  const memory = heapSize() - heap
  held.clear()
  return { open, save, memory }
}

// Warm up the JIT. Cold code would make a small page look slow, and so make the scaling look linear.
for (let count = 0; count < 10; count++) {
  const { doc, save } = openMarkdown(text.slice(0, 10_000))
  doc.forEach((block, pos) => {
    if (block.isTextblock) save(new Transform(doc).insert(pos + 2, doc.type.schema.text('Q')).doc)
  })
}
const runs: Costs[] = []
const end = performance.now() + ENOUGH
do runs.push(measure())
while (runs.length < SAMPLES && performance.now() < end)
const middle = (cost: keyof Costs) => median(runs.map((run) => run[cost]))
console.log(JSON.stringify({ open: middle('open'), save: middle('save'), memory: middle('memory') } satisfies Costs))
