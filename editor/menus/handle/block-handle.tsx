import type { Editor } from '@tiptap/core'
import { NodeSelection } from '@tiptap/pm/state'
import { GripVertical, Plus } from 'lucide'
import {
  type PointerEvent as ReactPointerEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react'
import { foundIn } from '../../../extensions/editing/selected.ts'
import { isGroup } from '../../../extensions/editing/structure.ts'
import { isItem } from '../../../schema/traits.ts'
import { Button } from '../../../ui/button.tsx'
import { DRAG_SLACK } from '../../../ui/drag.ts'
import { float } from '../../../ui/float.ts'
import { isRightToLeft } from '../../../ui/keys.ts'
import { useHost } from '../../host.ts'
import { highlight, highlightBlocks } from '../highlights.ts'
import { setPanels, usePanels } from '../panels.ts'
import { addBelow } from './add-below.ts'
import { type Block, blockAt, blocksOfHandle, isOneOfSelected } from './block-at.ts'
import { dragBlocks } from './drag.ts'

/** The start of a block's first line. An item's starts at its marker. */
function firstLineOf({ node, element }: Block, side: 'left' | 'right'): DOMRect {
  const box = element.getBoundingClientRect()
  const outer = isItem(node) && element.parentElement ? element.parentElement.getBoundingClientRect() : box
  const { lineHeight, paddingTop } = getComputedStyle(element)
  const isText = node.isTextblock ? !node.type.spec.code : isItem(node) || node.type.name === 'blockquote'
  const height = isText ? parseFloat(lineHeight) || 24 : 32
  return new DOMRect(outer[side], box.top + (isText ? parseFloat(paddingTop) : 0), 1, Math.min(height, box.height))
}

/** The block under the pointer, or the last one touched. It is forgotten on a key, so typing costs nothing here. */
function usePointedBlock(editor: Editor, isHeld: boolean): Block | undefined {
  const [block, setBlock] = useState<Block>()
  useEffect(() => {
    const { view } = editor
    const root = view.dom.closest('.rme')
    if (isHeld || !root) return
    const onPoint = (event: Event) => {
      const { clientX: x, clientY: y, buttons, target } = event as PointerEvent
      if (!(target instanceof Element) || target.closest('.rme-handle')) return
      if (buttons || !view.dom.closest('.rme-rich')?.contains(target)) return setBlock(undefined)
      const pointed = blockAt(view, x, y)
      setBlock((current) => {
        if (!pointed || !current?.element.isConnected) return pointed ?? current
        if (current.node === pointed.node && current.pos === pointed.pos) return current
        // On its way to a nested block's handle, the pointer crosses the blocks round it.
        const { left, right, top, bottom } = current.element.getBoundingClientRect()
        const beyond = isRightToLeft(view.dom) ? x - right : left - x
        const isOnItsWay = y >= top && y <= bottom && beyond > 0 && beyond < 32
        return isOnItsWay && pointed.element.contains(current.element) ? current : pointed
      })
    }
    const forget = () => setBlock(undefined)
    let { doc } = view.state
    const onTransaction = () => {
      if (doc !== view.state.doc) forget()
      doc = view.state.doc
    }
    const listening = new AbortController()
    const { signal } = listening
    for (const type of ['pointermove', 'pointerup']) root.addEventListener(type, onPoint, { signal })
    // Not `mouseleave`, which also follows a tap if there is a mouse elsewhere. A lifted finger leaves to nowhere, and in
    // WebKit so does a pointer that the grip releases.
    root.addEventListener('pointerleave', (event) => (event as PointerEvent).relatedTarget && forget(), { signal })
    view.dom.addEventListener('keydown', forget, { signal })
    editor.on('transaction', onTransaction)
    return () => {
      listening.abort()
      editor.off('transaction', onTransaction)
    }
  }, [editor, isHeld])
  // The page may have changed during the press.
  const isThere = block && block.pos < editor.state.doc.content.size && editor.view.nodeDOM(block.pos) === block.element
  return isThere ? block : undefined
}

/** The grip and the plus beside a block. The keyboard has Mod-. for the same menu. */
export function BlockHandle({ editor }: { editor: Editor }): ReactNode {
  const { labels } = useHost(editor)
  const { dialog } = usePanels(editor)
  const [dragFrom, setDragFrom] = useState<PointerEvent>()
  const isOpen = dialog?.kind === 'block' && !!dialog.anchor
  const block = usePointedBlock(editor, !!dialog || !!dragFrom)
  const isShown = block && (isOpen || !dialog)
  const ref = useRef<HTMLDivElement>(null)
  const press = useRef<{ x: number; y: number; isDrag?: boolean }>(null)

  useLayoutEffect(() => {
    if (!ref.current || !block) return
    const side = isRightToLeft(editor.view.dom) ? 'right' : 'left'
    return float(
      ref.current,
      { contextElement: block.element, getBoundingClientRect: () => firstLineOf(block, side) },
      side,
      4,
    )
  }, [editor, block, isShown])

  useEffect(() => {
    if (!dragFrom || !block) return
    const ranges = blocksOfHandle(editor.state, block)
    highlightBlocks(editor, 'drag', foundIn(ranges), 'rme-dragged')
    const stop = dragBlocks(editor, ranges, dragFrom, () => setDragFrom(undefined))
    return () => {
      stop()
      highlight(editor, 'drag', [])
    }
  }, [editor, block, dragFrom])
  if (dragFrom && !block) setDragFrom(undefined)

  if (!isShown) return null
  const onPointerMove = ({ clientX, clientY, buttons, nativeEvent }: ReactPointerEvent) => {
    const start = press.current
    if (!buttons || !start || start.isDrag || isOpen || Math.hypot(clientX - start.x, clientY - start.y) < DRAG_SLACK)
      return
    start.isDrag = true
    setDragFrom(nativeEvent)
  }
  const toggleMenu = (anchor: Element) => {
    if (press.current?.isDrag) return
    const { state } = editor
    if (!isOneOfSelected(state, block))
      editor.view.dispatch(state.tr.setSelection(NodeSelection.create(state.doc, block.pos)))
    editor.view.focus()
    setPanels(editor, { dialog: isOpen ? undefined : { kind: 'block', anchor } })
  }
  const $pos = editor.state.doc.resolve(block.pos)
  // Inside another block there is room for the grip alone.
  const isNested = $pos.depth > (isItem(block.node) ? 1 : 0)
  return (
    <div ref={ref} className="rme-handle" popover="manual" data-dragging={dragFrom && ''}>
      {!isNested && !isGroup($pos.parent) && (
        <Button
          tabIndex={-1}
          icon={Plus}
          label={labels.blockAdd}
          onClick={() => addBelow(editor, blocksOfHandle(editor.state, block))}
        />
      )}
      <Button
        tabIndex={-1}
        className="rme-grip"
        icon={GripVertical}
        label={labels.blockHandle}
        keys="Mod-."
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onPointerDown={(event) => {
          press.current = { x: event.clientX, y: event.clientY }
          event.currentTarget.setPointerCapture(event.pointerId)
        }}
        onPointerMove={onPointerMove}
        onClick={(event) => toggleMenu(event.currentTarget)}
      />
    </div>
  )
}
