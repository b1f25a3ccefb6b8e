import type { Node } from '@tiptap/pm/model'
import { TextSelection } from '@tiptap/pm/state'
import { element } from '../core/dom.ts'
import { View } from '../core/view.ts'
import { descriptionOf, isSameKind } from './kinds.ts'

/** What the views of components and HTML elements share. None of a page's attributes reaches the DOM. */
export abstract class TagView extends View {
  readonly panel = 'props'
  readonly contentDOM = this.node.childCount ? element(this.node.isInline ? 'span' : 'div', 'rme-body') : undefined
  /** What the host says of this tag. */
  readonly description = descriptionOf(this.node.attrs.name, this.stage.host)

  get name(): string {
    return this.description?.label ?? this.node.attrs.name
  }

  /** Gives a self-closed block a first paragraph, and puts the caret there. */
  addContent(): void {
    this.edit((tr, pos) => {
      tr.insert(pos + 1, this.node.type.schema.nodes.paragraph.create())
      tr.setSelection(TextSelection.create(tr.doc, pos + 2))
    })
    this.stage.view.focus()
  }

  protected accepts(node: Node): boolean {
    return isSameKind(node, this.node)
  }
}
