import { type ReactNode, useEffect, useRef, useSyncExternalStore } from 'react'
import type { ReadmeEditorProps } from '../props.ts'
import type { PageStore } from '../store/page-store.ts'

interface FormValueProps extends Pick<ReadmeEditorProps, 'name' | 'required' | 'disabled'> {
  store: PageStore
  /** Called on a key in the field that the browser focuses to say that the page is required. */
  onKeyDown(): void
}

/** The fields that stand for the editor in a host's form. */
export function FormValue({ store, name, required, disabled, onKeyDown }: FormValueProps): ReactNode {
  const read = () => store.text
  const text = useSyncExternalStore(store.subscribe, read, read)
  const field = useRef<HTMLInputElement>(null)
  // Other writers' edits are written as Markdown only after a pause, or when the text is read.
  useEffect(() => {
    const input = field.current!
    const { form } = input
    const refresh = () => store.host.guard(() => (input.value = store.text))
    form?.addEventListener('submit', refresh, true)
    return () => form?.removeEventListener('submit', refresh, true)
  }, [store])

  return (
    <>
      {/* Unlike a textarea, a hidden input keeps line endings and is left alone by a reset. But it cannot be required. */}
      <input ref={field} className="rme-value" type="hidden" name={name} value={text} disabled={disabled} />
      {required && (
        <input
          className="rme-value"
          required
          value={/\S/.test(text) ? 'filled' : ''}
          disabled={disabled}
          tabIndex={-1}
          autoComplete="off"
          aria-hidden
          aria-label={store.host.labels.richEditor}
          onChange={() => {}}
          // Not on focus, since the browser's message goes when this field loses that.
          onKeyDown={({ key }) => key !== 'Tab' && onKeyDown()}
        />
      )}
    </>
  )
}
