import { Globe } from 'lucide'
import type { StaticHtml } from '../../schema/static-html.ts'
import { propText } from '../component/props.ts'
import { labelsOf } from '../labels.ts'
import { webAddress } from '../link/address.ts'
import { icon, linkTo, tile } from '../view-helpers/static.ts'

/** Renders an embed as a link with its picture, and never as a frame. */
export const embedHtml: StaticHtml = {
  nodes: {
    embed(node, _, context) {
      const { url, title } = node.attrs
      const labels = labelsOf(context)
      const address = url?.replace(/^https?:\/\/(?:www\.)?|\/$/g, '')
      const image = propText(node, 'image')
      const src = webAddress(image || propText(node, 'favicon'))?.href
      return tile(
        [
          icon(Globe),
          src && ['img', { src, alt: '', loading: 'lazy', referrerpolicy: 'no-referrer', 'data-cover': !!image }],
        ],
        ['a', linkTo(context, url ?? '', '_blank'), title || address || labels.embedEmpty],
        (title && address) || labels.embedName,
      )
    },
  },
}
