import { Image } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Images, in the `/` menu. */
export const imageMenu: FeatureMenus = ({ labels, chooseImage }) => ({
  inserts: [
    {
      label: labels.insertImage,
      icon: Image,
      group: labels.insertGroupMedia,
      keywords: 'picture photo screenshot upload figure img',
      run: chooseImage,
    },
  ],
})
