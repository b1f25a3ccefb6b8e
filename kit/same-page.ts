// A host gives text alone, so whether it is the same page or another has to be judged. In doubt it is another: that costs
// the writer the undo history, while the opposite mistake lets undo carry text from one page into another.
import type { Fragment, Node } from '@tiptap/pm/model'
import type { EditorState } from '@tiptap/pm/state'
import { sharedEnds } from '../parser/shared-ends.ts'
import type { Page } from '../schema/page.ts'
import { isEmptyParagraph } from '../schema/traits.ts'
import { removalsOf } from './history.ts'
import { stepsBetween } from './source-replace.ts'
import { getMarkdown } from './source.ts'

/** Two pages from one template can differ in little more than this many words. */
const MOST_REPLACED_WORDS = 2
/** Even the shortest page may gain this many words. */
const FEW_WORDS = 8

/** Dates, times and flags, which a host sets as it saves or publishes, and which do not tell one page from another. */
const STAMP = /\d{4}-\d\d-\d\d(?:[T ][\d:.]+(?:Z|[+-][\d:]+)?)?|(?<=: )(?:true|false)\b/g
/** Chinese and Japanese have no spaces, so each of their characters counts as a word. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}])+/gu

const wordsOf = (text: string): string[] => text.replace(STAMP, '').match(WORD) ?? []

/** How many items of a list another list lacks, with repeats counted. */
function countMissing(items: string[], from: string[]): number {
  const counts = new Map<string, number>()
  for (const item of from) counts.set(item, (counts.get(item) ?? 0) + 1)
  return items.filter((item) => {
    const count = counts.get(item) ?? 0
    counts.set(item, count - 1)
    return count <= 0
  }).length
}

/** What names a page: the lines of its metadata, the words of its first block, and its first heading. */
function titlesOf({ children }: Node): string[] {
  const blocks = children.filter((block) => !isEmptyParagraph(block))
  const start = blocks.findIndex((block) => !block.type.spec.code)
  const heading = blocks.find((block) => block.type.name === 'heading')
  const literal = start < 0 ? blocks : blocks.slice(0, start)
  const lines = [...literal, ...(heading ? [heading] : [])].flatMap((block) => block.textContent.split('\n'))
  const first = start < 0 ? '' : blocks[start].textBetween(0, blocks[start].content.size, ' ', ' ')
  return [...lines.map((line) => wordsOf(line).join(' ')).filter(Boolean), ...wordsOf(first)]
}

function isSmallChange(before: string, after: string): boolean {
  // Only the lines from the first difference to the last are compared.
  const [start, end] = sharedEnds(before, after)
  const from = start && before.lastIndexOf('\n', start - 1) + 1
  const lineEnd = before.indexOf('\n', before.length - end)
  const tail = lineEnd < 0 ? 0 : before.length - lineEnd
  const [old, wanted] = [before, after].map((text) => wordsOf(text.slice(from, text.length - tail)))
  const [lost, added] = [countMissing(old, wanted), countMissing(wanted, old)]
  const kept = wordsOf(before).length - lost
  return Math.min(lost, added) <= MOST_REPLACED_WORDS && lost < kept && added <= Math.max(kept, FEW_WORDS)
}

/** Empty paragraphs and spaces are not saved, so a host's text lacks them without having changed anything. */
const isBlank = ({ content }: Fragment): boolean =>
  content.every((node) => (node.isText ? !node.text?.trim() : isEmptyParagraph(node)))

/** Whether a new document differs in or beside a block where the history can put content back. */
function changesRemovals(state: EditorState, doc: Node): boolean {
  const removals = removalsOf(state)
  if (!removals.length) return false
  return stepsBetween(state.doc, doc, 0).some(({ from, to, slice }) => {
    if (isBlank(slice.content) && isBlank(state.doc.slice(from, to).content)) return false
    const $from = state.doc.resolve(from)
    const [start, end] = $from.parent.inlineContent ? [$from.before(), $from.after()] : [from - 1, to + 1]
    return removals.some((removal) => removal.from <= end && removal.to >= start)
  })
}

/** Whether a page from the host is the editor's own with a small change, so that the undo history still belongs to it. */
export function isSamePage(state: EditorState, page: Page): boolean {
  if (state.doc.eq(page.doc)) return true
  if (countMissing(titlesOf(state.doc), titlesOf(page.doc)) || changesRemovals(state, page.doc)) return false
  try {
    return isSmallChange(getMarkdown(state), page.text)
  } catch {
    // A page that cannot be saved must still be replaceable. Its error was reported with the edit that caused it.
    return false
  }
}
