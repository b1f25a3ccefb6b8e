import { type Editor, isMacOS } from '@tiptap/core'
import { useEffect } from 'react'
import { describeLink, linkAddress, linksOf } from '../../views/links.ts'
import { linkAt, openerOf } from './links.ts'

/** The key that follows the link at the caret. */
export const OPEN_KEY = 'Mod-Alt-Enter'

const hasMod = (event: MouseEvent | KeyboardEvent): boolean => (isMacOS() ? event.metaKey : event.ctrlKey)

/** The address of the link that an element is in: a mark, or a part of a view that has `data-address`. */
function addressAt(editor: Editor, target: EventTarget | null): string | undefined {
  const element = target instanceof Element ? target.closest<HTMLElement>('a, [data-address]') : null
  // A document that is shown inside a node handles its own links.
  if (element?.closest('.ProseMirror') !== editor.view.dom) return
  const { doc } = editor.state
  const node = element.isContentEditable ? doc.nodeAt(editor.view.posAtDOM(element, 0)) : null
  const mark = node?.marks.find((each) => describeLink(editor, each))
  return mark ? linkAddress(editor, mark, doc) : element.closest<HTMLElement>('[data-address]')?.dataset.address
}

/** Follows a link on Mod-click, and the one at the caret on `OPEN_KEY`. */
export function useFollowLinks(editor: Editor): void {
  useEffect(() => {
    const onMouse = (event: MouseEvent) => {
      const open = hasMod(event) && !event.button && openerOf(editor, addressAt(editor, event.target))
      if (!open) return
      // ProseMirror would select the whole block on this press.
      event.preventDefault()
      event.stopPropagation()
      if (event.type === 'click') open()
    }
    const onKeyDown = (event: KeyboardEvent) => {
      if (event.key !== 'Enter' || !event.altKey || !hasMod(event)) return
      const link = event.target === editor.view.dom ? linkAt(editor.state, linksOf(editor)) : undefined
      const open = openerOf(
        editor,
        link ? linkAddress(editor, link.mark, editor.state.doc) : addressAt(editor, event.target),
      )
      if (!open) return
      event.preventDefault()
      event.stopPropagation()
      open()
    }
    const listening = new AbortController()
    const options = { capture: true, signal: listening.signal }
    const { dom } = editor.view
    dom.addEventListener('mousedown', onMouse, options)
    dom.addEventListener('click', onMouse, options)
    dom.addEventListener('keydown', onKeyDown, options)
    return () => listening.abort()
  }, [editor])
}
