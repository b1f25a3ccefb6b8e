import type { Editor } from '@tiptap/core'
import type { ButtonProps } from '../../../ui/button.tsx'

const added = new WeakMap<Editor, Set<ButtonProps>>()

/** Adds a button at the end of the menu beside a selection, until the returned function is called. */
export function addBubbleButton(editor: Editor, button: ButtonProps): () => void {
  const buttons = added.get(editor) ?? new Set()
  added.set(editor, buttons.add(button))
  return () => void buttons.delete(button)
}

/** The buttons that were added with `addBubbleButton`. */
export const bubbleButtonsOf = (editor: Editor): ButtonProps[] => [...(added.get(editor) ?? [])]
