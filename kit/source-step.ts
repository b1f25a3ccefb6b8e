import type { Node } from '@tiptap/pm/model'
import { Step, StepResult } from '@tiptap/pm/transform'
import { openPage, type Page } from '../schema/page.ts'
import { singleEdit } from '../serializer/diff.ts'

interface SourceChange {
  from: number
  removed: string
  inserted: string
  /** The text just before `from`, to check that the step is applied to the source that it was made for. */
  context: string
}

const STEP_TYPE = 'readmeSource'

/**
 * Changes the source that an editor borrows its spelling from, and leaves the document alone. Being a step, it is undone
 * together with the steps beside it.
 */
export class SourceStep extends Step {
  readonly #change: SourceChange
  /** The resulting page, if it is parsed already. An inverted step, which the history keeps, has none. */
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
      {
        from,
        removed: before.text.slice(from, to),
        inserted: insert,
        context: before.text.slice(Math.max(0, from - 40), from),
      },
      after,
    )
  }

  /** The source after this step. If the host has replaced the source since, the step is skipped, which can only cost spelling. */
  applyTo(source: Page): Page {
    if (this.#page) return this.#page
    const { from, removed, inserted, context } = this.#change
    const { text, language } = source
    if (!text.startsWith(context + removed, from - context.length)) return source
    return openPage(text.slice(0, from) + inserted + text.slice(from + removed.length), language, { previous: source })
  }

  apply(doc: Node): StepResult {
    return StepResult.ok(doc)
  }

  invert(): SourceStep {
    const { removed, inserted } = this.#change
    return new SourceStep({ ...this.#change, removed: inserted, inserted: removed })
  }

  map(): SourceStep {
    return this
  }

  toJSON(): SourceChange & { stepType: string } {
    return { stepType: STEP_TYPE, ...this.#change }
  }
}
