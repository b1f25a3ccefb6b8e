import { FileInput, GitCompareArrows, MessageSquareDiff, X } from 'lucide'
import { type ReactNode, useState } from 'react'
import { useDashboard } from './context.ts'
import { Dialog } from './dialogs/dialog.tsx'
import { readBacklinks } from './files/api.ts'
import { Icon, IconButton } from './icon.tsx'
import { nameOfRevision } from './review/revisions.ts'
import { HitList } from './sidebar/page-link.tsx'
import { useAnswer } from './use-answer.ts'
import { countOf } from '../words.ts'

function BacklinksDialog({ path, onClose }: { path: string; onClose(): void }): ReactNode {
  const { value: hits, error } = useAnswer(readBacklinks, [path])
  const pages = new Set(hits?.map((hit) => hit.path)).size
  const summary = hits?.length ? `${countOf(hits.length, 'link')} in ${countOf(pages, 'page')}.` : 'No page links here.'
  return (
    <Dialog title="Pages that link here" cancel="Close" onClose={onClose}>
      <p role="status">{error?.message ?? (hits ? summary : 'Looking…')}</p>
      <HitList hits={hits ?? []} onFollow={onClose} />
    </Dialog>
  )
}

/** The buttons in a page's bar that concern its place in the project, and its review. */
export function PageTools({ path }: { path: string }): ReactNode {
  const { revision, compareWith, author, ask, isSuggesting, setSuggesting } = useDashboard()
  const [showsLinks, setShowsLinks] = useState(false)
  const toggleSuggesting = () =>
    author ? setSuggesting(!isSuggesting) : ask({ kind: 'name', onNamed: () => setSuggesting(true) })
  return (
    <>
      {revision && (
        <button
          className="button revision"
          title="Changes compares with this revision. Click to compare with the file on disk again."
          aria-label={`Stop comparing with ${nameOfRevision(revision)}`}
          onClick={() => compareWith(undefined)}
        >
          <Icon shape={GitCompareArrows} /> <span>{nameOfRevision(revision)}</span> <Icon shape={X} />
        </button>
      )}
      <button
        className="icon-button suggest"
        title="Suggest edits"
        aria-label="Suggest edits"
        aria-pressed={isSuggesting}
        onClick={toggleSuggesting}
      >
        <Icon shape={MessageSquareDiff} /> {isSuggesting && 'Suggest edits'}
      </button>
      <IconButton shape={FileInput} label="Pages that link here" onClick={() => setShowsLinks(true)} />
      {showsLinks && <BacklinksDialog path={path} onClose={() => setShowsLinks(false)} />}
    </>
  )
}
