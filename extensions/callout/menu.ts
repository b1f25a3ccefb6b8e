import { CircleCheck, Info, OctagonAlert, TriangleAlert } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'
import { themeOfIcon } from './themes.ts'

/** A callout of each theme in the `/` menu, and callouts in raw mode. */
export const calloutMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    { label: labels.insertCallout, icon: Info, keywords: 'info note tip admonition', emoji: '📘' },
    { label: labels.insertCalloutOkay, icon: CircleCheck, keywords: 'okay', emoji: '👍' },
    { label: labels.insertCalloutWarn, icon: TriangleAlert, keywords: 'caution', emoji: '🚧' },
    { label: labels.insertCalloutError, icon: OctagonAlert, keywords: 'danger', emoji: '❗️' },
  ].map(({ emoji, ...line }) => ({
    ...line,
    group: labels.insertGroupCallouts,
    wraps: true,
    edit: (chain) =>
      chain.insertBlock({
        type: 'callout',
        attrs: { icon: emoji, theme: themeOfIcon(emoji) },
        content: [{ type: 'heading', attrs: { level: 3 } }],
      }),
  })),
  rawMode: { tokens: { admonitionFence: 'marker' }, nodes: { callout: { folds: true } } },
})
