import { type ReactNode, useRef } from 'react'
import { createPortal } from 'react-dom'
import type { Conflict } from '../files/merge.ts'
import { countOf, lineAt } from '../../words.ts'
import type { ConflictPlaces } from './conflict-places.ts'

/** How much of a line is shown on each side of a conflict. */
const CONTEXT = 160

type Side = 'ours' | 'theirs'
type CardProps = { text: string; conflict: Conflict; onChoose(side: Side): void }

function ConflictCard({ text, conflict: { from, to, theirs }, onChoose }: CardProps): ReactNode {
  const ours = text.slice(from, to)
  const before = /[^\r\n]*$/.exec(text.slice(Math.max(0, from - CONTEXT), from))![0]
  const endsLine = [ours, theirs].every((side) => /(^|[\r\n])$/.test(side)) && /[\r\n]$/.test(ours + theirs)
  const after = endsLine ? '' : /^[^\r\n]*/.exec(text.slice(to, to + CONTEXT))![0]
  const version = (side: Side, title: string, differing: string, action: string) => (
    <div role="group" aria-label={title}>
      <b>{title}</b>
      <div className="conflict-text">
        {before}
        {differing.trim() ? <mark>{differing}</mark> : <i>(nothing)</i>}
        {after}
      </div>
      <button className="button" onClick={() => onChoose(side)}>
        {action}
      </button>
    </div>
  )
  return (
    <div className="conflict" role="group" aria-label={`Conflict at line ${lineAt(text, from)}`} tabIndex={-1}>
      {version('ours', 'Yours', ours, 'Keep mine')}
      {version('theirs', 'On disk', theirs, 'Use the disk’s')}
    </div>
  )
}

type ConflictsProps = {
  text: string
  conflicts: Conflict[]
  /** Where the conflicts are drawn in the rich text. Without it, they are listed above the editor. */
  places?: ConflictPlaces
  onChoose(id: string, side: Side): void
}

/** Asks about each place where both the writer and another program changed the page. */
export function Conflicts({ text, conflicts, places, onChoose }: ConflictsProps): ReactNode {
  const shown = useRef(-1)
  if (conflicts.length === 0) return null

  function show(index: number): void {
    const card = document.querySelectorAll<HTMLElement>('.conflict')[(shown.current = index % conflicts.length)]
    card?.scrollIntoView({ block: 'center' })
    card?.focus({ preventScroll: true })
  }

  const cards = conflicts.map((conflict, index) => {
    const choose = (side: Side) => {
      // The button is about to go, and the focus would go with it.
      if (conflicts.length > 1) show(index + 1)
      onChoose(conflict.id, side)
    }
    const card = <ConflictCard key={conflict.id} text={text} conflict={conflict} onChoose={choose} />
    return places ? createPortal(card, places.elementOf(conflict.id), conflict.id) : card
  })
  return (
    <>
      <div className="notice warning" role="alert">
        <span>
          The file changed on disk, and was merged with your work except in {countOf(conflicts.length, 'place')}. Choose
          a version there before you save.
        </span>
        <button className="button" onClick={() => show(shown.current + 1)}>
          {conflicts.length > 1 ? 'Next conflict' : 'Show the conflict'}
        </button>
      </div>
      {places ? cards : <div className="conflict-list">{cards}</div>}
    </>
  )
}
