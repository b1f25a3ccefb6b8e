import { type InputHTMLAttributes, type ReactElement, type TextareaHTMLAttributes, useState } from 'react'
import { isComposing } from './keys.ts'
import { Listbox, type ListState, type Option, useList } from './listbox.tsx'

type Field<Value, Attributes = InputHTMLAttributes<HTMLInputElement>> = Omit<Attributes, 'value' | 'onChange'> & {
  label: string
  value: Value
  onChange(value: Value): void
}

/** A line of text under its label. Put fields in a `<form className="rme-form">`. */
export function TextField({ label, onChange, ...rest }: Field<string>): ReactElement {
  return (
    <label className="rme-field">
      <span>{label}</span>
      <input className="rme-input" autoComplete="off" onChange={(event) => onChange(event.target.value)} {...rest} />
    </label>
  )
}

/** Several lines of text under their label. */
export function TextAreaField({
  label,
  onChange,
  ...rest
}: Field<string, TextareaHTMLAttributes<HTMLTextAreaElement>>): ReactElement {
  return (
    <label className="rme-field">
      <span>{label}</span>
      <textarea className="rme-input" rows={3} onChange={(event) => onChange(event.target.value)} {...rest} />
    </label>
  )
}

/** A choice among a few values. */
export function SelectField({
  label,
  value,
  options,
  onChange,
}: Field<string, { options: { value: string; label: string }[] }>): ReactElement {
  return (
    <label className="rme-field">
      <span>{label}</span>
      <select className="rme-input" value={value} onChange={(event) => onChange(event.target.value)}>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </label>
  )
}

/** A tick box before its label. */
export function CheckboxField({ label, value, onChange, ...rest }: Field<boolean>): ReactElement {
  return (
    <label className="rme-checkbox">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} {...rest} />
      {label}
    </label>
  )
}

/** The field that drives a `Listbox`. Its label is not shown. */
export function ListField<T extends Option>({
  list,
  label,
  onChange,
  ...rest
}: Omit<Field<string>, 'list'> & { list: ListState<T> }): ReactElement {
  return (
    <input
      className="rme-input"
      role="combobox"
      aria-label={label}
      aria-controls={list.id}
      aria-expanded={list.options.length > 0}
      aria-activedescendant={list.activeId}
      aria-autocomplete="list"
      placeholder={label}
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      onChange={(event) => onChange(event.target.value)}
      onKeyDown={(event) => list.handleKey(event.nativeEvent)}
      {...rest}
    />
  )
}

/** What a list or grid with a search field is given. */
export interface SearchProps<T> {
  /** The name of the field. */
  label: string
  /** Shown when nothing is found. */
  empty: string
  search(query: string): T[]
  onPick(option: T): void
}

/** The search field above a list or grid. */
export function SearchField<T extends Option>(
  props: Omit<Field<string>, 'list'> & { list: ListState<T> },
): ReactElement {
  return (
    <div
      className="rme-search"
      // With nothing to pick, Enter would submit a form that the host has round the editor.
      onKeyDown={(event) => event.key === 'Enter' && !isComposing(event.nativeEvent) && event.preventDefault()}
    >
      <ListField {...props} />
    </div>
  )
}

/** A search field over a list, for a `Popover` with a label. */
export function SearchList<T extends Option>({ label, empty, search, onPick }: SearchProps<T>): ReactElement {
  const [query, setQuery] = useState('')
  const list = useList(search(query), query, onPick)
  return (
    <>
      <SearchField list={list} label={label} value={query} onChange={setQuery} />
      <Listbox list={list} label={label} />
      {!list.options.length && (
        <p className="rme-note" role="status">
          {empty}
        </p>
      )}
    </>
  )
}
