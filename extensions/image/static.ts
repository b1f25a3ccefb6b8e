import type { StaticHtml } from '../../schema/static-html.ts'
import { flagOf, lengthOf, propOf } from '../component/props.ts'
import { definitionOf } from '../link/by-label.ts'

/** Renders an image, at the size and place that the page gives it. */
export const imageHtml: StaticHtml = {
  nodes: {
    image(node, _, context) {
      const { alt, title, align, border, reference } = node.attrs
      const src = node.attrs.src ?? definitionOf(context, reference)?.href
      const width = lengthOf(node.attrs.width)
      const height = !width && lengthOf(node.attrs.height)?.replace(/.*%/, '')
      const image = {
        loading: 'lazy',
        referrerpolicy: 'no-referrer',
        src: src ? context.imageUrl(src) : undefined,
        alt: alt ?? '',
        title,
        style: !!height && `max-height: ${height}`,
      }
      return [
        'span',
        {
          class: 'rme-image',
          'data-state': !src && 'empty',
          'data-align': ['left', 'center', 'right'].includes(align) && align,
          'data-border': !!border || !!flagOf(propOf(node, 'framed')),
        },
        [
          'span',
          { class: 'rme-image-frame', 'data-sized': !!width, style: width && `width: ${width}` },
          ['img', image],
        ],
      ]
    },
  },
}
