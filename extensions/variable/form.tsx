import type { ViewForm } from '../../schema/view.ts'
import { labelsOf } from '../labels.ts'
import { ValuePicker } from '../view-helpers/value-picker.tsx'
import { variablesOf } from './description.ts'

/** Picks the name of a variable. */
export const popup: ViewForm['popup'] = (view) => ({
  content: (
    <ValuePicker
      view={view}
      label={labelsOf(view.context).chipVariableSearch}
      choices={variablesOf(view.context.props).map(({ name, value }) => ({
        value: name,
        label: name,
        description: value,
      }))}
      current={view.node.attrs.name}
      allows={(typed) => !/[<>]/.test(typed)}
      onPick={(name) => view.setAttrs({ name })}
    />
  ),
})
