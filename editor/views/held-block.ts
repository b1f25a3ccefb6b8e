import { type EditorState, Plugin } from '@tiptap/pm/state'
import { Decoration, DecorationSet, type EditorView } from '@tiptap/pm/view'

/** A page with fewer blocks is laid out in less time than it takes to hold one. */
const LEAST_BLOCKS = 500
/** A block is let go after so many milliseconds with no key, in case something else has changed its size. */
const PAUSE = 1000

interface Held {
  dom: HTMLElement
  /** Its place, which no other block has for as long as it is held. */
  place: string
  height: string
  extent: number
}

function placeOf({ selection: { $head }, doc }: EditorState): string {
  return `${$head.index(0)} of ${doc.childCount}, ${$head.depth && $head.node(1).type.name}`
}

/** How far down a block's content reaches, whatever the height of its box. */
function extentOf(dom: HTMLElement): number {
  const range = document.createRange()
  // All of a long list would take long to measure.
  range.selectNodeContents(dom.matches('ul, ol') ? (dom.lastElementChild ?? dom) : dom)
  return range.getBoundingClientRect().bottom - dom.getBoundingClientRect().top
}

/** The block at the caret, if it is laid out apart from its neighbours already, so that holding it moves nothing. */
function blockToHold(view: EditorView): HTMLElement | undefined {
  const { $head } = view.state.selection
  const dom = view.state.doc.childCount >= LEAST_BLOCKS && $head.depth > 0 && view.nodeDOM($head.before(1))
  if (dom instanceof HTMLElement && getComputedStyle(dom).contentVisibility === 'auto') return dom
}

const editsText = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  (key.length === 1 || key === 'Backspace' || key === 'Delete') && !ctrlKey && !metaKey

/**
 * Fixes the size of the block that is being typed in, for the browser then lays out that block alone and not the whole
 * page. It is let go before the paint in which its content has grown or shrunk.
 */
export function heldBlock(): Plugin {
  let held: Held | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function hold(view: EditorView, next: Held | undefined): void {
    if (held === next || view.isDestroyed) return
    held = next
    // This is no change of state, so there is no transaction for a host to hear of.
    view.updateState(view.state)
  }

  function check(view: EditorView): void {
    if (held && Math.abs(extentOf(held.dom) - held.extent) > 0.5) hold(view, undefined)
  }

  return new Plugin({
    view: () => ({
      update(view) {
        if (held) requestAnimationFrame(() => check(view))
      },
    }),
    props: {
      decorations(state) {
        if (held && held.place !== placeOf(state)) held = undefined
        if (!held) return null
        const { $head } = state.selection
        const style = `contain: size layout; height: ${held.height}`
        return DecorationSet.create(state.doc, [Decoration.node($head.before(1), $head.after(1), { style })])
      },
      handleKeyDown(view, event) {
        if (!editsText(event)) return
        const dom = !held && blockToHold(view)
        const place = placeOf(view.state)
        if (dom) hold(view, { dom, place, height: getComputedStyle(dom).height, extent: extentOf(dom) })
        clearTimeout(timer)
        if (held) timer = setTimeout(() => hold(view, undefined), PAUSE)
      },
    },
  })
}
