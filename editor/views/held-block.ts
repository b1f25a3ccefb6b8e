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
  /** What has to stay the same while it is held. */
  measure(): number
  extent: number
}

function placeOf($head: ResolvedPos, depth: number): string | undefined {
  if ($head.depth >= depth)
    return [$head.before(depth), $head.node(depth).type.name, $head.node(depth - 1).childCount].join()
}

/** Where an element's content ends, whatever the height of its box. */
function bottomOf(element: Element): number {
  const range = document.createRange()
  range.selectNodeContents(element)
  return range.getBoundingClientRect().bottom
}

/** How far down a block's content reaches. All of a long list would take long to measure, so its last item stands in. */
const extentOf = (dom: HTMLElement): number =>
  bottomOf(dom.matches('ul, ol') ? (dom.lastElementChild ?? dom) : dom) - dom.getBoundingClientRect().top

/**
 * For a view that is in use, such as a callout: a measure of how far down the text being typed in reaches, or `NaN` once
 * anything else in the view has changed. All of the view cannot be measured, since its controls follow the edges of its
 * box. Code and cells are left out, because their width can add a scroll bar or move a column.
 */
function measureInView(view: EditorView, dom: HTMLElement, depth: number): Held['measure'] | undefined {
  const textOf = ({ state: { selection } }: EditorView) => view.nodeDOM(selection.$head.before())
  const restOf = ({ state: { selection } }: EditorView) =>
    selection.$head.node(depth).nodeSize - selection.$head.parent.nodeSize
  const [text, rest] = [textOf(view), restOf(view)]
  const isProse = text instanceof HTMLElement && text.matches(':is(p, h1, h2, h3, h4, h5, h6):not(table *)')
  if (!isProse || !dom.matches('.rme-long > [data-in-use]')) return
  return () =>
    textOf(view) === text && restOf(view) === rest ? bottomOf(text) - dom.getBoundingClientRect().top : Number.NaN
}

/** The block round the caret that has many siblings, if it is laid out apart from them, so that holding it moves nothing. */
function blockToHold(view: EditorView): Held | undefined {
  const { $head } = view.state.selection
  for (let depth = $head.depth; depth > 0; depth--) {
    const dom = $head.node(depth - 1).childCount >= LEAST_SIBLINGS && view.nodeDOM($head.before(depth))
    if (!(dom instanceof HTMLElement)) continue
    const { contentVisibility, height } = getComputedStyle(dom)
    const measure = contentVisibility === 'auto' ? () => extentOf(dom) : measureInView(view, dom, depth)
    if (measure) return { dom, depth, place: placeOf($head, depth), height, measure, extent: measure() }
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
    const isSame = isThere && Math.abs(held.measure() - held.extent) <= 0.5
    if (!isSame) hold(view, undefined)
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
