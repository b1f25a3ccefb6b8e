import type { ViewForm } from '../../schema/view.ts'
import { ValuePicker } from '../view-helpers/value-picker.tsx'
import { glossaryOf } from './description.ts'

/** Picks a term of the glossary. */
export const popup: ViewForm['popup'] = (view) => ({
  content: (
    <ValuePicker
      view={view}
      label={view.name}
      choices={glossaryOf(view.context.props).map(({ term, definition }) => ({
        value: term,
        label: term,
        description: definition,
      }))}
      current={view.node.attrs.term}
      allows={() => true}
      onPick={(term) => view.setAttrs({ term })}
    />
  ),
})
