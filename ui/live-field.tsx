import { type InputHTMLAttributes, type ReactElement, useId, useState } from 'react'
import { TextAreaField, TextField } from './fields.tsx'

export interface LiveFieldProps extends Pick<InputHTMLAttributes<HTMLElement>, 'placeholder' | 'inputMode'> {
  label: string
  value: string
  /** Says what is wrong with a text, which is then not given to `onChange`. */
  check?(text: string): string | false | undefined
  onChange(text: string): void
  /** Whether the form opens with the focus here. */
  first?: boolean
  /** Whether it holds code, which is not checked for spelling. */
  code?: boolean
  /** Whether it has several lines from the start. */
  multiline?: boolean
}

/** A field whose every key changes the document, so that closing its form can lose nothing. */
export function LiveField({ value, check, onChange, first, code, multiline, ...rest }: LiveFieldProps): ReactElement {
  // What is typed stays as typed, although the document may hold it trimmed, or not at all.
  const [typed, setTyped] = useState<string>()
  const [isMultiline] = useState(multiline || value.includes('\n'))
  const id = useId()
  const problem = typed !== undefined && check?.(typed)
  const Field = isMultiline ? TextAreaField : TextField
  return (
    <div className="rme-live-field" data-code={code || undefined}>
      <Field
        {...rest}
        value={typed ?? value}
        spellCheck={!code}
        aria-invalid={!!problem}
        aria-describedby={problem ? id : undefined}
        data-autofocus={first || undefined}
        onBlur={() => problem || setTyped(undefined)}
        onChange={(text) => {
          setTyped(text)
          if (!check?.(text)) onChange(text)
        }}
      />
      {problem && (
        <p id={id} className="rme-note" role="alert">
          {problem}
        </p>
      )}
    </div>
  )
}
