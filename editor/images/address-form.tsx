import type { Editor } from '@tiptap/core'
import { closeHistory } from '@tiptap/pm/history'
import { TextSelection } from '@tiptap/pm/state'
import { ImageUp } from 'lucide'
import { type FormEvent, type ReactElement, useState } from 'react'
import { isTemporary, placeImage } from '../../extensions/image/place.ts'
import { uploadChosen } from '../../extensions/image/uploads.ts'
import { Button } from '../../ui/button.tsx'
import { TextField } from '../../ui/fields.tsx'
import { useHost } from '../host.ts'
import { controlsOf } from '../views/controls.ts'

/** Asks for the address of a new image, or for a file if the host can store one. */
export function Body({ editor }: { editor: Editor }): ReactElement {
  const { labels, props } = useHost(editor)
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
  const upload = () => {
    controlsOf(editor).show(undefined)
    editor.view.focus()
    uploadChosen(editor)
  }
  return (
    <form className="rme-form" onSubmit={insert}>
      {props.uploadImage && (
        <Button variant="outline" icon={ImageUp} onClick={upload}>
          {labels.imageUpload}
        </Button>
      )}
      <TextField
        label={labels.imageAddress}
        value={src}
        onChange={setSrc}
        spellCheck={false}
        aria-invalid={problem}
        data-autofocus
      />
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
