import { languageOf } from '../kit/language.ts'
import type { Options } from '../schema/language.ts'
import { openPage, type Page } from '../schema/page.ts'
import { checkTexts, diffPages } from './diff.ts'
import { Merge, type Merged } from './three-way.ts'

export type { Conflict, Merged } from './three-way.ts'

/** Merges opened pages. Ours and theirs are best opened with the base as `previous`. */
export function mergePages(base: Page, ours: Page, theirs: Page): Merged {
  if (base.text === ours.text) return { text: theirs.text, conflicts: [] }
  if (base.text === theirs.text || ours.text === theirs.text) return { text: ours.text, conflicts: [] }
  // If one side has converted the file's line endings, every line differs, and the other's new lines have the old ones.
  const [old, ...endings] = [base, ours, theirs].map(({ text }) => lineEndingOf(text))
  const ending = old && endings.find((each) => each && each !== old)
  const convert = (page: Page): Page =>
    ending ? openPage(page.text.replace(/\r?\n/g, ending), page.language, { previous: page }) : page
  const [from, one, other] = [base, ours, theirs].map(convert)
  return new Merge(from, diffPages(from, one), diffPages(from, other)).result(one, other)
}

/** The line ending of a text in which all are the same. */
function lineEndingOf(text: string): string | undefined {
  const [hasLf, hasCrlf] = [/(?<!\r)\n/.test(text), text.includes('\r\n')]
  return hasLf === hasCrlf ? undefined : hasLf ? '\n' : '\r\n'
}

/**
 * Takes the changes that two sides made to one page. Where they conflict, `text` has ours, and is still a valid page.
 *
 * @throws A `RangeError` if a text is larger than 5 MB.
 */
export function mergeMarkdown(base: string, ours: string, theirs: string, options?: Options): Merged {
  checkTexts({ base, ours, theirs })
  const language = languageOf(options)
  if (base === ours || base === theirs || ours === theirs) return { text: base === ours ? theirs : ours, conflicts: [] }
  const previous = openPage(base, language)
  return mergePages(previous, openPage(ours, language, { previous }), openPage(theirs, language, { previous }))
}
