import type { Editor } from '@tiptap/core'
import { closeHistory } from '@tiptap/pm/history'
import { TextSelection } from '@tiptap/pm/state'
import { type FormEvent, type ReactElement, useState } from 'react'
import { isTemporary, placeImage } from '../../extensions/image/place.ts'
import { Button } from '../../ui/button.tsx'
import { TextField } from '../../ui/fields.tsx'
import { useHost } from '../host.ts'
import { controlsOf } from '../views/controls.ts'

/** Asks for the address of a new image. */
export function Body({ editor }: { editor: Editor }): ReactElement {
  const { labels } = useHost(editor)
  const [src, setSrc] = useState('')
  const [alt, setAlt] = useState('')
  const problem = isTemporary(src)
  const insert = (event: FormEvent) => {
    event.preventDefault()
    event.stopPropagation()
    const { tr, selection } = editor.state
    const pos = placeImage(tr, selection.to, { src: src.trim(), alt: alt.trim() || null })
    controlsOf(editor).show(undefined)
    editor.view.dispatch(
      closeHistory(tr)
        .setSelection(TextSelection.create(tr.doc, pos + 1))
        .scrollIntoView(),
    )
    editor.view.focus()
  }
  return (
    <form className="rme-form" onSubmit={insert}>
      <TextField label={labels.imageAddress} value={src} onChange={setSrc} spellCheck={false} aria-invalid={problem} />
      {problem && (
        <p className="rme-note" role="alert">
          {labels.imageTemporary}
        </p>
      )}
      <TextField label={labels.imageAlt} value={alt} onChange={setAlt} />
      <div className="rme-form-actions">
        <Button type="submit" variant="primary" disabled={!src.trim() || problem}>
          {labels.imageInsert}
        </Button>
      </div>
    </form>
  )
}
