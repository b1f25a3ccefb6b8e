import type { StaticHtml } from '../../schema/static-html.ts'
import { isDrawnByHost } from '../component/description.ts'
import { isGroup } from '../editing/structure.ts'
import { tabGroup } from '../readme-components/static.ts'

/** Renders `<Tabs>`. */
export const mdxTabsHtml: StaticHtml = {
  nodes: {
    component: (node, content, context) =>
      isGroup(node) && !isDrawnByHost(node.attrs.name, context)
        ? tabGroup(node, content, context, ['label', 'title', 'value'])
        : undefined,
  },
}
