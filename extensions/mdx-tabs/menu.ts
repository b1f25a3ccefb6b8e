import type { Command } from '@tiptap/core'
import { PanelTop } from 'lucide'
import { is, traitsOf } from '../../schema/traits.ts'
import type { FeatureMenus } from '../menu-context.ts'

/** Imports Docusaurus's `Tabs` and `TabItem` at the top of the page, unless the page has those names. */
const importTabs: Command = ({ tr, dispatch }) => {
  const { doc } = tr
  const declared = doc.children.flatMap((node) => (is(node, 'esm') ? (node.textContent.match(/\w+/g) ?? []) : []))
  const lines = ['Tabs', 'TabItem']
    .filter((name) => !declared.includes(name))
    .map((name) => `import ${name} from '@theme/${name}';`)
  if (!dispatch || !lines.length) return true
  const { schema } = doc.type
  const top = traitsOf(doc.firstChild).metadata ? doc.child(0).nodeSize : 0
  tr.insert(top, schema.node('esm', null, schema.text(lines.join('\n'))))
  return true
}

/** Docusaurus's tabs in the `/` menu. A host that describes a `Tabs` of its own has that entry instead. */
export const mdxTabsMenu: FeatureMenus = ({ labels, props: { components = [] } }) => ({
  inserts: components.some(({ name }) => name === 'Tabs')
    ? []
    : [
        {
          label: labels.insertTabs,
          description: 'Docusaurus',
          icon: PanelTop,
          group: labels.insertGroupLayout,
          wraps: true,
          editsTitle: true,
          edit: (chain) => chain.insertComponent({ name: 'Tabs' }).command(importTabs),
        },
      ],
})
