import type { ReactElement } from 'react'
import { VOID_TAGS } from '../../parser/tag-names.ts'
import type { ViewHandle } from '../../schema/view.ts'
import { Button } from '../../ui/button.tsx'
import { labelsOf } from '../labels.ts'
import { type ComponentDescription, descriptionOf } from './description.ts'
import { NewProp, PropFields } from './prop-fields.tsx'
import { addContent } from './view-parts.ts'

interface Props {
  view: ViewHandle
  /** What is known of the tag, where the host does not describe it. */
  known?: Pick<ComponentDescription, 'props' | 'hasChildren'>
}

/** The props of any component or HTML element. */
export function Body({ view, known }: Props): ReactElement {
  const { node, context } = view
  const labels = labelsOf(context)
  const description = descriptionOf(node.attrs.name, context)
  const described = description?.props ?? known?.props ?? []
  const holdsContent = (description ?? known ?? { hasChildren: !VOID_TAGS.has(node.attrs.name) }).hasChildren
  return (
    <>
      {description?.description && <p className="rme-note">{description.description}</p>}
      <PropFields view={view} described={described} />
      <NewProp view={view} described={described} />
      {node.isBlock && !node.childCount && holdsContent && (
        <Button variant="outline" onClick={() => addContent(view)}>
          {labels.propAddContent}
        </Button>
      )}
    </>
  )
}
