import type { Node } from '@tiptap/pm/model'
import { Step, StepResult } from '@tiptap/pm/transform'
import { openPage, type Page } from '../schema/page.ts'
import { singleEdit } from '../serializer/diff.ts'

interface SourceChange {
  from: number
  removed: string
  inserted: string
  /** The length of the source that it applies to. */
  length: number
}

const STEP_TYPE = 'readmeSource'

/**
 * Changes the source that an editor borrows its spelling from, and leaves the document alone. Being a step, it is undone
 * together with the steps beside it.
 */
export class SourceStep extends Step {
  readonly #change: SourceChange
  /** The result, where that is at hand. The history keeps only the inverse, which has none. */
  readonly #page?: Page

  constructor(change: SourceChange, page?: Page) {
    super()
    this.#change = change
    this.#page = page
  }

  /** The step from one source to another. */
  static between(before: Page, after: Page): SourceStep {
    const { from, to, insert } = singleEdit(before.text, after.text)
    return new SourceStep(
      { from, removed: before.text.slice(from, to), inserted: insert, length: before.text.length },
      after,
    )
  }

  /** The source after this step. One that the host has replaced since stays as it is: only spelling is at stake. */
  applyTo(source: Page): Page {
    if (this.#page) return this.#page
    const { from, removed, inserted, length } = this.#change
    const { text, language } = source
    if (text.length !== length || !text.startsWith(removed, from)) return source
    return openPage(text.slice(0, from) + inserted + text.slice(from + removed.length), language, { previous: source })
  }

  apply(doc: Node): StepResult {
    return StepResult.ok(doc)
  }

  invert(): SourceStep {
    const { from, removed, inserted, length } = this.#change
    return new SourceStep({
      from,
      removed: inserted,
      inserted: removed,
      length: length + inserted.length - removed.length,
    })
  }

  map(): SourceStep {
    return this
  }

  toJSON(): SourceChange & { stepType: string } {
    return { stepType: STEP_TYPE, ...this.#change }
  }
}
