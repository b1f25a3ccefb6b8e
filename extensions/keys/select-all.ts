import { Extension } from '@tiptap/core'
import { type Node, Slice } from '@tiptap/pm/model'
import { AllSelection, Plugin, type Selection, SelectionRange, TextSelection, type Transaction } from '@tiptap/pm/state'
import { isCell, isLiteral, traitsOf } from '../../schema/traits.ts'
import { setCaret, takesBlock } from '../editing/structure.ts'

/** Where the body of a page starts: after any metadata, which no block can precede. */
export function bodyStart(doc: Node): number {
  return takesBlock(doc.resolve(0)) ? 0 : doc.child(0).nodeSize
}

/** All of a page but its metadata. It is an `AllSelection`, so that commands treat the two alike. */
class BodySelection extends AllSelection {
  constructor(doc: Node) {
    super(doc)
    const $anchor = doc.resolve(bodyStart(doc))
    Object.assign(this, { $anchor, ranges: [new SelectionRange($anchor, this.$head)] })
  }

  #clear(tr: Transaction): void {
    const start = bodyStart(tr.doc)
    setCaret(tr.replaceWith(start, tr.doc.content.size, tr.doc.type.schema.nodes.paragraph.create()), start + 1)
  }

  override replace(tr: Transaction, content = Slice.empty): void {
    this.#clear(tr)
    if (content.size) tr.replaceSelection(content)
  }

  override replaceWith(tr: Transaction, node: Node): void {
    this.#clear(tr)
    tr.replaceSelectionWith(node, false)
  }

  override map(doc: Node): AllSelection {
    return selectBody(doc)
  }

  override eq(other: Selection): boolean {
    return other instanceof BodySelection
  }

  override getBookmark() {
    const bookmark = { map: () => bookmark, resolve: selectBody }
    return bookmark
  }
}

/** The selection of a page's whole body. */
export function selectBody(doc: Node): AllSelection {
  return bodyStart(doc) ? new BodySelection(doc) : new AllSelection(doc)
}

/** The content of each piece of code, cell or field that holds all of a selection, innermost first. */
function fieldsAround({ $from, to }: Selection): Selection[] {
  const { doc } = $from
  const fields: Selection[] = []
  for (let depth = $from.sharedDepth(to); depth > 0; depth--) {
    const node = $from.node(depth)
    if (isLiteral(node) || isCell(node) || traitsOf(node).field)
      fields.push(TextSelection.between(doc.resolve($from.start(depth)), doc.resolve($from.end(depth))))
  }
  return fields
}

/** Mod-A grows by steps: the code, cell or field at the caret, and then the body. */
export const SelectAll = Extension.create({
  name: 'selectAllBySteps',
  priority: 110,

  addKeyboardShortcuts() {
    let last: Selection | undefined
    return {
      'Mod-a': ({ editor }) => {
        const { tr, doc, selection } = editor.state
        // An empty field is a step too, or pasting over its "content" would replace the page.
        const isStep = (field: Selection): boolean =>
          field.empty ? selection !== last : field.from < selection.from || field.to > selection.to
        last = fieldsAround(selection).find(isStep) ?? selectBody(doc)
        editor.view.dispatch(tr.setSelection(last))
        return true
      },
    }
  },

  addProseMirrorPlugins: () => [
    new Plugin({
      props: {
        // ProseMirror reads the selection back from the DOM, for one when a composition starts.
        createSelectionBetween: ({ state: { selection } }, $anchor, $head) =>
          selection instanceof AllSelection && $anchor.pos === selection.from && $head.pos === selection.to
            ? selection
            : null,
      },
    }),
  ],
})
