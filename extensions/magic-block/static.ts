import type { StaticHtml } from '../../schema/static-html.ts'
import { body } from '../view-helpers/static.ts'

/** Renders a magic block as the block that it means. */
export const magicBlockHtml: StaticHtml = {
  nodes: {
    magicBlock: (node, content) => [
      'div',
      { class: 'rme-legacy', 'data-legacy-type': node.attrs.type },
      body(node, content),
    ],
  },
}
