import type { ReadmeEditorProps } from '../props.ts'

/** The props whose names start with a prefix, such as `data-`, as attributes. */
export function propsStartingWith(prefix: string, props: ReadmeEditorProps): Record<string, string> {
  const given = Object.entries(props).filter(([name, value]) => name.startsWith(prefix) && value != null)
  return Object.fromEntries(given.map(([name, value]) => [name, String(value)]))
}

/** The attributes that the host's props give to the text of a pane. Only one pane can have the `id`. */
export function textAttributes(props: ReadmeEditorProps, pane: 'rich' | 'raw'): Record<string, string> {
  const { id, mode, required, disabled, readOnly } = props
  return {
    ...(id && (mode === 'raw') === (pane === 'raw') && { id }),
    ...(required && !readOnly && { 'aria-required': 'true' }),
    ...(disabled && !readOnly && { 'aria-disabled': 'true' }),
    ...propsStartingWith('aria-', props),
  }
}
