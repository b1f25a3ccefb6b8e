import { AlignCenter, AlignLeft, AlignRight, Captions, ImageUp, Square } from 'lucide'
import type { ReactElement } from 'react'
import type { ViewForm, ViewHandle } from '../../schema/view.ts'
import { Button } from '../../ui/button.tsx'
import { LiveField } from '../../ui/live-field.tsx'
import { PropFields } from '../component/prop-fields.tsx'
import { lengthOf } from '../component/props.ts'
import { labelsOf } from '../labels.ts'
import { setLook, srcOf } from './editor.ts'
import { isTemporary } from './place.ts'
import { uploaderOf } from './upload.ts'
import { chooseFiles, uploadFiles } from './uploads.ts'

const SIDES = [
  { side: 'left', icon: AlignLeft, label: 'alignLeft' },
  { side: 'center', icon: AlignCenter, label: 'alignCenter' },
  { side: 'right', icon: AlignRight, label: 'alignRight' },
] as const

/** The buttons for an image's alignment, border, caption and file. */
function ImageButtons({ view }: { view: ViewHandle }): ReactElement {
  const { context, node } = view
  const labels = labelsOf(context)
  const { align, border } = node.attrs
  const pos = view.getPos() ?? 0
  const { editor } = context
  const hasCaption = editor.state.doc.resolve(pos).parent.type.name === 'figureImage'
  const replace = () => {
    view.closeForm()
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
          onClick={() => setLook(view, { align: align === side ? null : side })}
        />
      ))}
      <span className="rme-divider" />
      {editor.schema.nodes.figure && (
        <>
          <Button
            icon={Square}
            label={labels.imageBorder}
            pressed={border}
            onClick={() => setLook(view, { border: !border })}
          />
          <Button
            icon={Captions}
            label={labels.imageCaption}
            pressed={hasCaption}
            disabled={!editor.can().toggleCaption(pos)}
            onClick={() => view.run((chain, at) => chain.toggleCaption(at))}
          />
        </>
      )}
      {uploaderOf(context.props) && <Button icon={ImageUp} label={labels.imageReplace} onClick={replace} />}
    </>
  )
}

/** An image's form. */
export function Body({ view }: { view: ViewHandle }): ReactElement {
  const { context, node } = view
  const labels = labelsOf(context)
  const src = srcOf(view)
  return (
    <>
      <LiveField
        label={labels.imageAlt}
        value={node.attrs.alt ?? ''}
        first={!!src}
        onChange={(text) => view.setAttrs({ alt: text.trim() || null }, { typing: true })}
      />
      <LiveField
        label={labels.imageAddress}
        value={src}
        first={!src}
        check={(text) => isTemporary(text) && labels.imageTemporary}
        onChange={(text) => view.setAttrs({ src: text.trim() || null, reference: null }, { typing: true })}
      />
      <div className="rme-field-pair">
        <LiveField
          label={labels.imageTitle}
          value={node.attrs.title ?? ''}
          onChange={(text) => setLook(view, { title: text.trim() || null }, { typing: true })}
        />
        <LiveField
          label={labels.imageWidth}
          value={node.attrs.width ?? ''}
          check={(text) => !!text.trim() && !lengthOf(text) && text.trim() !== 'auto' && labels.imageWidthInvalid}
          onChange={(text) => setLook(view, { width: text.replaceAll(' ', '') || null }, { typing: true })}
        />
      </div>
      <div className="rme-row">
        <ImageButtons view={view} />
      </div>
      <PropFields view={view} />
    </>
  )
}

/** The bar over a selected image asks for alt text while there is none. */
export const bar: ViewForm['bar'] = (view) => ({
  content: <ImageButtons view={view} />,
  editText: !view.node.attrs.alt && srcOf(view) ? labelsOf(view.context).imageAlt : undefined,
})
