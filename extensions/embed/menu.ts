import { SquarePlay } from 'lucide'
import { completeAddress, isWebAddress } from '../../ui/address.ts'
import type { FeatureMenus } from '../menu-context.ts'

/** Embeds, in the `/` menu. */
export const embedMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.insertEmbed,
      icon: SquarePlay,
      group: labels.insertGroupMedia,
      keywords: 'video youtube iframe pdf',
      questions: [
        {
          name: 'url',
          label: labels.askAddress,
          placeholder: 'https://',
          check: (answer) => (isWebAddress(answer) ? undefined : labels.askBadAddress),
        },
        { name: 'title', label: labels.askTitle, optional: true },
      ],
      edit: (chain, { url, title }) => chain.insertEmbed({ url: completeAddress(url), title: title || undefined }),
    },
  ],
})
