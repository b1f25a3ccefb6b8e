import type { ReactElement } from 'react'
import type { ViewHandle } from '../../schema/view.ts'
import { Body as ComponentForm } from '../component/form.tsx'
import { isTab } from './index.ts'

export { actions, popup } from '../readme-components/form.tsx'

/** The form of any component. Sites differ in the props of their tabs, so it has fields for those that a tab has. */
export function Body({ view }: { view: ViewHandle }): ReactElement {
  return <ComponentForm view={view} known={{ hasChildren: isTab(view.node) }} />
}
