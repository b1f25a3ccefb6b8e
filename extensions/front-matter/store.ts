import type { ViewHandle } from '../../schema/view.ts'
import { replaceText } from './replace-text.ts'
import { type Place, YamlEditor } from './yaml/edit.ts'
import type { Path, Yaml } from './yaml/read.ts'

// This brings the YAML library, so it is only ever loaded by `import()`.

/** The values in the front matter that a view shows. The node's text is the only state, so undo and sharing need no more. */
export class Store {
  #view: ViewHandle
  #editor = new YamlEditor()

  constructor(view: ViewHandle) {
    this.#view = view
  }

  get yaml(): Yaml {
    return this.#editor.read(this.#view.node.textContent)
  }

  /**
   * Sets a value by the smallest edits of the text, and says whether it could. While `typing`, the changes that follow one
   * another are one undo step.
   */
  set(path: Path, value: unknown, { typing, place }: { typing?: boolean; place?: Place } = {}): boolean {
    return replaceText(this.#view, this.#editor.set(this.#view.node.textContent, path, value, place), typing)
  }
}
