import type { Editor } from '@tiptap/core'
import { ChevronDown, ChevronUp, X } from 'lucide'
import { type ReactElement, useLayoutEffect, useRef, useState } from 'react'
import type { Draft } from '../draft/draft.ts'
import { useHost } from '../host.ts'
import type { PublishCheck } from '../problems/publish-check.ts'
import { Button } from '../ui/button.tsx'
import { followEachOther } from './follow.ts'
import { RawEditor } from './raw-editor.ts'

interface RawPaneProps {
  editor: Editor
  draft: Draft
  check: PublishCheck
  isBesideRich: boolean
  showsChanges: boolean
  onCloseChanges(): void
}

/** The page's source, with or without its changes. This module and CodeMirror are fetched on first use. */
export function RawPane({
  editor,
  draft,
  check,
  isBesideRich,
  showsChanges,
  onCloseChanges,
}: RawPaneProps): ReactElement {
  const { labels } = useHost(editor)
  const element = useRef<HTMLDivElement>(null)
  const raw = useRef<RawEditor | null>(null)
  const [changeCount, setChangeCount] = useState(0)

  useLayoutEffect(() => {
    const made = new RawEditor({ parent: element.current!, draft, check, onChangeCount: setChangeCount })
    raw.current = made
    return () => made.destroy()
  }, [draft, check])
  useLayoutEffect(() => raw.current!.showChanges(showsChanges), [showsChanges])
  useLayoutEffect(() => {
    if (isBesideRich) return followEachOther(raw.current!, editor, draft)
  }, [isBesideRich, editor, draft])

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
      <div ref={element} className="rme-source" />
    </div>
  )
}
