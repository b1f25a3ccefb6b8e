import { X } from 'lucide'
import { type ReactNode, useEffect } from 'react'
import { IconButton } from './icon.tsx'

/** A short message, with a way to undo what it tells of. */
export type Message = { text: string; undo?(): Promise<unknown> }

/** Long enough to read a message and reach Undo. All that it undoes can also be undone from the sidebar. */
const SHOWN_MS = 12_000

/** Shows the latest message for a while. The region is always there, so that a screen reader hears what enters it. */
export function Toast({ message, onChange }: { message?: Message; onChange(message?: Message): void }): ReactNode {
  useEffect(() => {
    const timer = message && setTimeout(() => onChange(undefined), SHOWN_MS)
    return () => clearTimeout(timer)
  }, [message, onChange])

  function undo(): void {
    onChange(undefined)
    message?.undo?.().catch((error) => onChange({ text: error.message }))
  }
  return (
    <div role="status" aria-label="Message">
      {message && (
        <div className="toast">
          <span>{message.text}</span>
          {message.undo && (
            <button className="button" onClick={undo}>
              Undo
            </button>
          )}
          <IconButton shape={X} label="Dismiss" onClick={() => onChange(undefined)} />
        </div>
      )}
    </div>
  )
}
