import { ImageUp } from 'lucide'
import type { ReactElement } from 'react'
import type { ViewContext } from '../../schema/view.ts'
import { Button } from '../../ui/button.tsx'
import { labelsOf } from '../labels.ts'
import { uploaderOf } from './upload.ts'
import { chooseFiles } from './uploads.ts'

const MOST_SHOWN = 24

interface ImagePickerProps {
  context: ViewContext
  onPick(src: string): void
  onFile(file: File): void
}

/** The alt text of each image on the page, by its address. */
export function imagesOnPage(context: ViewContext): Map<string, string | null> {
  return new Map(context.nodesOfType('image').flatMap(({ attrs: { src, alt } }) => (src ? [[src, alt]] : [])))
}

/** Offers a file to upload, and the images that the page has already. Put it in a `Popover` with a label. */
export function ImagePicker({ context, onPick, onFile }: ImagePickerProps): ReactElement {
  const labels = labelsOf(context)
  const images = Array.from(imagesOnPage(context)).slice(0, MOST_SHOWN)
  return (
    <div className="rme-form">
      {uploaderOf(context.props) && (
        <Button variant="outline" icon={ImageUp} onClick={() => chooseFiles(false, ([file]) => onFile(file))}>
          {labels.imageUpload}
        </Button>
      )}
      {images.length > 0 && (
        <div className="rme-field" role="group" aria-label={labels.linkHeadings}>
          <span>{labels.linkHeadings}</span>
          <div className="rme-thumbnails">
            {images.map(([src, alt]) => (
              <Button key={src} variant="outline" label={alt || src} onClick={() => onPick(src)}>
                <img src={context.imageUrl(src)} alt="" loading="lazy" />
              </Button>
            ))}
          </div>
        </div>
      )}
    </div>
  )
}
