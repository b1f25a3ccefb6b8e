import type { Editor } from '@tiptap/core'
import { Plus, TableOfContents } from 'lucide'
import { type ReactElement, type ReactNode } from 'react'
import { Button } from '../../../ui/button.tsx'
import { useHost } from '../../host.ts'
import type { Mode } from '../../props.ts'
import { setPanels, usePanels } from '../panels.ts'
import { useRovingFocus } from '../roving-focus.ts'
import { actionsOf, findAction, historyActions } from './actions.ts'
import { ActionButtons, BlockTypeButton, MoreButton } from './buttons.tsx'
import { FOLD, useFolding } from './folding.ts'

function Formatting({ editor }: { editor: Editor }): ReactElement {
  const host = useHost(editor)
  const { labels } = host
  const { dialog } = usePanels(editor)
  const isInserting = dialog?.kind === 'insert' && !!dialog.anchor
  return (
    <>
      <div className="rme-group">
        <ActionButtons editor={editor} actions={historyActions(host)} />
      </div>
      <div className="rme-group">
        <BlockTypeButton editor={editor} />
      </div>
      <div className="rme-group">
        <ActionButtons editor={editor} actions={actionsOf(host, 'marks')} />
      </div>
      <div className="rme-group">
        <ActionButtons editor={editor} actions={actionsOf(host, 'lists')} />
      </div>
      <div className="rme-group">
        <ActionButtons editor={editor} actions={actionsOf(host, 'blocks')} />
        <Button
          icon={Plus}
          label={labels.insert}
          keys="/"
          data-fold="never"
          aria-haspopup="dialog"
          aria-expanded={isInserting}
          onClick={({ currentTarget: anchor }) =>
            setPanels(editor, { dialog: isInserting ? undefined : { kind: 'insert', anchor } })
          }
        >
          <span data-fold={FOLD.early}>{labels.insert}</span>
        </Button>
      </div>
    </>
  )
}

function OutlineButton({ editor }: { editor: Editor }): ReactElement {
  const { labels } = useHost(editor)
  const { outline = false } = usePanels(editor)
  const toggle = () => setPanels(editor, { outline: !outline })
  return <Button icon={TableOfContents} label={labels.outline} pressed={outline} onClick={toggle} />
}

interface ToolbarProps {
  editor: Editor
  mode: Mode
  /** Shown in raw mode, in place of the formatting buttons. */
  rawTools: ReactNode
  hasOutline: boolean
  /** The editor's controls at the end of the row. Each button folds into More when it does not fit: see `FOLD`. */
  children?: ReactNode
  /** These are never folded, since they need not be buttons. */
  hostControls: ReactNode
}

/** The toolbar. It is one stop for Tab, and Escape goes back to the page. */
export function Toolbar({ editor, mode, rawTools, hasOutline, children, hostControls }: ToolbarProps): ReactElement {
  const host = useHost(editor)
  const ref = useRovingFocus<HTMLDivElement>('row')
  const row = useFolding()
  const isRaw = mode === 'raw'
  return (
    <div
      ref={ref}
      className="rme-toolbar"
      role="toolbar"
      aria-label={host.labels.toolbar}
      onKeyDown={({ key, target }) => {
        if (key === 'Escape' && !isRaw && ref.current?.contains(target as Node)) editor.view.focus()
      }}
    >
      <div ref={row} className="rme-toolbar-row">
        {isRaw ? rawTools : <Formatting editor={editor} />}
        <MoreButton editor={editor} foldedOnly={isRaw} />
        <div className="rme-toolbar-views">
          {!isRaw && <ActionButtons editor={editor} actions={[findAction(host)]} />}
          {hasOutline && <OutlineButton editor={editor} />}
          {children}
        </div>
      </div>
      <div className="rme-toolbar-end">{hostControls}</div>
    </div>
  )
}
