import { FileSearch, Image, Shapes } from 'lucide'
import { type ReactElement, useState } from 'react'
import type { ViewContext } from '../../schema/view.ts'
import { Button } from '../../ui/button.tsx'
import { LiveField, type LiveFieldProps } from '../../ui/live-field.tsx'
import { Popover } from '../../ui/popover.tsx'
import { IconPicker, NamedIcon } from '../emoji/icon-picker.tsx'
import { fontAwesomeName } from '../emoji/icon-name.ts'
import { ImagePicker, imagesOnPage } from '../image/picker.tsx'
import { isTemporary } from '../image/place.ts'
import { Upload, uploaderOf } from '../image/upload.ts'
import { labelsOf } from '../labels.ts'
import { PagePicker } from '../link/page-picker.tsx'
import type { PageSearch } from '../link/pages.ts'

/** The kinds of value that have a picker. */
type PickerKind = 'icon' | 'image' | 'page'

const ICONS = { icon: Shapes, image: Image, page: FileSearch }

function hasChoices(kind: PickerKind, context: ViewContext): boolean {
  if (kind === 'page') return !!(context.props as PageSearch).searchPages
  return kind === 'icon' || !!uploaderOf(context.props) || imagesOnPage(context).size > 0
}

interface PickerFieldProps extends LiveFieldProps {
  context: ViewContext
  kind: PickerKind
  /** Called with a picked value, which should be an undo step of its own. @default onChange */
  onPick?(value: string): void
}

/** A field for an icon, an image or a page's address. The value can be typed, or picked with the button beside it. */
export function PickerField({ context, kind, onPick, ...field }: PickerFieldProps): ReactElement {
  const labels = labelsOf(context)
  const { value } = field
  const [anchor, setAnchor] = useState<Element>()
  const [upload, setUpload] = useState<Upload>()
  // A new key makes the field drop text that was typed in it and refused.
  const [picks, setPicks] = useState(0)
  const name = labels.pickValue(field.label)

  const pick = (picked: string) => {
    setAnchor(undefined)
    setPicks((count) => count + 1)
    ;(onPick ?? field.onChange)(picked)
  }
  // The upload goes on if the form is closed, and still sets the value.
  const uploadFile = (file: File) => {
    upload?.abort()
    const next = new Upload({ name: file.name, read: () => file }, context, (address) => {
      setUpload(undefined)
      if (address && !context.editor.isDestroyed) pick(address)
    })
    setAnchor(undefined)
    setUpload(next)
    void next.start()
  }
  const check = (text: string) => (kind === 'image' && isTemporary(text) ? labels.imageTemporary : field.check?.(text))
  const preview = kind === 'icon' && fontAwesomeName(value) && <NamedIcon context={context} icon={value} />

  return (
    <div className="rme-picker-field">
      <LiveField key={picks} {...field} check={check} />
      {hasChoices(kind, context) && (
        <Button
          variant="outline"
          icon={preview ? undefined : ICONS[kind]}
          label={name}
          aria-haspopup="dialog"
          aria-expanded={!!anchor}
          onClick={({ currentTarget }) => setAnchor(anchor ? undefined : currentTarget)}
        >
          {preview}
        </Button>
      )}
      {upload && <div ref={(holder) => void (holder?.contains(upload.dom) || holder?.replaceChildren(upload.dom))} />}
      {anchor && (
        <Popover anchor={anchor} placement="bottom-end" label={name} onClose={() => setAnchor(undefined)}>
          {kind === 'icon' && <IconPicker context={context} value={value} onPick={pick} />}
          {kind === 'image' && <ImagePicker context={context} onPick={pick} onFile={uploadFile} />}
          {kind === 'page' && <PagePicker context={context} onPick={({ href }) => pick(href)} />}
        </Popover>
      )}
    </div>
  )
}
