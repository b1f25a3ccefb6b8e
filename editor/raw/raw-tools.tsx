import type { Editor } from '@tiptap/core'
import type { ReactElement } from 'react'
import { Button } from '../../ui/button.tsx'
import { useHost } from '../host.ts'
import { FIND, HISTORY, MARKS } from '../menus/toolbar/actions.ts'
import type { PageStore } from '../store/page-store.ts'

/** The toolbar's buttons in raw mode. Each does what its key does there, for a writer who has no keyboard. */
export function RawTools({ editor, store }: { editor: Editor; store: PageStore }): ReactElement {
  const { labels } = useHost(editor)
  return (
    <div className="rme-raw-tools">
      {[HISTORY, MARKS, [FIND]].map((actions, group) => (
        <div key={group} className="rme-group">
          {actions.map(({ label, icon, keys }) => (
            <Button
              key={label}
              {...{ icon, keys }}
              label={labels[label]}
              onClick={() => store.selection.rawPane?.run(label)}
            />
          ))}
        </div>
      ))}
    </div>
  )
}
