import type { Diagnostic, TextEdit } from '../parser/diagnostics/diagnostic.ts'
import { indexAtOrBefore } from '../parser/position.ts'
import { openPage, type Page } from '../schema/page.ts'
import { applyEdits } from '../serializer/diff.ts'

/** One fix can uncover the next problem, such as a tag that is closed but in another paragraph. */
export const MOST_ROUNDS = 25

const isSame = (a: TextEdit, b: TextEdit): boolean => a.from === b.from && a.to === b.to && a.insert === b.insert

/** The problems whose fixes can be applied together, and their edits in order. One that touches an earlier one is left. */
export function compatibleFixes<Found extends Diagnostic>(
  diagnostics: readonly Found[],
): { fixed: Found[]; edits: TextEdit[] } {
  const fixed: Found[] = []
  const chosen: TextEdit[] = []
  const starts: number[] = []
  const near = ({ from }: TextEdit): TextEdit[] => {
    const index = indexAtOrBefore(starts, from)
    return chosen.slice(Math.max(0, index - 1), index + 2)
  }
  for (const diagnostic of diagnostics) {
    const { fix } = diagnostic
    if (!fix || fix.isGuess) continue
    // Two fixes may ask for the same edit, such as a new line between their tags.
    const edits = fix.edits.filter((edit) => !near(edit).some((other) => isSame(edit, other)))
    if (edits.some((edit) => near(edit).some(({ from, to }) => edit.from <= to && from <= edit.to))) continue
    fixed.push(diagnostic)
    for (const edit of edits) {
      const index = starts[0] <= edit.from ? indexAtOrBefore(starts, edit.from) + 1 : 0
      chosen.splice(index, 0, edit)
      starts.splice(index, 0, edit.from)
    }
  }
  return { fixed, edits: chosen }
}

/** A page's text with the fix of every error applied, until none that has a fix is left. Guesses are not applied. */
export function fixAll(opened: Page, check: (page: Page) => Diagnostic[]): string {
  let page = opened
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const errors = check(page).filter(({ severity }) => severity === 'error')
    const text = applyEdits(page.text, compatibleFixes(errors).edits)
    if (text === page.text) break
    page = openPage(text, page.language, { previous: page })
  }
  return page.text
}
