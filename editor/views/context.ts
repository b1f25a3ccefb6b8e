import type { Editor } from '@tiptap/core'
import type { Node } from '@tiptap/pm/model'
import type { Plugin } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import { publishedAddress } from '../../extensions/link/address.ts'
import { lateViews } from '../../extensions/views.ts'
import { readMarkdown } from '../../kit/source.ts'
import { byKey } from '../../parser/grammar.ts'
import type { SyntaxNodeView } from '../../schema/syntax.ts'
import type { ViewContext } from '../../schema/view.ts'
import { type Host, hostOf } from '../host.ts'
import { type Controls, controlsOf } from './controls.ts'
import { NodesByType } from './nodes-by-type.ts'
import { syntaxViewsOf } from './syntaxes.ts'
import { viewOf, viewsAround } from './view.ts'

/** What the views of one document share. A document that is shown inside a node has a context of its own. */
export class DocumentContext implements ViewContext {
  readonly editor: Editor
  readonly host: Host
  readonly controls: Controls
  /** The names of the documents that this one is shown inside, outermost first, and then its own. */
  readonly within: readonly string[]
  /** Set before the first view is made. */
  editorView!: EditorView
  #afterDrawing = new Set<() => void>()
  #nodes = new NodesByType()

  #pluginsOf: (context: DocumentContext) => Plugin[]
  #views: { syntaxes: unknown; late: unknown; byNode: Map<string, SyntaxNodeView[]> } | undefined

  constructor(editor: Editor, pluginsOf: (context: DocumentContext) => Plugin[], within: readonly string[] = []) {
    this.#pluginsOf = pluginsOf
    this.editor = editor
    this.host = hostOf(editor)
    this.controls = controlsOf(editor)
    this.within = within
  }

  get props(): object {
    return this.host.props
  }

  get labels(): object {
    return this.host.labels
  }

  get readOnly(): boolean {
    return this.within.length > 0 || !!this.host.props.readOnly
  }

  /** The syntaxes' views, by the name of their node. */
  get views(): Map<string, SyntaxNodeView[]> {
    const { syntaxes } = this.host.props
    if (!this.#views || this.#views.syntaxes !== syntaxes || this.#views.late !== lateViews.value) {
      const all = syntaxViewsOf(this.editor).flatMap(({ views = [], nodeViews = [] }) => [...views, ...nodeViews])
      this.#views = { syntaxes, late: lateViews.value, byNode: byKey(all.map((view) => [view.node, view])) }
    }
    return this.#views.byNode
  }

  say = (words: string): string => this.host.labels.syntaxWords(words)
  imageUrl = (src: string): string => this.host.guard(() => this.host.props.resolveImageUrl?.(src)) ?? src
  linkUrl = publishedAddress
  read = (markdown: string): Node => readMarkdown(this.editor.state, markdown)
  report = (error: unknown): void => this.host.report(error)
  viewOf = viewOf

  nodesOfType(name: string): readonly Node[] {
    return this.#nodes.get(this.editorView.state.doc, name)
  }

  watchNodes(name: string, listener: () => void): () => void {
    return this.#nodes.watch(name, listener)
  }

  afterDrawing(action: () => void): void {
    this.#afterDrawing.add(action)
  }

  /** Runs what waited for the drawing. `before` is the document that was shown until now. */
  drawn(before?: Node): void {
    if (before) this.host.guard(() => this.#nodes.update(before, this.editorView.state.doc))
    for (const action of this.#afterDrawing) {
      this.#afterDrawing.delete(action)
      this.host.guard(action)
    }
  }

  /** The plugins that draw a document of this name inside this one. */
  innerPlugins(name: string): Plugin[] {
    return this.#pluginsOf(new DocumentContext(this.editor, this.#pluginsOf, [...this.within, name]))
  }

  /** Unfolds what hides an element, and scrolls to it. */
  scrollTo(target: Element): void {
    for (const around of viewsAround(target.parentNode, this.editorView.dom))
      this.host.guard(() => around.parts.reveal?.(target))
    target.scrollIntoView({ block: 'center' })
  }
}
