import { Link, Link2 } from 'lucide'
import { completeAddress, runsScript } from '../../ui/address.ts'
import type { FeatureMenus } from '../menu-context.ts'

/** Links and link definitions, in the `/` menu. */
export const linkMenu: FeatureMenus = ({ labels, openLinkForm }) => ({
  inserts: [
    { label: labels.link, icon: Link, group: labels.insertGroupInline, keywords: 'url anchor', run: openLinkForm },
    {
      label: labels.insertDefinition,
      icon: Link2,
      group: labels.insertGroupAdvanced,
      keywords: 'reference',
      questions: [
        {
          name: 'label',
          label: labels.askLabel,
          check: (answer) => (/^\^|[[\]\\]/.test(answer) ? labels.askBadLabel : undefined),
        },
        {
          name: 'href',
          label: labels.askAddress,
          check: (answer) => (runsScript(answer) ? labels.linkUnsafe : undefined),
        },
      ],
      edit: (chain, { label, href }) =>
        chain.insertBlock({ type: 'definition', attrs: { label, href: completeAddress(href) } }),
    },
  ],
})
