// Opens the page on standard input and diffs it with two others, and prints the milliseconds as JSON.
import { text as readText } from 'node:stream/consumers'
import { openMarkdown } from 'readme-editor/markdown'
import { applyChanges, diffMarkdown } from 'readme-editor/review'
import type { Sample } from '../pages.ts'
import { median } from '../report.ts'

/** Medians of the milliseconds to open the page, to diff one word, and to diff it with an unrelated page. */
export type DiffCosts = Record<'open' | 'word' | 'unrelated', number>

const ROUNDS = 3

const { text, word }: Sample = JSON.parse(await readText(process.stdin))
// The same kinds of block, with other words: each letter of prose is moved on by 13.
const rotate = (letter: string): string => String.fromCharCode(((letter.charCodeAt(0) - 84) % 26) + 97)
const others = { word: text.replace(word, 'another'), unrelated: text.replace(/[a-z]/g, rotate) }

function time(work: () => unknown): number {
  const start = performance.now()
  work()
  return performance.now() - start
}

function timeDiff(after: string): number {
  let changes: ReturnType<typeof diffMarkdown> = []
  const taken = time(() => (changes = diffMarkdown(text, after)))
  if (applyChanges(text, changes) !== after) throw new Error('The changes do not give the new page.')
  return taken
}

const rounds = Array.from({ length: ROUNDS }, (): DiffCosts => ({
  open: time(() => openMarkdown(text)),
  word: timeDiff(others.word),
  unrelated: timeDiff(others.unrelated),
}))
const middle = (cost: keyof DiffCosts): number => median(rounds.map((round) => round[cost]))
console.log(JSON.stringify({ open: middle('open'), word: middle('word'), unrelated: middle('unrelated') }))
