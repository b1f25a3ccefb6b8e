import type { Editor } from '@tiptap/core'
import type { ReactElement } from 'react'
import { Button } from '../../ui/button.tsx'
import { useHost } from '../host.ts'
import { actionsOf, findAction, historyActions } from '../menus/toolbar/actions.ts'
import type { PageStore } from '../store/page-store.ts'

/** The toolbar's buttons in raw mode. Each does what its key does there, for a writer who has no keyboard. */
export function RawTools({ editor, store }: { editor: Editor; store: PageStore }): ReactElement {
  const host = useHost(editor)
  const marks = actionsOf(host, 'marks').filter(({ name, rawMode }) => rawMode || name === 'link')
  return (
    <>
      {[historyActions(host), marks, [findAction(host)]].map((actions, group) => (
        <div key={group} className="rme-group">
          {actions.map(({ name, label, icon, keys }) => (
            <Button key={name} {...{ label, icon, keys }} onClick={() => store.selection.rawPane?.run(name)} />
          ))}
        </div>
      ))}
    </>
  )
}
