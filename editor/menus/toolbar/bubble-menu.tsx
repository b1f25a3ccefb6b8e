import type { Editor } from '@tiptap/core'
import { AllSelection, TextSelection } from '@tiptap/pm/state'
import { type ReactElement, type ReactNode, useEffect, useState } from 'react'
import { Button } from '../../../ui/button.tsx'
import { Popover } from '../../../ui/popover.tsx'
import { useHost } from '../../host.ts'
import { useRangeAnchor } from '../anchors.ts'
import { canMark } from '../menu-keys.ts'
import { useRovingFocus } from '../roving-focus.ts'
import { useEditorValue } from '../use-editor-value.ts'
import { actionsOf } from './actions.ts'
import { bubbleButtonsOf } from './bubble-buttons.ts'
import { ActionButtons, BlockTypeButton, MoreButton } from './buttons.tsx'

function hasTextSelected(editor: Editor): boolean {
  const { selection } = editor.state
  const isText = selection instanceof TextSelection || selection instanceof AllSelection
  return isText && !selection.empty && !editor.view.composing && canMark(editor, 'bold')
}

/** Whether the mouse is still drawing a selection, which the menu would get in the way of. */
function useIsSelecting(editor: Editor): boolean {
  const [isSelecting, setIsSelecting] = useState(false)
  useEffect(() => {
    const listening = new AbortController()
    const options = { capture: true, signal: listening.signal }
    editor.view.dom.addEventListener('pointerdown', (event) => setIsSelecting(event.button === 0), options)
    for (const type of ['pointerup', 'pointercancel', 'keydown']) {
      window.addEventListener(type, () => setIsSelecting(false), options)
    }
    return () => listening.abort()
  }, [editor])
  return isSelecting
}

function Bubble({ editor, onFocusChange }: { editor: Editor; onFocusChange(has: boolean): void }): ReactElement {
  const host = useHost(editor)
  const selection = useEditorValue(editor, () => editor.state.selection)
  const anchor = useRangeAnchor(editor, selection)
  const ref = useRovingFocus<HTMLDivElement>('row')
  useEffect(() => () => onFocusChange(false), [onFocusChange])
  // A phone puts its own menu above a selection.
  const placement = window.matchMedia?.('(pointer: coarse)').matches ? 'bottom' : 'top'
  return (
    <Popover anchor={anchor} placement={placement} onClose={(reason) => reason === 'escape' && editor.view.focus()}>
      <div
        ref={ref}
        className="rme-row rme-bubble"
        role="toolbar"
        aria-label={host.labels.formatSelection}
        onMouseDown={(event) => event.preventDefault()}
        onFocus={() => onFocusChange(true)}
        onBlur={() => onFocusChange(false)}
      >
        <BlockTypeButton editor={editor} />
        <span className="rme-divider" />
        <ActionButtons editor={editor} actions={actionsOf(host, 'marks')} />
        <MoreButton editor={editor} />
        {bubbleButtonsOf(editor).map((button) => (
          <Button key={button.label} {...button} />
        ))}
      </div>
    </Popover>
  )
}

/** Formatting beside selected text. Alt-F10 moves the focus into it, and Escape puts it away. */
export function BubbleMenu({ editor }: { editor: Editor }): ReactNode {
  const selection = useEditorValue(editor, () => (hasTextSelected(editor) ? editor.state.selection : undefined))
  const pageHasFocus = useEditorValue(editor, () => editor.isFocused)
  const [hasFocus, setHasFocus] = useState(false)
  const [dismissed, setDismissed] = useState<object>()
  const isSelecting = useIsSelecting(editor)

  useEffect(() => {
    const { dom } = editor.view
    const onKeyDown = ({ key }: KeyboardEvent) => key === 'Escape' && setDismissed(editor.state.selection)
    dom.addEventListener('keydown', onKeyDown)
    return () => dom.removeEventListener('keydown', onKeyDown)
  }, [editor])

  // The focus is nowhere for a moment on its way between the page and the menu.
  const isInUse = pageHasFocus || hasFocus
  const [wasInUse, setWasInUse] = useState(false)
  useEffect(() => {
    const timer = setTimeout(() => setWasInUse(isInUse))
    return () => clearTimeout(timer)
  }, [isInUse])

  const isShown = selection && selection !== dismissed && !isSelecting && (isInUse || wasInUse)
  return isShown && <Bubble editor={editor} onFocusChange={setHasFocus} />
}
