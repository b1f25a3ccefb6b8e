import type { ResolvedPos } from '@tiptap/pm/model'
import { Plugin } from '@tiptap/pm/state'
import { Decoration, DecorationSet, type EditorView } from '@tiptap/pm/view'

/** Fewer siblings are laid out in less time than it takes to hold one of them. */
const LEAST_SIBLINGS = 500
/** A block is let go after so many milliseconds with no key, in case something else has changed its size. */
const PAUSE = 1000

interface Held {
  dom: HTMLElement
  depth: number
  /** Its place, which no other block has for as long as it is held. */
  place?: string
  height: string
  extent: number
}

function placeOf($head: ResolvedPos, depth: number): string | undefined {
  if ($head.depth >= depth)
    return [$head.before(depth), $head.node(depth).type.name, $head.node(depth - 1).childCount].join()
}

/** How far down a block's content reaches, whatever the height of its box. */
function extentOf(dom: HTMLElement): number {
  const range = document.createRange()
  // All of a long list would take long to measure.
  range.selectNodeContents(dom.matches('ul, ol') ? (dom.lastElementChild ?? dom) : dom)
  return range.getBoundingClientRect().bottom - dom.getBoundingClientRect().top
}

/** The block round the caret that has many siblings, if it is laid out apart from them, so that holding it moves nothing. */
function blockToHold(view: EditorView): Held | undefined {
  const { $head } = view.state.selection
  for (let depth = $head.depth; depth > 0; depth--) {
    const dom = $head.node(depth - 1).childCount >= LEAST_SIBLINGS && view.nodeDOM($head.before(depth))
    if (!(dom instanceof HTMLElement)) continue
    const { contentVisibility, height } = getComputedStyle(dom)
    if (contentVisibility === 'auto') return { dom, depth, place: placeOf($head, depth), height, extent: extentOf(dom) }
  }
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
    if (!held || view.isDestroyed) return
    const isThere = view.nodeDOM(view.state.selection.$head.before(held.depth)) === held.dom
    if (!isThere || Math.abs(extentOf(held.dom) - held.extent) > 0.5) hold(view, undefined)
  }

  return new Plugin({
    view: () => ({
      update(view) {
        if (held) requestAnimationFrame(() => check(view))
      },
    }),
    props: {
      decorations({ selection: { $head }, doc }) {
        if (held && held.place !== placeOf($head, held.depth)) held = undefined
        if (!held) return null
        // Cells would stretch to fill their row, and hide that it has shrunk.
        const style = `contain: size layout; height: ${held.height}; align-content: start`
        return DecorationSet.create(doc, [
          Decoration.node($head.before(held.depth), $head.after(held.depth), { style }),
        ])
      },
      handleKeyDown(view, event) {
        if (editsText(event)) hold(view, held ?? blockToHold(view))
        // Any key puts off the pause: a redraw just after an arrow could put the caret back.
        clearTimeout(timer)
        if (held) timer = setTimeout(() => hold(view, undefined), PAUSE)
      },
    },
  })
}
