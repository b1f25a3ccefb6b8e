import { MessageSquare, MessageSquarePlus } from 'lucide'
import { type ReactElement, type ReactNode, useEffect, useState } from 'react'
import { Button } from '../../ui/button.tsx'
import { Popover } from '../../ui/popover.tsx'
import { isShortcut } from '../../ui/shortcut.ts'
import { useRangeAnchor } from '../menus/anchors.ts'
import { addBubbleButton } from '../menus/toolbar/bubble-buttons.ts'
import { FOLD } from '../menus/toolbar/folding.ts'
import { useEditorValue } from '../menus/use-editor-value.ts'
import type { ThreadsProps } from './index.tsx'
import { isPanelOpen, useThreads } from './threads.ts'

const KEYS = 'Mod-Alt-m'

function isAddKey(event: KeyboardEvent): boolean {
  const { key, code, ctrlKey, metaKey, altKey } = event
  // On Windows, AltGr is Control and Alt, and with M it types a letter on several layouts.
  const typesLetter = ctrlKey && (event.getModifierState('AltGraph') || key === 'µ')
  return altKey && !event.shiftKey && !typesLetter && isShortcut({ key, code, ctrlKey, metaKey, altKey: false }, 'm')
}

/** Whether some of the text inside an element is selected. */
function hasSelectionIn(element: Element | null): boolean {
  const selection = element?.ownerDocument.getSelection()
  return !!selection && !selection.isCollapsed && !!element?.contains(selection.anchorNode)
}

function AddButton({ store, showsText }: ThreadsProps & { showsText?: boolean }): ReactElement {
  const [threads, { labels }] = useThreads(store)
  return (
    <Button icon={MessageSquarePlus} label={labels.threadAdd} keys={KEYS} onClick={() => threads.add()}>
      {showsText && labels.threadAdd}
    </Button>
  )
}

/** "Add comment", and the count of open threads, which shows and hides them. */
export function Buttons({ editor, store, hasOwnBar }: ThreadsProps & { hasOwnBar?: boolean }): ReactNode {
  const [threads, state] = useThreads(store)
  const { placed, gone, resolved, canChange, labels } = state
  const count = placed.length + gone.length
  const isOpen = isPanelOpen(state)
  if (!canChange && !count && !resolved.length) return null
  const buttons = (
    <>
      {canChange && <AddButton {...{ editor, store }} />}
      <Button
        className="rme-threads-toggle"
        icon={MessageSquare}
        label={`${labels.threads}: ${labels.threadsCount(count)}`}
        data-fold={count ? FOLD.late : FOLD.normal}
        pressed={isOpen}
        onClick={({ currentTarget, detail }) => {
          threads.setOpen(!isOpen)
          // The threads come after the whole page, which is a long way for Tab.
          const root = currentTarget.closest('.rme')
          if (!isOpen && !detail)
            requestAnimationFrame(() =>
              root?.querySelector<HTMLElement>('.rme-threads')?.focus({ preventScroll: true }),
            )
        }}
      >
        {count > 0 && String(count)}
      </Button>
    </>
  )
  return hasOwnBar ? <div className="rme-threads-bar">{buttons}</div> : buttons
}

/** "Add comment" beside a reader's selection. A reader has no bubble menu to put it in. */
function ReadersBubble({ editor, store }: ThreadsProps): ReactNode {
  const selection = useEditorValue(editor, () => editor.state.selection)
  const anchor = useRangeAnchor(editor, selection)
  const [isSelected, setIsSelected] = useState(false)
  useEffect(() => {
    const { dom } = editor.view
    const listening = new AbortController()
    let isPressed = false
    const onEvent = ({ type, target }: Event) => {
      if (type !== 'selectionchange') isPressed = type === 'pointerdown' && dom.contains(target as Node)
      setIsSelected(!isPressed && hasSelectionIn(dom))
    }
    for (const type of ['pointerdown', 'pointerup', 'pointercancel', 'selectionchange']) {
      dom.ownerDocument.addEventListener(type, onEvent, { signal: listening.signal })
    }
    return () => listening.abort()
  }, [editor])
  if (!isSelected || selection.empty) return null
  // A phone puts its own menu above a selection.
  return (
    <Popover anchor={anchor} placement={window.matchMedia?.('(pointer: coarse)').matches ? 'bottom' : 'top'}>
      <div className="rme-row">
        <AddButton {...{ editor, store }} showsText />
      </div>
    </Popover>
  )
}

/** The ways to add a comment from the text itself: the key, and a button beside the selection. */
export function AddFromText({ editor, store, showsRich }: ThreadsProps & { showsRich: boolean }): ReactNode {
  const [threads, { labels }] = useThreads(store)
  useEffect(
    () =>
      addBubbleButton(editor, {
        icon: MessageSquarePlus,
        label: labels.threadAdd,
        keys: KEYS,
        onClick: () => threads.add(),
      }),
    [editor, threads, labels.threadAdd],
  )
  useEffect(() => {
    const { ownerDocument } = editor.view.dom
    const root = editor.view.dom.closest('.rme')
    // A reader's page has no focus, so the key goes to the document.
    const onKeyDown = (event: KeyboardEvent) => {
      if (!root || !isAddKey(event) || !(event.composedPath().includes(root) || hasSelectionIn(root))) return
      event.preventDefault()
      threads.add()
    }
    ownerDocument.addEventListener('keydown', onKeyDown)
    return () => ownerDocument.removeEventListener('keydown', onKeyDown)
  }, [editor, threads])
  return showsRich && store.host.props.readOnly && <ReadersBubble {...{ editor, store }} />
}
