import { type Editor, posToDOMRect, type Range } from '@tiptap/core'
import { useMemo } from 'react'
import type { Anchor } from '../../ui/float.ts'

/** A range of the page, for a popover to stand beside. */
export function useRangeAnchor(editor: Editor, { from, to }: Range): Anchor {
  return useMemo(() => {
    const { view } = editor
    const getBoundingClientRect = () => {
      // The page may have changed, or gone, since this was asked for.
      if (editor.isDestroyed || to > view.state.doc.content.size) return new DOMRect()
      if (from === to) return posToDOMRect(view, from, to)
      const range = document.createRange()
      const [start, end] = [view.domAtPos(from, 1), view.domAtPos(to, -1)]
      range.setStart(start.node, start.offset)
      range.setEnd(end.node, end.offset)
      const rect = range.getBoundingClientRect()
      return rect.height ? rect : posToDOMRect(view, from, to)
    }
    return { contextElement: view.dom, getBoundingClientRect }
  }, [editor, from, to])
}
