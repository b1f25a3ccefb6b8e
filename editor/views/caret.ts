import { NodeSelection, Plugin, PluginKey } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import { isShown } from '../../ui/dom.ts'
import type { DocumentContext } from './context.ts'
import { type View, viewOf, viewsAround } from './view.ts'

/** The node of the DOM that the selection is at. */
export function targetOf(view: EditorView): Node {
  const { selection } = view.state
  const selected = selection instanceof NodeSelection && view.nodeDOM(selection.from)
  return selected || view.domAtPos(selection.head).node
}

/** If the caret was set in hidden text, WebKit types at the nearest visible place, even once that text is shown. */
function setCaretAgain(view: EditorView): void {
  view.dom.ownerDocument.getSelection()?.removeAllRanges()
  view.focus()
}

/** Counts the transactions that move the selection or scroll to it, as a search does, even while the focus is elsewhere. */
const jumps = new PluginKey<number>('readmeCaretJumps')

/**
 * Marks the views round the caret with `data-in-use`, and has them show what they hide. The selection that a page
 * opens with does neither, or a folded first block would start open.
 */
export function followCaret(context: DocumentContext): Plugin {
  let inUse: View[] = []
  let isPressing = false

  function markInUse(view: EditorView): void {
    const { selection } = view.state
    const target = targetOf(view)
    const around = viewsAround(target, view.dom)
    for (const left of inUse) if (!around.includes(left)) delete left.dom.dataset.inUse
    // Asking whether it is hidden costs a layout, so that is not done for each letter typed.
    const wasHidden = around[0] !== inUse[0] && around.some((each) => each.parts.reveal) && !isShown(target)
    inUse = around
    const innermost = around.find(({ hasForm }) => hasForm)
    for (const each of around) {
      const use = each === innermost ? 'innermost' : ''
      if (each.dom.dataset.inUse !== use) each.dom.dataset.inUse = use
      // Selecting a whole block, or a stretch of the page that ends in one, opens nothing.
      const isInside = each.dom !== target && (selection.empty || selection.from > (each.getPos() ?? 0))
      if (isInside) context.host.guard(() => each.parts.reveal?.(target))
      context.host.guard(() => each.parts.onCaret?.(target))
    }
    if (wasHidden && view.hasFocus()) setCaretAgain(view)
    const selected = selection instanceof NodeSelection && selection.node.isInline ? viewOf(target) : undefined
    context.controls.select(selected?.hasForm && view.editable ? selected : undefined)
  }

  return new Plugin({
    key: jumps,
    state: {
      init: () => 0,
      apply: (tr, count) => count + Number(tr.scrolledIntoView || (tr.selectionSet && !tr.docChanged)),
    },
    view: () => ({
      update(view, before) {
        const { state } = view
        const hasMoved = before.doc !== state.doc || !before.selection.eq(state.selection)
        const hasJumped = jumps.getState(before) !== jumps.getState(state)
        const isRedrawn = !hasMoved && inUse.some(({ dom }) => !dom.isConnected)
        if (hasJumped || isRedrawn || (hasMoved && view.hasFocus())) markInUse(view)
        else if (hasMoved && !(state.selection instanceof NodeSelection)) context.controls.select(undefined)
      },
    }),
    props: {
      handleDOMEvents: {
        mousedown() {
          isPressing = true
          setTimeout(() => (isPressing = false))
        },
        // A press is about to move the caret. Unfolding a block now would shift the page under the pointer.
        focus(view) {
          if (!isPressing && view.editable) markInUse(view)
        },
      },
    },
  })
}
