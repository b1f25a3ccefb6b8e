import type { Editor } from '@tiptap/core'
import type { NodeRange } from '@tiptap/pm/model'
import { TextSelection } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import { attempt, type Edit } from '../../../extensions/editing/edit.ts'
import { canPlace, moveBlocks } from '../../../extensions/editing/move-blocks.ts'
import { setCaret } from '../../../extensions/editing/structure.ts'
import { isItem, isList } from '../../../schema/traits.ts'
import { type Drop, followDrag } from '../../../ui/drag.ts'
import { runEdit } from '../../run-edit.ts'
import { isRightToLeft } from '../../../ui/keys.ts'
import { visibleBand } from '../../scrolling.ts'
import { type Block, blockAt } from './block-at.ts'

interface BlockDrop extends Drop {
  pos: number
}

/** The edge of a block, or of the nearest one round it, at which the dragged blocks can go. */
function dropBeside(view: EditorView, dragged: NodeRange[], over: Block, x: number, y: number): BlockDrop | undefined {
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

/**
 * The place in a list's item for blocks that are not items, if the pointer is over the item's text and not its marker.
 * Above the item's first line, it is the end of the item before.
 */
function dropInItem(view: EditorView, dragged: NodeRange[], over: Block, x: number, y: number): BlockDrop | undefined {
  if (!isItem(over.node) || dragged.every(({ parent }) => isList(parent))) return
  const { doc } = view.state
  const boxOf = (pos: number) => (view.nodeDOM(pos) as Element).getBoundingClientRect()
  const { left, right } = boxOf(over.pos + 1)
  if (isRightToLeft(over.element) ? x > right + 4 : x < left - 4) return
  let pos = doc.resolve(over.pos).nodeBefore ? over.pos - 1 : undefined
  over.node.forEach((child, offset) => {
    const { top, height } = boxOf(over.pos + 1 + offset)
    if (y > top + height / 2) pos = over.pos + 1 + offset + child.nodeSize
  })
  if (pos === undefined || !canPlace(dragged, doc.resolve(pos))) return
  const { bottom } = boxOf(pos - doc.resolve(pos).nodeBefore!.nodeSize)
  return { pos, line: { left, top: bottom, width: right - left, height: 3 } }
}

function dropAt(view: EditorView, dragged: NodeRange[], x: number, y: number): BlockDrop | undefined {
  const { top, bottom } = visibleBand(view.dom)
  const first = view.dom.firstElementChild?.getBoundingClientRect().top ?? top
  const last = view.dom.lastElementChild?.getBoundingClientRect().bottom ?? bottom
  const within = Math.max(top + 1, first + 1, Math.min(y, bottom - 1, last - 1))
  // The pointer may be in the gap between two blocks, so look a little above and below it too.
  for (const distance of [0, -10, 10, -24, 24]) {
    const over = blockAt(view, x, within + distance)
    if (over) return dropInItem(view, dragged, over, x, y) ?? dropBeside(view, dragged, over, x, y)
  }
  return undefined
}

/** Lets blocks be dragged, and moves them on release. A change of the page cancels, as does the returned function. */
export function dragBlocks(editor: Editor, blocks: NodeRange[], start: PointerEvent, onEnd: () => void): () => void {
  const { view } = editor
  const { doc } = view.state
  return followDrag(start, {
    content: view.dom,
    isValid: () => !editor.isDestroyed && view.state.doc === doc,
    dropAt: (x, y) => dropAt(view, blocks, x, y),
    onEnd(drop) {
      onEnd()
      if (!drop) return
      const move: Edit = (tr) => {
        if (!moveBlocks(tr, blocks, drop.pos)) return false
        // The end of what was moved may be in a tab that is not shown.
        const { $from } = tr.selection
        return !(tr.selection instanceof TextSelection) || setCaret(tr, $from.end())
      }
      runEdit(editor, (chain) => chain.command(({ tr }) => attempt(tr, move)))
    },
  })
}
