import { Check, RotateCcw } from 'lucide'
import { memo, type ReactElement, useEffect, useLayoutEffect, useRef, useSyncExternalStore } from 'react'
import { Button } from '../../ui/button.tsx'
import { isComposing } from '../../ui/keys.ts'
import type { Thread } from '../props.ts'
import type { ThreadLabels } from '../thread-labels.ts'
import type { Threads } from './threads.ts'

interface CardProps {
  threads: Threads
  thread: Thread
  labels: ThreadLabels
  isActive: boolean
  isGone: boolean
  canChange: boolean
  /** Changes each time that the field is asked to take the focus. */
  wantsFocus: boolean
}

const MAX_QUOTE = 200

function shortQuote(exact: string): string {
  const letters = Array.from(exact.slice(0, 2 * MAX_QUOTE + 2).replace(/\s+/g, ' '))
  return letters.length > MAX_QUOTE ? `${letters.slice(0, MAX_QUOTE).join('')}…` : letters.join('')
}

/** The field for a comment or a reply. `Threads` keeps its text, so that it can be drawn again anywhere. */
function Composer({ threads, thread: { id, comments }, labels, wantsFocus, canChange }: CardProps): ReactElement {
  const text = useSyncExternalStore(threads.subscribe, () => threads.draftOf(id))
  const ref = useRef<HTMLTextAreaElement>(null)
  const isNew = !comments.length

  useLayoutEffect(() => {
    const field = ref.current
    if (!field || !threads.takeFocus(id)) return
    field.focus({ preventScroll: true })
    field.setSelectionRange(field.value.length, field.value.length)
  }, [threads, id, wantsFocus])
  // The card is made anew when it moves to another list, as when another writer deletes its text or resolves it.
  useLayoutEffect(() => {
    const field = ref.current
    return () => {
      if (field?.matches(':focus')) threads.keepFocus(id)
    }
  }, [threads, id])

  // The field grows with its first letter, and its buttons must not end up out of sight.
  const hasText = !!text
  useEffect(() => {
    if (hasText && ref.current?.matches(':focus')) ref.current.parentElement?.scrollIntoView?.({ block: 'nearest' })
  }, [hasText])

  const send = () => {
    // The button that was pressed goes away with the text.
    ref.current?.focus({ preventScroll: true })
    threads.send(id)
  }

  // Not a form, since the editor may be inside one of the host's.
  return (
    <div className="rme-thread-composer">
      <textarea
        ref={ref}
        className="rme-input"
        dir="auto"
        rows={isNew || text ? 3 : 1}
        aria-label={isNew ? labels.threadField : labels.threadReply}
        placeholder={isNew ? labels.threadField : labels.threadReply}
        value={text}
        onChange={(event) => threads.setDraft(id, event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || isComposing(event.nativeEvent)) return
          event.preventDefault()
          send()
        }}
      />
      {(isNew || text) && (
        <div className="rme-form-actions">
          <Button onClick={() => threads.discard(id)}>
            {text.trim() ? labels.threadDiscard : labels.threadCancel}
          </Button>
          <Button
            variant="primary"
            label={isNew ? labels.threadSubmit : labels.threadReply}
            keys="Mod-Enter"
            disabled={!text.trim() || !canChange}
            onClick={send}
          >
            {isNew ? labels.threadSubmit : labels.threadReply}
          </Button>
        </div>
      )}
    </div>
  )
}

function Time({ time, labels }: { time: string; labels: ThreadLabels }): ReactElement {
  const date = new Date(time)
  return Number.isNaN(date.getTime()) ? (
    <small>{time}</small>
  ) : (
    <time dateTime={date.toISOString()}>{labels.threadTime(date)}</time>
  )
}

/** One thread: its quote, its comments as plain text, and the controls to reply, resolve and reopen. */
export const Card = memo(function Card(props: CardProps) {
  const { threads, thread, labels, isActive, isGone, canChange } = props
  const { id, anchor, resolved = false, comments } = thread
  const quote = shortQuote(anchor.exact)
  const ref = useRef<HTMLElement>(null)
  const hasDraft = useSyncExternalStore(threads.subscribe, () => threads.hasDraft(id))
  const hasField = hasDraft || (canChange && !resolved && (isActive || !comments.length))

  const setResolved = () => {
    // The card is about to move to another list.
    if (ref.current?.matches(':focus-within'))
      ref.current.closest<HTMLElement>('.rme-threads')?.focus({ preventScroll: true })
    threads.setResolved(id, !resolved)
  }
  const goToText = () => {
    threads.activate(id)
    threads.focusText(id)
  }

  return (
    <article
      ref={ref}
      className="rme-thread"
      data-thread={id}
      aria-label={labels.threadName(quote)}
      aria-current={isActive || undefined}
      // Not on a press: the card would move from under the pointer before the click.
      onFocus={({ target }) => !isActive && target.matches(':focus-visible') && threads.activate(id)}
      onClick={({ target }) => !isActive && !(target as Element).closest('button') && threads.activate(id)}
    >
      <div className="rme-thread-head">
        {isGone ? (
          <del className="rme-thread-quote" dir="auto">
            {quote}
          </del>
        ) : (
          <button
            type="button"
            className="rme-thread-quote"
            dir="auto"
            aria-label={labels.threadGoTo(quote)}
            onClick={goToText}
          >
            {quote}
          </button>
        )}
        {canChange && comments.length > 0 && (
          <Button
            icon={resolved ? RotateCcw : Check}
            label={resolved ? labels.threadReopen : labels.threadResolve}
            onClick={setResolved}
          />
        )}
      </div>
      {isGone && <small>{labels.threadGone}</small>}
      {comments.map(({ author, body, time }, index) => (
        <div key={index} className="rme-thread-entry">
          <div>
            <b dir="auto">{author || labels.threadAnonymous}</b> <Time {...{ time, labels }} />
          </div>
          <p dir="auto">{body}</p>
        </div>
      ))}
      {hasField && <Composer {...props} />}
    </article>
  )
})
