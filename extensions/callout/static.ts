import type { StaticHtml } from '../../schema/static-html.ts'
import { namedIcon } from '../emoji/static.ts'
import { box, dirOf } from '../view-helpers/static.ts'
import { shownTheme } from './themes.ts'

/** Renders callouts. */
export const calloutHtml: StaticHtml = {
  nodes: {
    callout(node, content) {
      const { icon, theme } = node.attrs
      return [
        'div',
        {
          class: 'rme-callout',
          role: 'note',
          dir: dirOf(node),
          'data-callout-theme': shownTheme(theme),
          'data-iconless': !icon,
        },
        box('span', 'rme-callout-icon', icon && namedIcon(icon)),
        ['div', { class: 'rme-body rme-titled' }, ...content],
      ]
    },
  },
}
