import { CircleX, TriangleAlert } from 'lucide'
import type { ReactNode } from 'react'
import type { Problems } from '../../protocol.ts'
import { useDashboard } from '../context.ts'
import { Icon } from '../icon.tsx'
import { countOf } from '../../words.ts'
import { PageLink } from './page-link.tsx'
import { entryAt } from './tree.ts'

/** The problems of the project's saved files, by file. */
export function ProblemList({ problems }: { problems?: Problems }): ReactNode {
  const { root } = useDashboard().overview
  const { listed = [], errors = 0, warnings = 0, progress = 0 } = problems ?? {}
  const unlisted = errors + warnings - listed.length
  const counts =
    errors + warnings > 0 ? `${countOf(errors, 'error')} and ${countOf(warnings, 'warning')}` : 'No problems'
  return (
    <section className="panel" aria-label="Problems of the project">
      <p>{progress < 1 ? `Checking… ${Math.floor(progress * 100)}%` : `${counts} in the saved files.`}</p>
      {[...new Set(listed.map(({ path }) => path))].map((path) => {
        const page = entryAt(root, path)
        return (
          <div key={path}>
            <h2 title={path}>{page?.title ?? path}</h2>
            <ul className="hits">
              {listed
                .filter((problem) => problem.path === path)
                .map((problem, index) => {
                  const { severity, message, line } = problem
                  const content = (
                    <>
                      <Icon shape={severity === 'error' ? CircleX : TriangleAlert} label={severity} />
                      <span>
                        {message} <small>Line {line}</small>
                      </span>
                    </>
                  )
                  return (
                    <li key={index} className="problem" data-severity={severity}>
                      {page ? (
                        <PageLink path={path} to={problem}>
                          {content}
                        </PageLink>
                      ) : (
                        <div>{content}</div>
                      )}
                    </li>
                  )
                })}
            </ul>
          </div>
        )
      })}
      {unlisted > 0 && (
        <p>
          {unlisted.toLocaleString('en')} more are not shown. <code>readme-editor check</code> lists them all.
        </p>
      )}
    </section>
  )
}
