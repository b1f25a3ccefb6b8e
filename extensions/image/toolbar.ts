import { Image } from 'lucide'
import { isLiteral } from '../../schema/traits.ts'
import type { FeatureMenus } from '../menu-context.ts'

/** The button that adds an image. */
export const imageToolbar: FeatureMenus = ({ labels, openImageForm }) => ({
  buttons: [
    {
      name: 'insertImage',
      label: labels.insertImage,
      icon: Image,
      group: 'blocks',
      isPossible: ({ state }) => !isLiteral(state.selection.$from.parent),
      run: openImageForm,
    },
  ],
})
