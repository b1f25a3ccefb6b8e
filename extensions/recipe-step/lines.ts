import type { Node } from '@tiptap/pm/model'
import { traitsOf } from '../../schema/traits.ts'
import { languageOf } from '../code-block/languages.ts'
import { hasKey } from '../front-matter/keys.ts'

/** The first and last of some lines, counted from 1. */
export interface LineRange {
  from: number
  to: number
  /** How it is written, until it is changed. */
  source?: string
}

/** What a comment such as `node@L1-L4,L6` or `shell@2-4` says. */
export interface Highlight {
  language: string
  ranges: LineRange[]
  /** What stands before each number: `L` or nothing. */
  prefix: string
}

/** Whether a page is a recipe. */
export function isRecipe({ firstChild }: Node): boolean {
  return !!traitsOf(firstChild).metadata && hasKey(firstChild!.textContent, 'recipe')
}

/** Reads a comment's text, if it names lines. */
export function parseHighlight(text: string): Highlight | undefined {
  const [, language, list] = /^([\w+#.-]+)@([\dL, -]*)$/.exec(text) ?? []
  if (!language) return undefined
  const ranges = Array.from(list.matchAll(/L?(\d+)(?: *- *L?(\d+))?/g), ([source, first, last = first]) => ({
    from: Math.min(Number(first), Number(last)),
    to: Math.max(Number(first), Number(last)),
    source,
  }))
  return { language, ranges, prefix: list.includes('L') ? 'L' : '' }
}

/** A range as text, such as `L1-L4`. */
const printRange = ({ from, to }: LineRange, prefix = '', dash = '-'): string =>
  from === to ? prefix + from : prefix + from + dash + prefix + to

/** The text of the comment. */
export function printHighlight({ language, ranges, prefix }: Highlight): string {
  return `${language}@${ranges.map((range) => range.source ?? printRange(range, prefix)).join(',')}`
}

/** Whether a line is in one of some ranges. */
export const hasLine = (ranges: LineRange[], line: number): boolean =>
  ranges.some(({ from, to }) => from <= line && line <= to)

/** The ranges with some lines added or taken out. Those that the lines do not touch stay as they are written. */
export function withLines(ranges: LineRange[], { from, to }: LineRange, isOn: boolean): LineRange[] {
  const reach = isOn ? 1 : 0
  const touched = ranges.filter((range) => range.from <= to + reach && range.to >= from - reach)
  const first = Math.min(from, ...touched.map((range) => range.from))
  const last = Math.max(to, ...touched.map((range) => range.to))
  const ends = [
    { from: first, to: from - 1 },
    { from: to + 1, to: last },
  ]
  // Real recipes have ranges that start at `L0`, which alone names no line.
  const changed = isOn ? [{ from: first, to: last }] : ends.filter((range) => range.to >= Math.max(1, range.from))
  return [...ranges.filter((range) => !touched.includes(range)), ...changed].sort((a, b) => a.from - b.from)
}

/** The block that a language's lines are in: the first with that language. */
export function codeOf(blocks: readonly Node[], language: string): Node | undefined {
  return blocks.find(({ attrs }) => attrs.language?.toLowerCase() === language.toLowerCase())
}

/** The heading of some lines: their language and their numbers. */
export function titleOf({ language, ranges }: Highlight): string {
  const numbers = ranges.map((range) => printRange({ ...range, from: Math.max(1, range.from) }, '', '–'))
  return [languageOf(language)?.name ?? language, numbers.join(', ')].filter(Boolean).join(' · ')
}
