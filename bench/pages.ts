import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join, sep } from 'node:path'
import type { ReadmeEditorProps } from 'readme-editor'
import { projectRoot } from '../scripts/entries.ts'

/** A page to measure on. */
export interface Sample {
  name: string
  text: string
  /** The word to type in. It occurs once. */
  word: string
  /** Words that occur once, to press Enter in and to type in a callout, where those are timed too. */
  enterWord?: string
  calloutWord?: string
  dialect: 'readme' | 'gfm'
  /** More props for our editor. */
  review?: Pick<ReadmeEditorProps, 'proposals' | 'threads'>
  /** Selectors of what has to be drawn before typing starts. */
  shows?: string[]
}

/** The bytes or characters in a kilobyte. */
export const KB = 1024
/** Formats a page size for the report. */
export const sizeName = (kilobytes: number): string => (kilobytes < 1000 ? `${kilobytes} KB` : `${kilobytes / 1000} MB`)

const WORD = 'midpoint'
const VOCABULARY = 'the request returns a list of items that your account can read and each token has one scope'.split(
  ' ',
)
const words = (n: number, count: number): string =>
  Array.from({ length: count }, (_, at) => VOCABULARY[(n * 7 + at * 5) % VOCABULARY.length]).join(' ')

const prose = (n: number, word: string): string =>
  `## Part ${n}\n\nHere ${words(n, 12)} ${word} ${words(n + 1, 14)}, with **bold text**, \`code\` and a [link](/to/${n}).\n\n`
const table = (n: number): string =>
  `| Name | Meaning |\n| --- | --- |\n| key ${n} | ${words(n, 5)} |\n| other | ${words(n, 3)} |\n\n`

const PLAIN_BLOCKS = [
  (n: number) => `- First ${words(n, 7)}\n- Second ${words(n + 1, 6)}\n- Third ${words(n + 2, 8)}\n\n`,
  (n: number) => `\`\`\`js\nconst page = await client.list({ page: ${n} })\nconsole.log(page.items)\n\`\`\`\n\n`,
  (n: number) => `1. Open ${words(n, 6)}\n2. Close ${words(n + 1, 6)}\n\n`,
  (n: number) => `> Note ${words(n, 18)}.\n\n`,
  table,
]

/** Each kind of page: what it starts with, the part that repeats, and what it ends with. */
const SHAPES = {
  plain: {
    head: '',
    part: (n: number, word: string) =>
      `${prose(n, word)}Then ${words(n + 2, 40)} in *italics*.\n\n${PLAIN_BLOCKS[n % PLAIN_BLOCKS.length](n)}`,
    tail: '',
  },
  dense: {
    head: '',
    part: (n: number, word: string) =>
      `> 📘 Note ${n}\n>\n> Here ${words(n, 6)} ${word} ${words(n, 6)}.\n\n` +
      `<Tabs>\n  <Tab title="One">\n    First ${words(n, 8)}.\n  </Tab>\n\n  <Tab title="Two">\n    Second ${words(n, 8)}.\n  </Tab>\n</Tabs>\n\n` +
      table(n) +
      `[block:callout]\n{\n  "type": "warning",\n  "title": "Limit ${n}",\n  "body": "Mind ${words(n, 8)}."\n}\n[/block]\n\n`,
    tail: '',
  },
  table: {
    head: '| Name | Type | Meaning |\n| --- | --- | --- |\n',
    part: (n: number, word: string) => `| key ${n} | \`string\` | Here ${words(n, 5)} ${word} ${words(n + 1, 5)} |\n`,
    tail: '\n',
  },
  list: {
    head: '',
    part: (n: number, word: string) => `- Item ${n} is **bold** and ${words(n, 5)} ${word} ${words(n + 1, 5)}\n`,
    tail: '\n',
  },
  numbered: {
    head: '',
    part: (n: number, word: string) => `${n + 1}. Step is **bold** and ${words(n, 5)} ${word} ${words(n + 1, 5)}\n`,
    tail: '\n',
  },
  component: {
    head: '<Tabs>\n<Tab title="All">\n\n',
    part: prose,
    tail: '</Tab>\n</Tabs>\n\n',
  },
}

/** A kind of generated page. */
export type Shape = keyof typeof SHAPES
/** Every value of `--shapes`. */
export const SHAPE_NAMES = Object.keys(SHAPES) as Shape[]

/** A page of about that size, the same on each run. The word to type in is half way down, or in the part `typedPart`. */
export function generatePage(shape: Shape, kilobytes: number, typedPart?: number): Sample {
  const { head, part, tail } = SHAPES[shape]
  const parts: string[] = []
  for (let length = 0; length < kilobytes * KB; length += parts[parts.length - 1].length)
    parts.push(part(parts.length, 'and'))
  const typed = typedPart ?? parts.length >> 1
  parts[typed] = part(typed, WORD)
  const text = `# A generated page\n\n${head}${parts.join('')}${tail}That is all.\n`
  return { name: `${shape}, ${sizeName(kilobytes)}`, text, word: WORD, dialect: 'readme' }
}

/** A generated page with a paragraph for Enter and a callout, after the word to type in. Other editors draw a quote. */
export function withEnterAndCallout(sample: Sample): Sample {
  const [enterWord, calloutWord] = ['newline', 'sidenote']
  const added = `Then ${words(1, 6)} ${enterWord} ${words(2, 6)}.\n\n> 📘 Note\n>\n> Mind ${calloutWord} ${words(3, 8)}.\n\n`
  const text = sample.text.replace(new RegExp(`${sample.word}.*\n\n`), (line) => line + added)
  return { ...sample, text, enterWord, calloutWord }
}

/** A word that occurs once, near the middle, outside fenced code, and in a line of prose if there is one. */
function findWord(text: string): string | undefined {
  const candidates: { word: string; isProse: boolean }[] = []
  let isFenced = false
  for (const line of text.replace(/^---[^]*?\n---/, '').split('\n')) {
    if (/^\s*(```|~~~|\[\/?block)/.test(line)) isFenced = !isFenced
    if (isFenced || /^(import|export) /.test(line)) continue
    for (const [word] of line.replace(/`.*?`|<.*?>|\[.*?\]|\{.*?\}/g, '#').matchAll(/(?<= )[a-z]{5,}(?= )/g)) {
      candidates.push({ word, isProse: /^\p{L}/u.test(line) })
    }
  }
  const middle = candidates.length >> 1
  return [...candidates.slice(middle), ...candidates.slice(0, middle).reverse()]
    .sort((a, b) => Number(b.isProse) - Number(a.isProse))
    .find(({ word }) => text.indexOf(word) === text.lastIndexOf(word))?.word
}

/** The default of `--corpus`. */
export const DEFAULT_CORPUS = join(projectRoot, '../shared/corpus')
const GFM_GROUPS = ['academic', 'gfm', 'obsidian']

/** The pages under a folder that have a word to type in, in the order of their paths. None if there is no folder. */
export function readCorpus(folder: string): Sample[] {
  if (!existsSync(folder)) return []
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.mdx?$/.test(file) && file !== 'SOURCES.md')
    .sort()
    .flatMap((file): Sample[] => {
      const text = readFileSync(join(folder, file), 'utf8')
      const word = findWord(text)
      const name = `${basename(file).split('__').at(-1)}, ${Math.round(text.length / KB)} KB`
      return word ? [{ name, text, word, dialect: GFM_GROUPS.includes(file.split(sep)[0]) ? 'gfm' : 'readme' }] : []
    })
}
