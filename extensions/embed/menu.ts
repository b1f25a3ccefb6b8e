import type { ChainedCommands } from '@tiptap/core'
import { SquarePlay } from 'lucide'
import { completeAddress, isWebAddress } from '../../ui/address.ts'
import type { FeatureMenus } from '../menu-context.ts'
import { videoFrame } from './video.ts'

/** Inserts an embed. ReadMe shows one as a link unless it asks for a frame, so that of a video does. */
function insert(chain: ChainedCommands, address: string, title: string | undefined): ChainedCommands {
  const url = videoFrame(address)
  if (!url) return chain.insertEmbed({ url: address, title })
  const props = { iframe: 'true', width: '100%', height: '420px' }
  return chain.insertBlock({ type: 'embed', attrs: { url, title: title ?? null, props } })
}

/** Embeds, in the `/` menu and after a video's address is pasted. */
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
      edit: (chain, { url, title }) => insert(chain, completeAddress(url), title || undefined),
    },
  ],
  pasteChoices: (address, title) =>
    videoFrame(completeAddress(address))
      ? [
          {
            label: labels.insertEmbed,
            icon: SquarePlay,
            edit: (chain) => insert(chain, completeAddress(address), title),
          },
        ]
      : [],
})
