import { X } from 'lucide'
import { type ReactNode, type RefObject, useCallback, useEffect, useEffectEvent, useState } from 'react'
import { type Mode, type Proposal, ReadmeEditor, type ReadmeEditorHandle, type ReadmeEditorProps } from 'readme-editor'
import type { Diagnostic } from 'readme-editor/markdown'
import { countOf } from '../words.ts'
import { useDashboard } from './context.ts'
import { checkPage, readOperation, readPageAt, resolveImageUrl, resolveLink } from './files/api.ts'
import { searchLinks, uploadImage } from './files/api.ts'
import { IconButton } from './icon.tsx'
import { reveal } from './reveal.ts'
import { nameOfRevision } from './review/revisions.ts'
import { useReview } from './review/use-review.tsx'
import { sampleProject } from './samples.tsx'
import { entryAt } from './sidebar/tree.ts'
import { useAnswer } from './use-answer.ts'

/** What the dashboard gives to the editor of a page, shared or not. */
export type DashboardProps = {
  theme: 'light' | 'dark'
  mode: Mode
  onModeChange(mode: Mode): void
  listButton: ReactNode
}

/** The method, path and summary of the operation that an API page describes. */
function OperationLine({ path }: { path: string }): ReactNode {
  const { ticks } = useDashboard()
  const { operation } = useAnswer(readOperation, [path], ticks.project).value ?? {}
  return (
    <section className="operation" aria-label="API operation">
      {operation && (
        <>
          <b className="method" data-method={operation.method}>
            {operation.method}
          </b>{' '}
          <code>{operation.path}</code> <span>{operation.summary}</span> <small>From {operation.file}</small>
        </>
      )}
    </section>
  )
}

/** A page's text at the revision that the dashboard compares with, if it does. */
function useTextAtRevision(path: string): { text?: string; error?: Error } {
  const { commit, differences } = useDashboard().comparison.value ?? {}
  const from = differences?.find((difference) => difference.path === path)?.from ?? path
  const { value, error } = useAnswer(readPageAt, commit ? [commit, from] : undefined)
  return { text: value?.text, error }
}

type ProjectEditorProps = ReadmeEditorProps & {
  ref: RefObject<ReadmeEditorHandle | null>
  path: string
  /** The page's Markdown, in which a search result or a problem is looked for. */
  text: string
  /** Called when the writer has accepted or rejected changes, with the proposals before and after. */
  onDecided?(before: Proposal[], after: Proposal[]): void
}

/** The editor with all that the project supplies to it, and its last reported error above it. */
export function ProjectEditor({ path, text, ref, onDecided, ...props }: ProjectEditorProps): ReactNode {
  const { listing, overview, ticks, revision, comparison, target, open, tell } = useDashboard()
  const { variables, glossary, components } = listing.isSamples ? sampleProject : overview
  const review = useReview(path, onDecided)
  const atRevision = useTextAtRevision(path)
  const isCompared = revision !== undefined && atRevision.text !== undefined
  const differs = comparison.value?.differences.some((difference) => difference.path === path)
  const [error, setError] = useState<Error>()

  const revealTarget = useEffectEvent(() => {
    // A writer who is suggesting gets a second editor, and the first is read-only until then.
    const getEditor = () => {
      const editor = ref.current?.editor
      return editor && (editor.isEditable || props.readOnly) ? editor : undefined
    }
    const { dialect, syntaxes, mode } = props
    if (mode === 'raw' && target && 'offset' in target) {
      ref.current?.select(target.offset, target.offset + target.words.length)
      return void ref.current?.focus()
    }
    try {
      if (target) return reveal(getEditor, target, text, { dialect, syntaxes })
    } catch {
      // The page is past the parser's size limit.
    }
  })
  useEffect(() => revealTarget(), [target])

  // A new function has the editor check the page again, as it must when another page has changed.
  const check = useCallback(
    (text: string, found: Diagnostic[]) => checkPage(path, text, found).catch(() => found),
    // oxlint-disable-next-line react-hooks/exhaustive-deps
    [path, ticks.project],
  )

  async function openLink(href: string): Promise<void> {
    // A wiki link's address is one of the app's own.
    const own = href.startsWith('?page=') ? new URL(href, location.href) : undefined
    const to = own ? { path: own.searchParams.get('page')!, heading: own.hash.slice(1) } : await resolveLink(path, href)
    open(to.path, to.heading ? { heading: to.heading } : undefined)
  }

  return (
    <>
      {error && (
        <div className="notice failure" role="alert">
          <span>The editor reported an error: {error.message}</span>
          <IconButton shape={X} label="Dismiss" onClick={() => setError(undefined)} />
        </div>
      )}
      {atRevision.error && (
        <p className="notice failure" role="alert">
          The page could not be read at {revision}, so Changes compares with the disk. {atRevision.error.message}
        </p>
      )}
      {review.notice}
      {entryAt(overview.root, path)?.method && <OperationLine path={path} />}
      <ReadmeEditor
        {...review.props}
        {...props}
        ref={ref}
        className="page-editor"
        savedValue={atRevision.text ?? props.savedValue}
        openChanges={isCompared && differs}
        labels={
          isCompared
            ? {
                changesCount: (count) =>
                  `${count ? countOf(count, 'change') : 'No changes'} since ${nameOfRevision(revision)}`,
              }
            : undefined
        }
        variables={variables}
        glossary={glossary}
        components={components}
        checkPage={check}
        searchPages={(query) => searchLinks(path, query)}
        onOpenLink={(href) => void openLink(href).catch(({ message }) => tell(message))}
        uploadImage={(file, options) => uploadImage(path, file, options)}
        resolveImageUrl={(src) => resolveImageUrl(path, src)}
        onError={(reported) => {
          console.error(reported)
          setError(reported)
        }}
      />
    </>
  )
}
