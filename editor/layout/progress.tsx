import { type ReactNode, useSyncExternalStore } from 'react'
import type { Draft } from '../draft/draft.ts'

/** How much of a long page is loaded, for as long as that is not all of it. */
export function Progress({ draft }: { draft: Draft }): ReactNode {
  const percent = useSyncExternalStore(draft.subscribe, () => Math.floor(draft.loadedShare * 100))
  if (percent === 100) return null
  return (
    <div className="rme-loading" role="progressbar" aria-label={draft.host.labels.pageLoading} aria-valuenow={percent}>
      <div style={{ width: `${percent}%` }} />
    </div>
  )
}
