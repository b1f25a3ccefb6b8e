import type { StaticHtml } from '../../schema/static-html.ts'
import { labelsOf } from '../labels.ts'
import { body, dirOf } from '../view-helpers/static.ts'

/** Renders a task with its box. */
export const listHtml: StaticHtml = {
  nodes: {
    taskItem(node, content, context) {
      const { checked } = node.attrs
      return [
        'li',
        { class: 'rme-task', dir: dirOf(node), 'data-checked': String(checked) },
        [
          'label',
          {},
          ['input', { type: 'checkbox', disabled: true, checked, 'aria-label': labelsOf(context).taskDone }],
        ],
        body(node, content),
      ]
    },
  },
}
