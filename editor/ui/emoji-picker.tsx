import type { Editor } from '@tiptap/core'
import type { ReactNode } from 'react'
import { useLoaded } from './use-loaded.ts'

export interface EmojiPickerProps {
  editor: Editor
  onPick(emoji: { name: string; character: string }): void
}

const load = () => import('./emoji-grid.tsx')

/** A searchable grid of emoji, loaded on first use. Put it in a `Popover` with a label. */
export function EmojiPicker(props: EmojiPickerProps): ReactNode {
  const module = useLoaded(props.editor, load, true)
  return <div className="rme-emoji-picker">{module && <module.EmojiGrid {...props} />}</div>
}
