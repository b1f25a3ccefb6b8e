import { type ReactNode, useId, useState } from 'react'
import type { Difference } from '../../protocol.ts'
import { useDashboard } from '../context.ts'
import { listReviews, readGit } from '../files/api.ts'
import { nameOfRevision, SINCE_FORK } from '../review/revisions.ts'
import { useAnswer } from '../use-answer.ts'
import { countOf } from '../../words.ts'
import { PageLink } from './page-link.tsx'
import { titleAt } from './tree.ts'

const STATUSES: Record<Difference['status'], string> = {
  added: 'Added',
  changed: 'Changed',
  deleted: 'Deleted',
  moved: 'Moved',
}

function RevisionForm(): ReactNode {
  const { revision = '', compareWith, ticks } = useDashboard()
  const { revisions = [] } = useAnswer(readGit, [], ticks.files).value ?? {}
  const [name, setName] = useState(nameOfRevision(revision))
  const [isSinceFork, setSinceFork] = useState(!revision || revision.endsWith(SINCE_FORK))
  const listId = useId()
  // The comparison can also be ended from the page's bar.
  const [applied, setApplied] = useState(revision)
  if (applied !== revision) {
    setApplied(revision)
    setName(nameOfRevision(revision))
  }
  const apply = (given: string, sinceFork: boolean) =>
    compareWith(given.trim() ? nameOfRevision(given.trim()) + (sinceFork ? SINCE_FORK : '') : undefined)
  return (
    <form
      className="revision-form"
      onSubmit={(event) => {
        event.preventDefault()
        apply(name, isSinceFork)
      }}
    >
      <label htmlFor={`${listId}-input`}>Compare with a branch or commit</label>
      <div>
        <input
          id={`${listId}-input`}
          list={listId}
          placeholder="The files on disk"
          spellCheck={false}
          autoComplete="off"
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <button className="button">Compare</button>
      </div>
      <datalist id={listId}>
        {revisions.length > 0 && <option value="HEAD" label="The last commit" />}
        {revisions.map(({ name, subject }) => (
          <option key={name} value={name} label={subject} />
        ))}
      </datalist>
      <label>
        <input
          type="checkbox"
          checked={isSinceFork}
          onChange={({ target }) => {
            setSinceFork(target.checked)
            if (revision) apply(revision, target.checked)
          }}
        />
        From where this branch left it
      </label>
    </form>
  )
}

function NotedPages({ pages }: { pages: { path: string; note: string }[] }): ReactNode {
  const { overview, current } = useDashboard()
  return (
    <ul className="hits">
      {pages.map(({ path, note }) => (
        <li key={path}>
          <PageLink path={path} title={path} aria-current={path === current && 'page'}>
            <b>{titleAt(overview.root, path)}</b> <small>{note}</small>
          </PageLink>
        </li>
      ))}
    </ul>
  )
}

/** The pages that differ from the disk or from a git revision, and those with open threads or proposals. */
export function ReviewPanel({ unsaved }: { unsaved: string[] }): ReactNode {
  const { revision, comparison, ticks, author, ask } = useDashboard()
  const reviews = useAnswer(listReviews, [], ticks.reviews).value ?? []
  const notes = new Map<string, string>()
  for (const { path, status, from } of comparison.value?.differences ?? []) {
    notes.set(path, from ? `${STATUSES[status]} from ${from}` : STATUSES[status])
  }
  for (const path of unsaved) notes.set(path, notes.has(path) ? `${notes.get(path)}, and unsaved` : 'Unsaved')
  const noteOf = (threads: number, proposals: number) =>
    [threads && countOf(threads, 'open thread'), proposals && countOf(proposals, 'proposal')].filter(Boolean).join(', ')

  return (
    <section className="panel" aria-label="Review">
      <RevisionForm />
      {comparison.error && (
        <p className="failure" role="alert">
          {comparison.error.message}
        </p>
      )}
      {(!revision || comparison.value) && (
        <div role="group" aria-label="Pages that differ">
          <h2>{notes.size === 1 ? '1 page differs' : `${notes.size || 'No'} pages differ`}</h2>
          <NotedPages pages={Array.from(notes, ([path, note]) => ({ path, note }))} />
        </div>
      )}
      {reviews.length > 0 && (
        <div role="group" aria-label="Comments and proposals">
          <h2>Comments and proposals</h2>
          <NotedPages
            pages={reviews.map(({ path, threads, proposals }) => ({ path, note: noteOf(threads, proposals) }))}
          />
        </div>
      )}
      <p>
        {author && `You comment and suggest as ${author}. `}
        <button className="text-button" onClick={() => ask({ kind: 'name' })}>
          {author ? 'Change the name' : 'Give your name'}
        </button>
      </p>
    </section>
  )
}
