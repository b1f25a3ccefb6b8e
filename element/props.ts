import type { AriaAttributes } from 'react'
import type { ReadmeEditorProps } from '../editor/index.ts'

/** The props that every HTML element has in its own way, and `value`, which has code of its own. */
type Native =
  'id' | 'dir' | 'lang' | 'spellCheck' | 'autoFocus' | 'className' | 'style' | 'onFocus' | 'onBlur' | 'value'

/** The props of `<ReadmeEditor/>` that are properties of `<readme-editor>`. */
export type ElementProps = Omit<ReadmeEditorProps, Native | keyof AriaAttributes>

/** A `string` and a `flag` can also be given as attributes. An `event` is a callback, which can also be listened for. */
type Kind = 'string' | 'flag' | 'event' | 'property'

/** Every prop. The type check fails here when `<ReadmeEditor/>` gets a new one: add its line. */
export const PROPS: Record<keyof ElementProps, Kind> = {
  author: 'string',
  defaultMode: 'string',
  defaultValue: 'string',
  dialect: 'string',
  mode: 'string',
  name: 'string',
  savedValue: 'string',
  theme: 'string',

  disabled: 'flag',
  openChanges: 'flag',
  readOnly: 'flag',
  required: 'flag',
  strict: 'flag',
  suggesting: 'flag',

  onChange: 'event',
  onDiagnostics: 'event',
  onError: 'event',
  onModeChange: 'event',
  onOpenLink: 'event',
  onProposalsChange: 'event',
  onSave: 'event',
  onThreadsChange: 'event',

  checkPage: 'property',
  collaboration: 'property',
  components: 'property',
  extensions: 'property',
  glossary: 'property',
  header: 'property',
  labels: 'property',
  pageSettings: 'property',
  proposals: 'property',
  resolveImageUrl: 'property',
  searchPages: 'property',
  syntaxes: 'property',
  threads: 'property',
  toolbar: 'property',
  uploadImage: 'property',
  variables: 'property',
}

/**
 * The callbacks that turn controls on. An element cannot tell whether an event has a listener, so the editor is given
 * such a callback only with the prop that is named here.
 */
export const NEEDS: Partial<Record<keyof ElementProps, keyof ElementProps>> = {
  onOpenLink: 'searchPages',
  onProposalsChange: 'proposals',
  onThreadsChange: 'threads',
}

/** The props of some kinds. */
export function propsOfKind(...kinds: Kind[]): (keyof ElementProps)[] {
  return (Object.keys(PROPS) as (keyof ElementProps)[]).filter((name) => kinds.includes(PROPS[name]))
}

/** A prop's attribute or event: `default-mode` for `defaultMode`, and `mode-change` for `onModeChange`. */
export function domName(prop: keyof ElementProps): string {
  if (prop === 'readOnly') return 'readonly'
  const words = prop.split(/(?=[A-Z])/).slice(PROPS[prop] === 'event' ? 1 : 0)
  return words.join('-').toLowerCase()
}
