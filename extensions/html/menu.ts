import { CodeXml } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** HTML, in the `/` menu and in raw mode. */
export const htmlMenu: FeatureMenus = ({ labels, has }) => ({
  inserts: [
    {
      label: labels.insertHtml,
      icon: CodeXml,
      group: labels.insertGroupAdvanced,
      keywords: 'markup custom',
      // Where tags are read as components, only `<HTMLBlock>` keeps markup as it is.
      when: () => has('htmlBlock') || !has('component'),
      edit: (chain) => chain.insertBlock({ type: has('htmlBlock') ? 'htmlBlock' : 'html' }),
    },
  ],
  rawMode: { tokens: { htmlFlow: 'tag', htmlText: 'tag' }, nodes: { html: { folds: true } } },
})
