import { type ReactNode, useSyncExternalStore } from 'react'
import type { PageStore } from '../store/page-store.ts'

/** How much of a long page is loaded, for as long as that is not all of it. */
export function Progress({ store }: { store: PageStore }): ReactNode {
  const percent = useSyncExternalStore(store.subscribe, () => Math.floor(store.loadedShare * 100))
  if (percent === 100) return null
  return (
    <div className="rme-loading" role="progressbar" aria-label={store.host.labels.pageLoading} aria-valuenow={percent}>
      <div style={{ width: `${percent}%` }} />
    </div>
  )
}
