import { NodeSelection, Plugin, PluginKey } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import type { Stage } from './stage.ts'
import { type View, viewOf, viewsAround } from './view.ts'

/** The node of the DOM that the selection is at. */
export function targetOf(view: EditorView): Node {
  const { selection } = view.state
  const selected = selection instanceof NodeSelection && view.nodeDOM(selection.from)
  return selected || view.domAtPos(selection.head).node
}

const isHidden = (node: Node): boolean =>
  !(node instanceof Element ? node : node.parentElement)?.getClientRects().length

/** WebKit reports a caret in hidden text as it was set, but types at the nearest place that was in sight then. */
function setCaretAgain(view: EditorView): void {
  view.dom.ownerDocument.getSelection()?.removeAllRanges()
  view.focus()
}

/** Counts the transactions that take the writer somewhere, as a search does, even while the focus is elsewhere. */
const journeys = new PluginKey<number>('readmeJourneys')

/**
 * Marks the views round the caret with `data-in-use`, and has them show what they hide. The selection that a page
 * opens with does neither, or its front matter would start unfolded.
 */
export function followCaret(stage: Stage): Plugin {
  let inUse: View[] = []
  let isPressing = false

  function arrive(view: EditorView): void {
    const { selection } = view.state
    const target = targetOf(view)
    const around = viewsAround(target, view.dom)
    for (const left of inUse) if (!around.includes(left)) delete left.dom.dataset.inUse
    // Asking whether it is hidden costs a layout, so that is not done for each letter typed.
    const wasHidden = around[0] !== inUse[0] && around.some((each) => each.reveal) && isHidden(target)
    inUse = around
    const innermost = around.find(({ panel }) => panel)
    for (const each of around) {
      const use = each === innermost ? 'innermost' : ''
      if (each.dom.dataset.inUse !== use) each.dom.dataset.inUse = use
      // Selecting a whole block, or a stretch of the page that ends in one, opens nothing.
      const isInside = each.dom !== target && (selection.empty || selection.from > (each.getPos() ?? 0))
      if (isInside) stage.host.guard(() => each.reveal?.(target))
      stage.host.guard(() => each.follow?.(target))
    }
    if (wasHidden && view.hasFocus()) setCaretAgain(view)
    const selected = selection instanceof NodeSelection && selection.node.isInline ? viewOf(target) : undefined
    stage.controls.select(selected?.panel && view.editable ? selected : undefined)
  }

  return new Plugin({
    key: journeys,
    state: {
      init: () => 0,
      apply: (tr, count) => count + Number(tr.scrolledIntoView || (tr.selectionSet && !tr.docChanged)),
    },
    view: () => ({
      update(view, before) {
        const { state } = view
        const hasMoved = before.doc !== state.doc || !before.selection.eq(state.selection)
        const hasTravelled = journeys.getState(before) !== journeys.getState(state)
        const isRedrawn = !hasMoved && inUse.some(({ dom }) => !dom.isConnected)
        if (hasTravelled || isRedrawn || (hasMoved && view.hasFocus())) arrive(view)
        else if (hasMoved && !(state.selection instanceof NodeSelection)) stage.controls.select(undefined)
      },
    }),
    props: {
      handleDOMEvents: {
        mousedown() {
          isPressing = true
          setTimeout(() => (isPressing = false))
        },
        // A press is about to move the caret, and what unfolded now would move the page from under it.
        focus(view) {
          if (!isPressing && view.editable) arrive(view)
        },
      },
    },
  })
}
