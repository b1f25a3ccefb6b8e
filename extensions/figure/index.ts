import type { Syntax } from '../../schema/syntax.ts'
import { Caption, Figure, FigureImage } from './node.ts'

/** An image with a caption, which is its children or its `caption` prop. */
export const figure: Syntax = {
  name: 'figure',
  parse: { tags: { Image: { contentProp: 'caption' }, img: { contentProp: 'caption' } } },
  extensions: [Figure, FigureImage, Caption],
}
