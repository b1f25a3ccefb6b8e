import type { ViewHandle } from '../../schema/view.ts'
import { diffText } from '../../serializer/diff.ts'
import { ownUndoStep } from '../editing/edit.ts'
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
    const { editorView } = this.#view.context
    const pos = this.#view.getPos()
    const before = this.#view.node.textContent
    const after = this.#editor.set(before, path, value, place)
    if (after === undefined || pos === undefined || !editorView.editable) return false
    const { tr } = editorView.state
    for (const { from, to, insert } of diffText(before, after).toReversed())
      tr.insertText(insert, pos + 1 + from, pos + 1 + to)
    if (tr.docChanged) editorView.dispatch(typing ? tr : ownUndoStep(tr))
    return true
  }
}
