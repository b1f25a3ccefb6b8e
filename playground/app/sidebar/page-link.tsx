import type { ComponentProps, ReactNode } from 'react'
import type { Hit } from '../../protocol.ts'
import { type Target, useDashboard } from '../context.ts'
import { addressOf } from '../files/page-names.ts'

type PageLinkProps = Omit<ComponentProps<'a'>, 'target'> & { path: string; to?: Target; onFollow?(): void }

/** A link that opens a page in this window, or with a modifier key in a new one. */
export function PageLink({ path, to, onFollow, ...props }: PageLinkProps): ReactNode {
  const { open } = useDashboard()
  return (
    <a
      {...props}
      href={addressOf(path)}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey) return
        event.preventDefault()
        onFollow?.()
        open(path, to)
      }}
    />
  )
}

/** Links to places in pages, each with the text round it. */
export function HitList({ hits, onFollow }: { hits: Hit[]; onFollow?(): void }): ReactNode {
  return (
    <ul className="hits">
      {hits.map((hit) => (
        <li key={`${hit.path} ${hit.offset}`}>
          <PageLink path={hit.path} to={hit.words ? hit : undefined} title={hit.path} onFollow={onFollow}>
            <b>{hit.title}</b>
            <small>
              {hit.before}
              {hit.words && <mark>{hit.words}</mark>}
              {hit.after}
            </small>
          </PageLink>
        </li>
      ))}
    </ul>
  )
}
