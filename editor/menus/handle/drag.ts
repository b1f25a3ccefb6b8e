import type { Editor } from '@tiptap/core'
import type { NodeRange } from '@tiptap/pm/model'
import { TextSelection } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import { attempt, type Edit } from '../../../extensions/editing/edit.ts'
import { canPlace, moveBlocks } from '../../../extensions/editing/move-blocks.ts'
import { setCaret } from '../../../extensions/editing/structure.ts'
import { isItem } from '../../../schema/traits.ts'
import { runEdit } from '../../run-edit.ts'
import { isRightToLeft } from '../../../ui/keys.ts'
import { scrollerOf, visibleBand } from '../../scrolling.ts'
import { type Block, blockAt } from './block-at.ts'

/** How near the top or bottom the pointer must be for the page to scroll. */
const SCROLL_ZONE = 48

interface Drop {
  pos: number
  /** Where the line is drawn. */
  line: { left: number; top: number; width: number; height: number }
}

/** The edge of a block, or of the nearest one round it, at which the dragged blocks can go. */
function dropBeside(view: EditorView, dragged: NodeRange[], over: Block, x: number, y: number): Drop | undefined {
  const { doc } = view.state
  const $over = doc.resolve(over.pos)
  for (let depth = $over.depth; depth >= 0; depth--) {
    const pos = depth === $over.depth ? over.pos : $over.before(depth + 1)
    const element = view.nodeDOM(pos)
    if (!(element instanceof HTMLElement)) continue
    const box = element.getBoundingClientRect()
    const neighbour = (element.nextElementSibling ?? element.previousElementSibling)?.getBoundingClientRect()
    const isInRow = !!neighbour?.width && Math.abs(neighbour.top - box.top) < 1 && neighbour.left !== box.left
    const isRight = x > box.left + box.width / 2
    const isAfter = isInRow ? isRight !== isRightToLeft(element.parentElement!) : y > box.top + box.height / 2
    const to = isAfter ? pos + doc.resolve(pos).nodeAfter!.nodeSize : pos
    if (!canPlace(dragged, doc.resolve(to))) continue
    if (isInRow)
      return {
        pos: to,
        line: { left: isRight ? box.right + 2 : box.left - 5, top: box.top, width: 3, height: box.height },
      }
    // Halfway to the next block, so that the line is in one place whichever of the two the pointer is over.
    const next = (isAfter ? element.nextElementSibling : element.previousElementSibling)?.getBoundingClientRect()
    const edge = isAfter ? box.bottom : box.top
    const gap = next?.height ? (isAfter ? next.top : next.bottom) - edge : 0
    const left = isItem(doc.nodeAt(pos)) ? element.parentElement!.getBoundingClientRect().left : box.left
    return { pos: to, line: { left, top: edge + gap / 2 - 1.5, width: box.right - left, height: 3 } }
  }
  return undefined
}

function dropAt(view: EditorView, dragged: NodeRange[], x: number, y: number): Drop | undefined {
  const { top, bottom } = visibleBand(view.dom)
  const first = view.dom.firstElementChild?.getBoundingClientRect().top ?? top
  const last = view.dom.lastElementChild?.getBoundingClientRect().bottom ?? bottom
  const within = Math.max(top + 1, first + 1, Math.min(y, bottom - 1, last - 1))
  // The pointer may be in the gap between two blocks, so look a little above and below it too.
  for (const distance of [0, -10, 10, -24, 24]) {
    const over = blockAt(view, x, within + distance)
    if (over) return dropBeside(view, dragged, over, x, y)
  }
  return undefined
}

/**
 * Follows the pointer with a line that shows where blocks will go, and moves them there on release. Pointer events
 * serve a finger too, which the browser's own dragging does not. Escape, or a change of the page, cancels.
 */
export function dragBlocks(editor: Editor, blocks: NodeRange[], start: PointerEvent, onEnd: () => void): () => void {
  const { view } = editor
  const { doc } = view.state
  const line = Object.assign(document.createElement('div'), { className: 'rme-drop-line', popover: 'manual' })
  view.dom.closest('.rme')?.append(line)
  line.showPopover?.()
  const scroller = scrollerOf(view.dom)
  const listening = new AbortController()
  let { clientX: x, clientY: y } = start
  let frame = 0

  const stop = () => {
    listening.abort()
    cancelAnimationFrame(frame)
    line.remove()
  }
  const end = () => {
    stop()
    onEnd()
  }
  const follow = () => {
    if (editor.isDestroyed || view.state.doc !== doc) return end()
    const { top, bottom } = visibleBand(view.dom)
    const past = Math.min(0, y - top - SCROLL_ZONE) + Math.max(0, y - bottom + SCROLL_ZONE)
    if (past) scroller.scrollBy({ top: past / 3, behavior: 'instant' })
    const drop = dropAt(view, blocks, x, y)
    line.style.cssText = Object.entries(drop?.line ?? {})
      .map(([name, value]) => `${name}:${value}px`)
      .join(';')
    frame = requestAnimationFrame(follow)
  }
  const release = (event: PointerEvent) => {
    const drop = view.state.doc === doc && dropAt(view, blocks, event.clientX, event.clientY)
    end()
    if (!drop) return
    const move: Edit = (tr) => {
      if (!moveBlocks(tr, blocks, drop.pos)) return false
      // The end of what was moved may be in a tab that is not shown.
      const { $from } = tr.selection
      return !(tr.selection instanceof TextSelection) || setCaret(tr, $from.end())
    }
    runEdit(editor, (chain) => chain.command(({ tr }) => attempt(tr, move)))
  }
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return
    event.preventDefault()
    event.stopPropagation()
    end()
  }

  const options = { capture: true, signal: listening.signal }
  window.addEventListener('pointermove', (event) => ({ clientX: x, clientY: y } = event), options)
  window.addEventListener('pointerup', release, options)
  window.addEventListener('pointercancel', end, options)
  window.addEventListener('keydown', onKeyDown, options)
  follow()
  return stop
}
