import { Extension } from '@tiptap/core'
import type { ResolvedPos } from '@tiptap/pm/model'
import { Plugin } from '@tiptap/pm/state'
import { Decoration, DecorationSet } from '@tiptap/pm/view'
import { isCell, isItem, traitsOf } from '../../schema/traits.ts'
import { hostOf } from '../host.ts'
import type { Labels } from '../labels.ts'

function hintOf($pos: ResolvedPos, labels: Labels): string | undefined {
  const { type, attrs } = $pos.parent
  const container = $pos.node(-1)
  const { field, titled } = traitsOf(container)
  const isFirst = $pos.index(-1) === 0
  // A title or a field has a hint from its view, also when the caret is elsewhere.
  if (field || (titled && isFirst && type.name === 'heading')) return undefined
  if (type.name === 'heading') return labels.heading(attrs.level)
  if (type.name !== 'paragraph') return undefined
  if (isItem(container)) return isFirst ? labels.placeholderItem : undefined
  // A hint would be cut off in a narrow cell.
  return isCell(container) ? undefined : labels.placeholderLine
}

/** A placeholder on an empty page, and a hint on the empty line that has the caret. Only that line is looked at. */
export const Placeholder = Extension.create({
  name: 'readmePlaceholder',
  addProseMirrorPlugins() {
    const { editor } = this
    return [
      new Plugin({
        // New labels need a redraw, though the state is the same.
        view: (view) => ({ destroy: hostOf(editor).subscribe(() => view.setProps({})) }),
        props: {
          decorations({ doc, selection }) {
            const isBlank = doc.childCount === 1 && doc.content.size === 2 && doc.child(0).type.name === 'paragraph'
            const $pos = isBlank ? doc.resolve(1) : selection.$head
            const { labels, props } = hostOf(editor)
            if (props.readOnly || !$pos.parent.isTextblock || $pos.parent.content.size) return null
            const hint = isBlank ? labels.placeholder : selection.empty && hintOf($pos, labels)
            if (!hint) return null
            const attributes = { class: isBlank ? 'rme-placeholder' : 'rme-hint', 'data-hint': hint }
            return DecorationSet.create(doc, [Decoration.node($pos.before(), $pos.after(), attributes)])
          },
        },
      }),
    ]
  },
})
