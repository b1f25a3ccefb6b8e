import type { ReactElement } from 'react'
import type { ViewHandle } from '../../schema/view.ts'
import { Button } from '../../ui/button.tsx'
import { PropFields } from '../component/prop-fields.tsx'
import { frameActions } from './editor.ts'

/** An embed's other props, and a button that loads its frame. */
export function Body({ view }: { view: ViewHandle }): ReactElement {
  const action = frameActions.get(view)?.()
  const toggleFrame = () => {
    view.closeForm()
    action?.run()
  }
  return (
    <>
      <PropFields view={view} />
      {action && (
        <Button variant="outline" onClick={toggleFrame}>
          {action.label}
        </Button>
      )}
    </>
  )
}
