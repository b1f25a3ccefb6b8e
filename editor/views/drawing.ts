import { Plugin } from '@tiptap/pm/state'
import type { EditorView, MarkView, MarkViewConstructor, NodeView, NodeViewConstructor } from '@tiptap/pm/view'
import { LATE_NODES } from '../../extensions/views.ts'
import type { DocumentContext } from './context.ts'
import { directions } from './direction.ts'
import { followFragment } from './follow-fragment.ts'
import { followPageLink } from './follow-page-link.ts'
import { heldBlock } from './held-block.ts'
import { createLinkView, linksOf } from './links.ts'
import { syntaxViewsOf } from './syntaxes.ts'
import { createView, isLong } from './view.ts'

/** The plugins that draw a document, for a writer or a reader. */
export function drawingPlugins(context: DocumentContext): Plugin[] {
  const { editor } = context
  const contextIn = (editorView: EditorView) => Object.assign(context, { editorView })
  // Given no view, ProseMirror draws the plain node or mark, which can still be edited.
  const nodeView: NodeViewConstructor = (node, view, getPos) =>
    context.host.guard(() => createView(node, contextIn(view), getPos)) as NodeView
  const markView: MarkViewConstructor = (mark, view) =>
    context.host.guard(() => createLinkView(mark, contextIn(view))) as MarkView

  const drawing = new Plugin({
    view(view) {
      contextIn(view).drawn()
      return { update: (_, before) => context.drawn(before.doc) }
    },
    props: {
      nodeViews: Object.fromEntries([...context.views.keys(), ...LATE_NODES].map((name) => [name, nodeView])),
      markViews: Object.fromEntries(linksOf(editor).map(({ mark }) => [mark, markView])),
      attributes: ({ doc }) => ({
        class: `${context.readOnly ? 'rme-reading' : ''} ${isLong(doc) ? 'rme-long' : ''}`,
      }),
      handleDOMEvents: { click: (_, event) => followPageLink(context, event) || followFragment(context, event) },
    },
  })
  const ofSyntaxes = syntaxViewsOf(editor).flatMap(
    (syntax) => context.host.guard(() => syntax.viewPlugins?.(context)) ?? [],
  )
  return [drawing, directions(editor.schema), heldBlock(), ...ofSyntaxes]
}
