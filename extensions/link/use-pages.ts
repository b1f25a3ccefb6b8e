import { useEffect, useState } from 'react'
import type { PageLink, PageSearch } from './pages.ts'

const PAUSE = 120

interface Answer {
  query: string
  pages: PageLink[]
  status: 'done' | 'searching' | 'failed'
}

/** The host's pages for a query, asked for after a pause in typing. An answer to an earlier query is dropped. */
export function usePages(
  host: { props: PageSearch; report(error: unknown): void },
  query: string | undefined,
): Omit<Answer, 'query'> {
  const [answer, setAnswer] = useState<Answer>()
  const asks = query !== undefined && !!host.props.searchPages

  useEffect(() => {
    if (!asks) return
    let wanted = true
    const ask = async () => {
      try {
        const pages = Array.from((await host.props.searchPages?.(query)) ?? [])
        if (wanted) setAnswer({ query, pages, status: 'done' })
      } catch (error) {
        if (!wanted) return
        setAnswer({ query, pages: [], status: 'failed' })
        host.report(error)
      }
    }
    const timer = setTimeout(ask, query ? PAUSE : 0)
    return () => {
      wanted = false
      clearTimeout(timer)
    }
  }, [host, asks, query])

  if (!asks) return { pages: [], status: 'done' }
  if (answer?.query === query) return answer
  // Earlier results that still match stay listed during the host's search, so that the list does not flicker.
  const fits = (page: PageLink) => page.title.toLowerCase().includes(query.toLowerCase())
  return { pages: answer?.pages.filter(fits) ?? [], status: 'searching' }
}
