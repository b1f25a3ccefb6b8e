import type { ReactElement } from 'react'
import type { ViewHandle } from '../../schema/view.ts'
import type { PropDescription } from '../component/description.ts'
import { PropFields } from '../component/prop-fields.tsx'
import { labelsOf } from '../labels.ts'

/** The props of an `<HTMLBlock>`. */
export function Body({ view }: { view: ViewHandle }): ReactElement {
  const labels = labelsOf(view.context)
  const described: PropDescription[] = [
    { name: 'runScripts', label: labels.propRunScripts, type: 'boolean' },
    { name: 'safeMode', label: labels.propSafeMode, type: 'boolean' },
  ]
  return <PropFields view={view} described={described} />
}
