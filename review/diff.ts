import { languageOf } from '../kit/language.ts'
import type { TextEdit } from '../parser/diagnostics/diagnostic.ts'
import { PAGE } from '../parser/input.ts'
import { sharedEnds } from '../parser/shared-ends.ts'
import type { Language, Options } from '../schema/language.ts'
import { openPage, type Page } from '../schema/page.ts'
import { applyEdits } from '../serializer/diff.ts'
import { diffBlocks } from './diff-blocks.ts'
import { makeIndependent } from './independence.ts'
import { type ChangeKind, combine, type Difference, inOrder } from './recorder.ts'

/** One thing that a writer did to a page. It can be applied with or without any of the others. */
export interface Change {
  kind: ChangeKind
  /** Replacements in the old text, in order. */
  edits: TextEdit[]
}

/** The changes from one opened page to another, in the order of the text. */
export function diffPages(before: Page, after: Page): Difference[] {
  return before.text === after.text ? [] : makeIndependent(diffBlocks(before, after), before, after)
}

/** Throws unless each of some named values is a string. */
export function checkTexts(texts: Record<string, unknown>): void {
  for (const [name, text] of Object.entries(texts)) {
    if (typeof text !== 'string') throw new TypeError(`\`${name}\` must be a string of Markdown, not ${typeof text}.`)
  }
}

/** How much text on each side of a difference is parsed with it, in characters. */
const MARGIN = 4000

/**
 * Finds the change in a long page that has only one, by parsing just the text round it. That text may start inside a
 * long block and be misread, which cannot matter to a single edit, except that code may be called prose.
 */
function singleChange(before: string, after: string, language: Language): Change | undefined {
  const [start, end] = sharedEnds(before, after)
  if (start + end < 10 * MARGIN || Math.max(before.length, after.length) - start - end > MARGIN) return
  const from = start > MARGIN ? before.indexOf('\n', start - MARGIN) + 1 : 0
  const tail = Math.max(0, end - MARGIN)
  if (from > start) return
  const scope = from ? { ...PAGE, within: 'page' as const } : PAGE
  const [old, page] = [before, after].map((text) => openPage(text.slice(from, text.length - tail), language, { scope }))
  const [only, more] = diffBlocks(old, page)
  if (more || !only?.isPlain) return
  return {
    kind: only.kind,
    edits: only.edits.map((edit) => ({ from: from + edit.from, to: from + edit.to, insert: edit.insert })),
  }
}

/**
 * Two insertions at one offset have no order once their changes are picked apart. So the second takes in the character
 * after it, and where another edit has that character, the two changes become one.
 */
function withoutTies(differences: Difference[], text: string): Difference[] {
  const owners = new Map(differences.flatMap((difference) => difference.edits.map((edit) => [edit, difference])))
  const edits = [...owners.keys()].sort(inOrder)
  edits.forEach((edit, index) => {
    const [previous, next] = [edits[index - 1], edits[index + 1]]
    if (previous?.from !== edit.to || owners.get(previous) === owners.get(edit)) return
    const [character] = text.slice(edit.to, edit.to + 2)
    if (character && (!next || next.from >= edit.to + character.length))
      return void Object.assign(edit, { to: edit.to + character.length, insert: edit.insert + character })
    const joined = combine([owners.get(previous)!, owners.get(edit)!])
    for (const each of joined.edits) owners.set(each, joined)
  })
  return [...new Set(edits.map((edit) => owners.get(edit)!))]
}

/** Joins the edits that touch, so that a change has as few as it can. */
function joinTouching(edits: readonly TextEdit[]): TextEdit[] {
  const joined: TextEdit[] = []
  for (const { from, to, insert } of edits) {
    const last = joined.at(-1)
    if (last?.to === from) Object.assign(last, { to, insert: last.insert + insert })
    else joined.push({ from, to, insert })
  }
  return joined
}

/**
 * The changes that turn one version of a page into another, in the order of the text.
 *
 * @throws A `RangeError` if a text is larger than 5 MB.
 */
export function diffMarkdown(before: string, after: string, options?: Options): Change[] {
  checkTexts({ before, after })
  const language = languageOf(options)
  if (before === after) return []
  const single = singleChange(before, after, language)
  if (single) return [single]
  const old = openPage(before, language)
  const differences = diffPages(old, openPage(after, language, { previous: old }))
  return withoutTies(differences, before).map(({ kind, edits }) => ({ kind, edits: joinTouching(edits) }))
}

/**
 * Makes some of the changes that `diffMarkdown` found in `before`, given in any order. All of them give `after`.
 *
 * @throws A `RangeError` if an edit is not in the text, or two overlap.
 */
export function applyChanges(before: string, changes: readonly Pick<Change, 'edits'>[]): string {
  checkTexts({ before })
  const edits = changes.flatMap((change) => change?.edits).sort((a, b) => a?.from - b?.from || a?.to - b?.to)
  edits.forEach((edit, index) => {
    if (!Number.isInteger(edit?.from) || !Number.isInteger(edit.to) || typeof edit.insert !== 'string')
      throw new TypeError('A change must have `edits`, each with the offsets `from` and `to` and the text `insert`.')
    if (edit.from < (edits[index - 1]?.to ?? 0) || edit.to < edit.from || edit.to > before.length)
      throw new RangeError(`The edit from ${edit.from} to ${edit.to} is outside the text, or overlaps another.`)
  })
  return applyEdits(before, edits)
}
