import { type ReactNode, useEffect, useSyncExternalStore } from 'react'
import type { Proposal, ReadmeEditorProps, Thread } from 'readme-editor'
import { useDashboard } from '../context.ts'

/** Signs the comments of a writer who has given no name yet. */
const UNNAMED = 'Unnamed writer'

type ReviewProps = Pick<
  ReadmeEditorProps,
  'author' | 'threads' | 'onThreadsChange' | 'proposals' | 'onProposalsChange' | 'suggesting' | 'disabled'
>

const keysOfComments = (threads: Thread[]) =>
  threads.flatMap(({ id, comments }) => comments.map(({ time }) => `${id} ${time}`))

/** The editor's props for a page's threads and proposals, and what to tell the writer if they cannot be stored. */
export function useReview(
  path: string,
  onDecided?: (before: Proposal[], after: Proposal[]) => void,
): { props: ReviewProps; notice: ReactNode } {
  const { folder, ticks, author, ask, isSuggesting } = useDashboard()
  const store = folder.reviews.of(path)
  const { review, failure, isUnsaved } = useSyncExternalStore(store.subscribe, store.getState)
  useEffect(() => void store.sync(), [store, ticks.reviews])

  function onThreadsChange(threads: Thread[]): void {
    const known = new Set(keysOfComments(review?.threads ?? []))
    const added = new Set(keysOfComments(threads).filter((key) => !known.has(key)))
    store.change({ threads })
    if (author || added.size === 0) return
    // The comment is stored first, so that closing the dialog does not lose it.
    const sign = (name: string) => (thread: Thread) => ({
      ...thread,
      comments: thread.comments.map((each) =>
        added.has(`${thread.id} ${each.time}`) ? { ...each, author: name } : each,
      ),
    })
    ask({
      kind: 'name',
      onNamed: (name) => store.change({ threads: store.getState().review!.threads.map(sign(name)) }),
    })
  }

  // A read that fails only because the server is down harms nothing yet.
  const notice = failure && (isUnsaved || !review || failure.reason !== 'failed') && (
    <div className="notice failure" role="alert">
      <span>
        {failure.message}{' '}
        {isUnsaved
          ? 'Your comments and proposals are kept in this browser until they can be saved.'
          : !review &&
            `Comments and suggestions are off for this page.${isSuggesting ? ' Turn off Suggest edits to edit it.' : ''}`}
      </span>
      <button className="button" onClick={() => void store.sync()}>
        Try again
      </button>
    </div>
  )
  const props: ReviewProps = {
    author: author ?? UNNAMED,
    // With nowhere to store a suggestion, what the writer typed as one would go to the page.
    disabled: isSuggesting && !review,
    ...(review && {
      ...review,
      suggesting: isSuggesting,
      onThreadsChange,
      onProposalsChange(proposals) {
        if (!isSuggesting) onDecided?.(store.getState().review?.proposals ?? [], proposals)
        store.change({ proposals })
      },
    }),
  }
  return { props, notice }
}
