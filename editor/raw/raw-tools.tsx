import type { Editor } from '@tiptap/core'
import type { ReactElement } from 'react'
import { Button } from '../../ui/button.tsx'
import type { Draft } from '../draft/draft.ts'
import { useHost } from '../host.ts'
import { FIND, HISTORY, MARKS } from '../menus/toolbar/actions.ts'

/** The toolbar's buttons in raw mode. Each does what its key does there, for a writer who has no keyboard. */
export function RawTools({ editor, draft }: { editor: Editor; draft: Draft }): ReactElement {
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
              onClick={() => draft.sourceView?.run(label)}
            />
          ))}
        </div>
      ))}
    </div>
  )
}
