import type { ReactElement } from 'react'
import type { ViewHandle } from '../../schema/view.ts'
import { Button } from '../../ui/button.tsx'
import { labelsOf } from '../labels.ts'
import { convertAction } from './editor.ts'

/** Says what a magic block is, and offers to convert it. */
export function Body({ view }: { view: ViewHandle }): ReactElement {
  const { icon, label, run } = convertAction(view)
  return (
    <>
      <p className="rme-note">{labelsOf(view.context).legacyHint}</p>
      <Button variant="outline" icon={icon} onClick={run}>
        {label}
      </Button>
    </>
  )
}
