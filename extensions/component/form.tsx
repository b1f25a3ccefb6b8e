import type { KeyboardEvent, ReactElement } from 'react'
import { VOID_TAGS } from '../../parser/tag-names.ts'
import type { ViewForm, ViewHandle } from '../../schema/view.ts'
import { Button } from '../../ui/button.tsx'
import { isComposing } from '../../ui/keys.ts'
import { labelsOf } from '../labels.ts'
import { type ComponentDescription, descriptionOf } from './description.ts'
import { NewProp, PropField, PropFields } from './prop-fields.tsx'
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

/** The field of the one prop that was clicked, by its name. */
export const popup: ViewForm['popup'] = (view, name) => {
  if (name === undefined) return
  const described = descriptionOf(view.node.attrs.name, view.context)?.props?.find((prop) => prop.name === name)
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' || event.defaultPrevented || isComposing(event.nativeEvent)) return
    if (!(event.target instanceof HTMLInputElement)) return
    event.preventDefault()
    if (event.target.ariaInvalid !== 'true') view.closeForm()
  }
  return {
    content: (
      <div className="rme-form" onKeyDown={onKeyDown}>
        <PropField
          view={view}
          prop={described ?? { name }}
          isDescribed={!!described}
          first
          onRemove={() => view.closeForm()}
        />
      </div>
    ),
  }
}
