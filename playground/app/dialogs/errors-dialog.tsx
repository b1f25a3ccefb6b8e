import type { ReactNode } from 'react'
import type { Diagnostic } from 'readme-editor/markdown'
import { lineAt } from '../../words.ts'
import { Dialog } from './dialog.tsx'

const MAX_LISTED = 6

type ErrorsDialogProps = { text: string; errors: Diagnostic[]; onSave(): void; onClose(): void }

/** Asks before saving a page that would be published broken. */
export function ErrorsDialog({ text, errors, onSave, onClose }: ErrorsDialogProps): ReactNode {
  return (
    <Dialog
      title={errors.length === 1 ? 'This page has an error' : `This page has ${errors.length} errors`}
      cancel="Keep editing"
      action={{ label: 'Save anyway', run: onSave }}
      onClose={onClose}
    >
      <p>Once published, it may fail to show or lose some of its content.</p>
      <ul className="error-list">
        {errors.slice(0, MAX_LISTED).map(({ from, message }, index) => (
          <li key={index}>
            <b>Line {lineAt(text, from)}</b> {message}
          </li>
        ))}
        {errors.length > MAX_LISTED && <li>and {errors.length - MAX_LISTED} more</li>}
      </ul>
    </Dialog>
  )
}
