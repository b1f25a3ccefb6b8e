import type { Editor } from '@tiptap/core'
import { type ReactElement, type SyntheticEvent, useState } from 'react'
import type { SyntaxCommand } from '../../../schema/syntax-menus.ts'
import { Button } from '../../../ui/button.tsx'
import { TextField } from '../../../ui/fields.tsx'
import { useHost } from '../../host.ts'
import { closeDialog } from '../panels.ts'
import { runEntry } from './run-entry.ts'

/** Asks an entry's questions, and inserts when the answers are valid. */
export function AskForm({ editor, entry }: { editor: Editor; entry: SyntaxCommand }): ReactElement {
  const { labels } = useHost(editor)
  const { questions = [] } = entry
  const [typed, setTyped] = useState<Record<string, string>>({})
  const [fault, setFault] = useState<{ name: string; message: string }>()

  const submit = (event: SyntheticEvent<HTMLFormElement>) => {
    event.preventDefault()
    // React would pass the event on to a form that the host has round the editor.
    event.stopPropagation()
    const answers = Object.fromEntries(questions.map(({ name }) => [name, typed[name]?.trim() ?? '']))
    for (const [index, { name, optional, check }] of questions.entries()) {
      const message = answers[name] ? check?.(answers[name]) : !optional && labels.askMissing
      if (!message) continue
      event.currentTarget.querySelectorAll('input')[index].focus()
      return setFault({ name, message })
    }
    closeDialog(editor)
    runEntry(editor, entry, { answers })
  }

  return (
    <form className="rme-form" onSubmit={submit}>
      <strong>{entry.label}</strong>
      {questions.map(({ name, label, placeholder }) => (
        <TextField
          key={name}
          label={label}
          placeholder={placeholder}
          spellCheck={false}
          aria-invalid={fault?.name === name}
          value={typed[name] ?? ''}
          onChange={(value) => {
            setTyped({ ...typed, [name]: value })
            setFault(undefined)
          }}
        />
      ))}
      {fault && (
        <p className="rme-note" role="alert">
          {fault.message}
        </p>
      )}
      <div className="rme-form-actions">
        <Button onClick={() => closeDialog(editor)}>{labels.insertCancel}</Button>
        <Button type="submit" variant="primary">
          {labels.insertSubmit}
        </Button>
      </div>
    </form>
  )
}
