import { Image, ImagePlus } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Images, in the `/` menu. */
export const imageMenu: FeatureMenus = ({ labels, props, chooseImage, openImageForm }) => ({
  inserts: [
    {
      label: labels.insertImage,
      icon: Image,
      group: labels.insertGroupMedia,
      keywords: 'picture photo screenshot upload figure img',
      run: chooseImage,
    },
    {
      label: labels.insertImageAddress,
      icon: ImagePlus,
      group: labels.insertGroupMedia,
      keywords: 'picture url link img',
      // Without an upload, the entry above asks for an address.
      when: () => !!props.uploadImage,
      run: openImageForm,
    },
  ],
})
