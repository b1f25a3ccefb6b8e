import type { Editor } from '@tiptap/core'
import { closeHistory } from '@tiptap/pm/history'
import { TextSelection } from '@tiptap/pm/state'
import { AlignCenter, AlignLeft, AlignRight, Captions, ImageUp, Square } from 'lucide'
import { type FormEvent, type ReactElement, useState } from 'react'
import { Button } from '../../../ui/button.tsx'
import { TextField } from '../../../ui/fields.tsx'
import { useHost } from '../../host.ts'
import { chooseFiles } from '../../images/index.ts'
import { isTemporary, placeImage } from '../../images/place-image.ts'
import { uploadFiles } from '../../images/uploads.ts'
import { controlsOf } from '../core/controls.ts'
import { lengthOf } from '../core/props.ts'
import type { ImageView } from '../inline/image.ts'
import { closePanel, runOn } from './actions.ts'
import { AttributeField, LiveField } from './live-field.tsx'
import { PropFields } from './props-form.tsx'

const SIDES = [
  { side: 'left', icon: AlignLeft, label: 'alignLeft' },
  { side: 'center', icon: AlignCenter, label: 'alignCenter' },
  { side: 'right', icon: AlignRight, label: 'alignRight' },
] as const

/** The buttons for an image's alignment, border, caption and file. */
export function ImageButtons({ view }: { view: ImageView }): ReactElement {
  const { labels, node, stage } = view
  const { align, border } = node.attrs
  const pos = view.getPos() ?? 0
  const { editor } = stage
  const hasCaption = editor.state.doc.resolve(pos).parent.type.name === 'figureImage'
  const replace = () => {
    closePanel(view)
    chooseFiles(false, (files) => {
      if (editor.isDestroyed) return
      // The image may have gone while the writer was choosing.
      const at = view.getPos()
      uploadFiles(editor, files, at ?? editor.state.selection.to, at !== undefined)
    })
  }
  return (
    <>
      {SIDES.map(({ side, icon, label }) => (
        <Button
          key={side}
          icon={icon}
          label={labels[label]}
          pressed={align === side}
          onClick={() => view.setLook({ align: align === side ? null : side })}
        />
      ))}
      <span className="rme-divider" />
      {editor.schema.nodes.figure && (
        <>
          <Button
            icon={Square}
            label={labels.imageBorder}
            pressed={border}
            onClick={() => view.setLook({ border: !border })}
          />
          <Button
            icon={Captions}
            label={labels.imageCaption}
            pressed={hasCaption}
            disabled={!editor.can().toggleCaption(pos)}
            onClick={() => runOn(view, (chain, at) => chain.toggleCaption(at))}
          />
        </>
      )}
      {stage.host.props.uploadImage && <Button icon={ImageUp} label={labels.imageReplace} onClick={replace} />}
    </>
  )
}

/** All that can be said of an image. */
export function ImageForm({ view }: { view: ImageView }): ReactElement {
  const { labels, node } = view
  return (
    <>
      <AttributeField view={view} name="alt" label={labels.imageAlt} first={!!view.address} />
      <LiveField
        label={labels.imageAddress}
        value={view.address}
        first={!view.address}
        check={(text) => isTemporary(text) && labels.imageTemporary}
        onChange={(text) => view.setAttrs({ src: text.trim() || null, reference: null }, { typing: true })}
      />
      <div className="rme-field-pair">
        <LiveField
          label={labels.imageTitle}
          value={node.attrs.title ?? ''}
          onChange={(text) => view.setLook({ title: text.trim() || null }, { typing: true })}
        />
        <LiveField
          label={labels.imageWidth}
          value={node.attrs.width ?? ''}
          check={(text) => !!text.trim() && !lengthOf(text) && text.trim() !== 'auto' && labels.imageWidthInvalid}
          onChange={(text) => view.setLook({ width: text.replaceAll(' ', '') || null }, { typing: true })}
        />
      </div>
      <div className="rme-row">
        <ImageButtons view={view} />
      </div>
      <PropFields view={view} />
    </>
  )
}

/** Asks for the address of a new image. */
export function AddressForm({ editor }: { editor: Editor }): ReactElement {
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
