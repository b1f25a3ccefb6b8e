import type { Editor } from '@tiptap/core'
import { type ReactElement, useLayoutEffect } from 'react'
import type { Anchor } from '../../../ui/float.ts'
import { Listbox, type ListState, type Option } from '../../../ui/listbox.tsx'
import { Popover } from '../../../ui/popover.tsx'
import { pickerKeys } from './triggers.ts'

interface CaretListProps<T extends Option> {
  editor: Editor
  anchor: Anchor
  label: string
  list: ListState<T>
  /** Gets each key before the page does, and says whether it took it. */
  onKey(event: KeyboardEvent): boolean
  onClose(): void
}

/** A list beside the caret. The focus stays in the page, which screen readers are told is the list's field. */
export function CaretList<T extends Option>(props: CaretListProps<T>): ReactElement {
  const { editor, anchor, label, list, onKey, onClose } = props
  useLayoutEffect(() => {
    pickerKeys.set(editor, onKey)
    const { dom } = editor.view
    const aria = { 'aria-autocomplete': 'list', 'aria-controls': list.id, 'aria-activedescendant': list.activeId }
    for (const [name, value] of Object.entries(aria)) if (value) dom.setAttribute(name, value)
    return () => {
      pickerKeys.delete(editor)
      for (const name of Object.keys(aria)) dom.removeAttribute(name)
    }
  })
  return (
    <Popover anchor={anchor} className="rme-picker" field={editor.view.dom} onClose={onClose}>
      <Listbox list={list} label={label} tabIndex={0} />
    </Popover>
  )
}
