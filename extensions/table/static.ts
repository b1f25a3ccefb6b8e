import type { StaticHtml } from '../../schema/static-html.ts'
import { box } from '../view-helpers/static.ts'
import { columnsOf, isLongTable } from './long-table.ts'

/** Renders a table that scrolls sideways when it is wide. */
export const tableHtml: StaticHtml = {
  nodes: {
    table(node, content) {
      const long = isLongTable(node) ? { class: 'rme-long-table', style: columnsOf(node) } : {}
      return box('div', 'rme-table', [
        'div',
        { class: 'rme-table-scroller', tabindex: 0 },
        ['table', long, ['tbody', {}, ...content]],
      ])
    },
  },
}
