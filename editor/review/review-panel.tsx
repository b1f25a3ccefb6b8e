import type { Editor } from '@tiptap/core'
import { keydownHandler } from '@tiptap/pm/keymap'
import { Check, ChevronDown, ChevronUp, Undo2, X } from 'lucide'
import { type ReactElement, type ReactNode, useEffect, useMemo, useSyncExternalStore } from 'react'
import { Button } from '../../ui/button.tsx'
import { Popover } from '../../ui/popover.tsx'
import { type Host, useHost } from '../host.ts'
import type { PageStore } from '../store/page-store.ts'
import type { PaneFocus } from '../store/pane-focus.ts'
import { describe, shorten } from './describe.ts'
import { ReviewCursor } from './review-cursor.ts'
import { type Item, Review, type Version } from './review.ts'

const KEYS = { next: 'Alt-F5', previous: 'Shift-Alt-F5', accept: 'Mod-Alt-Enter', reject: 'Mod-Alt-Backspace' }

/** What the writer may do with a version's changes. Their own, which the page has, can only be taken back. */
function choicesOf({ tracked }: Version, { props }: Host) {
  const mayDecide = !props.readOnly && !props.disabled && (!tracked || !props.suggesting)
  const isOpen = mayDecide && !tracked?.proposal.streaming
  return { accept: isOpen && !!tracked, reject: isOpen && (!tracked || !!props.onProposalsChange) }
}

type Decide = (version: Version, isAccepted: boolean, item?: Item) => void

function Card({ item, host, decide }: { item: Item; host: Host; decide: Decide }): ReactElement {
  const { labels, props } = host
  const { version } = item
  const { accept, reject } = choicesOf(version, host)
  const author = version.tracked?.proposal.author ?? (props.suggesting ? props.author : undefined)
  return (
    <div className="rme-change-card" role="group" aria-label={labels.reviewChange}>
      <p>
        {author && <strong>{author} </strong>}
        {describe(item, labels)}
      </p>
      {accept && (
        <Button icon={Check} variant="primary" keys={KEYS.accept} onClick={() => decide(version, true, item)}>
          {labels.reviewAccept}
        </Button>
      )}
      {reject && (
        <Button
          icon={version.tracked ? X : Undo2}
          variant="outline"
          keys={KEYS.reject}
          onClick={() => decide(version, false, item)}
        >
          {version.tracked ? labels.reviewReject : labels.changesRevert}
        </Button>
      )}
    </div>
  )
}

function ProposalRow({ version, host, decide }: { version: Version; host: Host; decide: Decide }): ReactElement {
  const { labels, props } = host
  const { tracked, items, differences, conflicts } = version
  const { author, streaming } = tracked!.proposal
  const { accept, reject } = choicesOf(version, host)
  const mayCancel = streaming && !props.readOnly && !props.suggesting && props.onProposalsChange
  return (
    <li>
      <div role="group" aria-label={labels.reviewProposalBy(author)}>
        <span>
          <strong>{author}</strong>{' '}
          {streaming ? labels.reviewStreaming : labels.reviewCount(items.length, differences.length - items.length)}
        </span>
        {accept && differences.length > 0 && (
          <Button variant="outline" onClick={() => decide(version, true)}>
            {labels.reviewAcceptAll}
          </Button>
        )}
        {(reject || mayCancel) && (
          <Button variant="outline" onClick={() => decide(version, false)}>
            {labels.reviewRejectAll}
          </Button>
        )}
      </div>
      {conflicts.map(({ from, ours, theirs }) => (
        <details key={from} className="rme-change-conflict">
          <summary>{labels.reviewConflict(shorten(theirs, 60), shorten(ours, 60))}</summary>
          <pre>{theirs}</pre>
        </details>
      ))}
    </li>
  )
}

interface ReviewPanelProps {
  editor: Editor
  store: PageStore
  paneFocus: PaneFocus
  showsRich: boolean
  showsChanges: boolean
  onCloseChanges(): void
}

