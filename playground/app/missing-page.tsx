import { type ReactNode } from 'react'
import { ReadmeEditor } from 'readme-editor'
import { useDashboard } from './context.ts'
import { readPageAt, resolveImageUrl } from './files/api.ts'
import { nameOfRevision } from './review/revisions.ts'
import { useAnswer } from './use-answer.ts'

type MissingPageProps = { path?: string; error?: Error; theme: 'light' | 'dark'; listButton: ReactNode }

/** What stands in place of the editor: why a page did not open, or a page that was deleted since the compared revision. */
export function MissingPage({ path, error, theme, listButton }: MissingPageProps): ReactNode {
  const { revision, comparison, ask } = useDashboard()
  const { commit, differences } = comparison.value ?? {}
  const isDeleted = error && differences?.some((each) => each.path === path && each.status === 'deleted')
  const old = useAnswer(readPageAt, isDeleted && commit && path ? [commit, path] : undefined)

  if (isDeleted && !old.error) {
    return (
      <>
        <header className="page-bar">
          {listButton}
          <div className="page-name">
            <h1>{path}</h1>
          </div>
        </header>
        <p className="notice warning">
          This page was deleted. It is shown as it was in {nameOfRevision(revision ?? '')}.
        </p>
        <ReadmeEditor
          className="page-editor"
          readOnly
          value={old.value?.text ?? ''}
          theme={theme}
          resolveImageUrl={(src) => resolveImageUrl(path!, src)}
        />
      </>
    )
  }
  return (
    <>
      <header className="page-bar">{listButton}</header>
      {error && (
        <div className="blank" role="alert">
          <h1>{path} could not be opened</h1>
          <p>{(old.error ?? error).message}</p>
        </div>
      )}
      {!path && (
        <div className="blank">
          <h1>No pages yet</h1>
          <p>This folder has no .md or .mdx files.</p>
          <button className="button primary" onClick={() => ask({ kind: 'create' })}>
            Write the first page
          </button>
        </div>
      )}
    </>
  )
}
