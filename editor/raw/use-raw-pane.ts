import { useEffect, useState } from 'react'
import type { Host } from '../host.ts'
import type { RawPane } from './raw-pane.tsx'

let loaded: typeof RawPane | undefined

async function load(): Promise<void> {
  loaded = (await import('./raw-pane.tsx')).RawPane
}

/** Starts to fetch CodeMirror. A failure is reported only when the pane is really wanted. */
export function preloadRawPane(): void {
  load().catch(() => {})
}

/** The pane of raw mode, which is fetched when it is first wanted. After a failure, wanting it anew tries again. */
export function useRawPane(host: Host, isWanted: boolean): { RawPane?: typeof RawPane; hasFailed: boolean } {
  const [outcome, setOutcome] = useState<'loaded' | 'failed'>()
  const isMissing = isWanted && !loaded
  useEffect(() => {
    if (!isMissing) return
    let isCurrent = true
    load().then(
      () => setOutcome('loaded'),
      (error: unknown) => {
        if (!isCurrent) return
        setOutcome('failed')
        host.report(error)
      },
    )
    return () => {
      isCurrent = false
      setOutcome(undefined)
    }
  }, [host, isMissing])
  return { RawPane: loaded, hasFailed: isMissing && outcome === 'failed' }
}
