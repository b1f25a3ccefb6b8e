import type { ViewForm } from '../../schema/view.ts'
import { labelsOf } from '../labels.ts'
import { EmojiPicker } from './picker.tsx'

/** Picks another emoji in place of this one. */
export const popup: ViewForm['popup'] = (view) => ({
  content: (
    <EmojiPicker
      host={{ labels: labelsOf(view.context) }}
      onPick={({ name }) => {
        view.closeForm()
        view.setAttrs({ name })
      }}
    />
  ),
})
