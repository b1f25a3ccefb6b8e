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

function Formatting({ editor, mode }: { editor: Editor; mode: Mode }): ReactElement {
  const host = useHost(editor)
  const { labels } = host
  const { dialog, outline = false } = usePanels(editor)
  const isInserting = dialog?.kind === 'insert' && !!dialog.anchor
  return (
    <div className="rme-formatting">
      <div className="rme-group">
        <ActionButtons editor={editor} actions={historyActions(host)} />
      </div>
      <div className="rme-group">
        <BlockTypeButton editor={editor} />
      </div>
      <div className="rme-group">
        <ActionButtons editor={editor} actions={actionsOf(host, 'marks')} />
        <MoreButton editor={editor} />
      </div>
      <div className="rme-group rme-group-lists">
        <ActionButtons editor={editor} actions={actionsOf(host, 'lists')} />
      </div>
      <div className="rme-group">
        <ActionButtons editor={editor} actions={actionsOf(host, 'blocks')} />
        <Button
          className="rme-insert"
          icon={Plus}
          label={labels.insert}
          keys="/"
          aria-haspopup="dialog"
          aria-expanded={isInserting}
          onClick={({ currentTarget: anchor }) =>
            setPanels(editor, { dialog: isInserting ? undefined : { kind: 'insert', anchor } })
          }
        >
          {labels.insert}
        </Button>
      </div>
      <div className="rme-row">
        <ActionButtons editor={editor} actions={[findAction(host)]} />
        {mode === 'rich' && (
          <Button
            icon={TableOfContents}
            label={labels.outline}
            pressed={outline}
            onClick={() => setPanels(editor, { outline: !outline })}
          />
        )}
      </div>
    </div>
  )
}

/** The toolbar, with `children` at its end. It is one stop for Tab, and Escape goes back to the page. */
export function Toolbar(props: { editor: Editor; mode: Mode; children?: ReactNode }): ReactElement {
  const { editor, mode, children } = props
  const { labels } = useHost(editor)
  const ref = useRovingFocus<HTMLDivElement>('row')
  return (
    <div
      ref={ref}
      className="rme-toolbar"
      role="toolbar"
      aria-label={labels.toolbar}
      onKeyDown={({ key, target }) => {
        if (key === 'Escape' && mode !== 'raw' && ref.current?.contains(target as Node)) editor.view.focus()
      }}
    >
      {mode !== 'raw' && <Formatting editor={editor} mode={mode} />}
      <div className="rme-toolbar-end">{children}</div>
    </div>
  )
}