/** Changes and proposals: their marks in the page, the card of the one at the caret, and the bar under the page. */
export function ReviewPanel(props: ReviewPanelProps): ReactNode {
  const { editor, store, paneFocus, showsRich, showsChanges, onCloseChanges } = props
  const host = useHost(editor)
  const { labels } = host
  const review = useMemo(() => new Review(store, showsChanges), [store, showsChanges])
  const cursor = useMemo(() => new ReviewCursor(editor, store, review), [editor, store, review])
  const versions = useSyncExternalStore(review.subscribe, () => review.versions)
  const current = useSyncExternalStore(cursor.subscribe, () => cursor.current)
  const anchor = useMemo(() => current && cursor.anchorOf(current), [cursor, current])

  const decide: Decide = (version, isAccepted, item) => {
    // The writer's own change is rejected by making its reverse.
    host.guard(() => review.decide(version, isAccepted || !version.tracked, item && [item.key]))
    paneFocus.focus()
  }
  const step = (direction: 1 | -1) => {
    paneFocus.focus()
    cursor.step(direction)
    return true
  }

  useEffect(() => {
    const stops = [cursor.start(), review.start(editor)]
    if (showsChanges && !cursor.current) cursor.step(1)
    return () => stops.forEach((stop) => stop())
  }, [editor, review, cursor, showsChanges])

  useEffect(() => {
    const decideHere = (isAccepted: boolean) => () => {
      review.refresh()
      const item = cursor.current ?? cursor.atCaret()
      if (item && choicesOf(item.version, host)[isAccepted ? 'accept' : 'reject'])
        decide(item.version, isAccepted, item)
      return !!item
    }
    const handle = keydownHandler({
      [KEYS.next]: () => step(1),
      [KEYS.previous]: () => step(-1),
      [KEYS.accept]: decideHere(true),
      [KEYS.reject]: decideHere(false),
    })
    const onKeyDown = (event: KeyboardEvent) => {
      if (!event.altKey || !handle(editor.view, event)) return
      event.preventDefault()
      event.stopPropagation()
    }
    const root = editor.view.dom.closest<HTMLElement>('.rme')
    root?.addEventListener('keydown', onKeyDown, true)
    return () => root?.removeEventListener('keydown', onKeyDown, true)
  })

  const own = versions.find(({ tracked }) => !tracked)
  const proposals = versions.filter(({ tracked }) => tracked)
  if (!own && !proposals.length) return null
  const { items } = review
  const { suggesting } = host.props
  const spellings = own ? own.differences.length - own.items.length : 0
  const card = current && <Card item={current} {...{ host, decide }} />
  return (
    <section className="rme-review">
      <div className="rme-bar" role="group" aria-label={showsChanges ? labels.changes : labels.reviewProposals}>
        <span role="status">
          {!own && labels.reviewProposalsCount(proposals.length)}
          {own && (suggesting ? labels.reviewSuggesting(own.items.length) : labels.changesCount(own.items.length))}
          {spellings > 0 && `, ${labels.reviewCount(0, spellings)}`}
        </span>
        {own && spellings > 0 && !own.items.length && (
          <Button variant="outline" onClick={() => decide(own, false)}>
            {labels.reviewRevertSpelling}
          </Button>
        )}
        <Button
          icon={ChevronUp}
          label={labels.changesPrevious}
          keys={KEYS.previous}
          disabled={!items.length}
          onClick={() => step(-1)}
        />
        <Button
          icon={ChevronDown}
          label={labels.changesNext}
          keys={KEYS.next}
          disabled={!items.length}
          onClick={() => step(1)}
        />
        {showsChanges && <Button icon={X} label={labels.changesClose} onClick={onCloseChanges} />}
      </div>
      {!showsRich && card}
      {proposals.length > 0 && (
        <ul>
          {proposals.map((version) => (
            <ProposalRow key={version.tracked?.proposal.id} {...{ version, host, decide }} />
          ))}
        </ul>
      )}
      <p className="rme-review-announcement" aria-live="polite">
        {current && labels.reviewPlace(items.indexOf(current) + 1, items.length, describe(current, labels))}
      </p>
      {showsRich && anchor && (
        <Popover
          anchor={anchor}
          field={editor.view.dom}
          onClose={(reason) => reason === 'escape' && cursor.select(undefined)}
        >
          {card}
        </Popover>
      )}
    </section>
  )
}
