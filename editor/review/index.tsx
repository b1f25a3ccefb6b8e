import { type ComponentProps, type ReactNode, useState } from 'react'
import { useLoaded } from '../../ui/use-loaded.ts'
import { useHost } from '../host.ts'
import type { ReviewPanel } from './review-panel.tsx'

const load = () => import('./review-panel.tsx')

/** Changes and proposals, which are fetched when they are first needed. */
export function LazyReview(props: ComponentProps<typeof ReviewPanel>): ReactNode {
  const host = useHost(props.editor)
  const { proposals, suggesting } = host.props
  const isNeeded = props.showsChanges || suggesting || (proposals !== undefined && proposals.length !== 0)
  // It stays after the last proposal is accepted, since undo brings that back.
  const [wasNeeded, setWasNeeded] = useState(false)
  if (isNeeded && !wasNeeded) setWasNeeded(true)
  const module = useLoaded(load, isNeeded, host.report)
  return module && wasNeeded && <module.ReviewPanel {...props} />
}
