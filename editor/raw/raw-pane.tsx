import type { Editor } from '@tiptap/core'
import { ChevronDown, ChevronUp, X } from 'lucide'
import { type ReactElement, useEffect, useLayoutEffect, useRef, useState } from 'react'
import { Button } from '../../ui/button.tsx'
import { watchSize } from '../../ui/observe.ts'
import { useHost } from '../host.ts'
import type { PublishCheck } from '../problems/publish-check.ts'
import type { PageStore } from '../store/page-store.ts'
import type { PaneFocus } from '../store/pane-focus.ts'
import { followEachOther } from './follow.ts'
import { RawEditor } from './raw-editor.ts'

interface RawPaneProps {
  editor: Editor
  store: PageStore
  check: PublishCheck
  paneFocus: PaneFocus
  isBesideRich: boolean
  showsChanges: boolean
  onCloseChanges(): void
}

/** The page's source, with or without its changes. This module and CodeMirror are fetched on first use. */
export function RawPane({
  editor,
  store,
  check,
  paneFocus,
  isBesideRich,
  showsChanges,
  onCloseChanges,
}: RawPaneProps): ReactElement {
  const { labels } = useHost(editor)
  const element = useRef<HTMLDivElement>(null)
  const raw = useRef<RawEditor | null>(null)
  const [changeCount, setChangeCount] = useState(0)
  const [startsAlone] = useState(!isBesideRich)

  useLayoutEffect(() => {
    const made = new RawEditor({ parent: element.current!, store, check, onChangeCount: setChangeCount })
    made.isActive = startsAlone
    raw.current = made
    return () => made.destroy()
  }, [store, check, startsAlone])
  useLayoutEffect(() => raw.current!.showChanges(showsChanges), [showsChanges])
  useLayoutEffect(() => {
    if (isBesideRich) return followEachOther(raw.current!, editor, store)
  }, [isBesideRich, editor, store])
  useLayoutEffect(() => paneFocus.onPaneMount(), [paneFocus])
  // The bars of Changes and of search stick below the toolbar, whose height depends on how it wraps.
  useEffect(() => {
    const pane = element.current!.parentElement!
    const toolbar = pane.closest('.rme')?.querySelector<HTMLElement>(':scope > .rme-toolbar')
    if (toolbar) return watchSize(toolbar, () => pane.style.setProperty('--below-toolbar', `${toolbar.offsetHeight}px`))
  }, [])

  return (
    <div className="rme-raw" data-changes={showsChanges ? '' : undefined}>
      {showsChanges && (
        <div className="rme-bar" role="group" aria-label={labels.changes}>
          <span role="status">{labels.changesCount(changeCount)}</span>
          <Button
            icon={ChevronUp}
            label={labels.changesPrevious}
            disabled={!changeCount}
            onClick={() => raw.current?.goToChange(-1)}
          />
          <Button
            icon={ChevronDown}
            label={labels.changesNext}
            disabled={!changeCount}
            onClick={() => raw.current?.goToChange(1)}
          />
          <Button icon={X} label={labels.changesClose} onClick={onCloseChanges} />
        </div>
      )}
      <div ref={element} className="rme-raw-text" />
    </div>
  )
}
