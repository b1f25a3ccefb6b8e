import { useEffect, useMemo } from 'react'
import { useLoaded } from '../ui/use-loaded.ts'
import type { Parts } from './parts.ts'
import type { Suggestion } from './suggestion.ts'

const load = () => import('./suggestion.ts')

/** The editor that takes a suggesting writer's edits, once its code has arrived and the page is there. */
export function useSuggestion(page: Parts, isWanted: boolean): Suggestion | undefined {
  const module = useLoaded(load, isWanted, page.host.report)
  const suggestion = useMemo(
    () => (isWanted ? module && new module.Suggestion(page) : undefined),
    [page, module, isWanted],
  )
  useEffect(() => suggestion?.start(), [suggestion])
  return suggestion
}
