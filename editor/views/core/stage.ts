import type { Editor } from '@tiptap/core'
import type { Node } from '@tiptap/pm/model'
import type { Plugin } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import { Listeners } from '../../../util/listeners.ts'
import { type Host, hostOf } from '../../host.ts'
import { type Controls, controlsOf } from './controls.ts'
import { changesReferences, type References, referencesOf } from './references.ts'
import { viewsAround } from './view.ts'

/** What the views of one document share. Reusable content is a document of its own, with a stage of its own. */
export class Stage {
  readonly editor: Editor
  readonly host: Host
  readonly controls: Controls
  /** The names of the reusable content that this document is shown inside, outermost first. */
  readonly within: readonly string[]
  /** Set before the first view is made. */
  view!: EditorView
  #afterDrawing = new Set<() => void>()
  #references: References | undefined
  #referenceListeners = new Listeners((error) => this.host.report(error))
  #drawing: (stage: Stage) => Plugin[]

  constructor(editor: Editor, drawing: (stage: Stage) => Plugin[], within: readonly string[] = []) {
    this.#drawing = drawing
    this.editor = editor
    this.host = hostOf(editor)
    this.controls = controlsOf(editor)
    this.within = within
  }

  /** The plugins that draw its document. */
  plugins(): Plugin[] {
    return this.#drawing(this)
  }

  /** A stage for the reusable content of this name. */
  inner(name: string): Stage {
    return new Stage(this.editor, this.#drawing, [...this.within, name])
  }

  /** Whether this is drawn for a reader. When that changes, every view is made anew. */
  get readOnly(): boolean {
    return this.within.length > 0 || !!this.host.props.readOnly
  }

  get references(): References {
    return (this.#references ??= referencesOf(this.view.state.doc))
  }

  /** Calls the listener when the references change, until the returned function is called. */
  watchReferences(listener: () => void): () => void {
    return this.#referenceListeners.subscribe(listener)
  }

  /** Runs an action once ProseMirror has finished drawing: it draws a view's children after the view. */
  afterDrawing(action: () => void): void {
    this.#afterDrawing.add(action)
  }

  /** Does what waited for the drawing. `before` is the document that was shown until now. */
  drawn(before?: Node): void {
    const { doc } = this.view.state
    if (this.#references && before && before !== doc && changesReferences(before, doc)) {
      this.#references = undefined
      this.afterDrawing(this.#referenceListeners.notify)
    }
    for (const action of this.#afterDrawing) {
      this.#afterDrawing.delete(action)
      this.host.guard(action)
    }
  }

  /** Unfolds what hides an element, and scrolls to it. */
  show(target: Element): void {
    for (const around of viewsAround(target.parentNode, this.view.dom)) around.reveal?.(target)
    target.scrollIntoView({ block: 'center' })
  }

  /** The address from which to show an image. */
  imageUrl(src: string): string {
    return this.host.guard(() => this.host.props.resolveImageUrl?.(src)) ?? src
  }
}
