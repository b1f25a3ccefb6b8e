import type { NodeHtml, StaticHtml } from '../../schema/static-html.ts'
import { flagOf, propOf } from '../component/props.ts'
import { box, writerOnly } from '../view-helpers/static.ts'

/** Markup cannot be cleaned without a DOM, so it leaves an empty box. With `safeMode` it is shown as code. */
const markup: NodeHtml = (node, content) =>
  flagOf(propOf(node, 'safeMode'))
    ? [
        'div',
        { class: 'rme-html', 'data-as-code': true },
        ['pre', { class: 'rme-source-text', tabindex: 0 }, ...content],
      ]
    : box('div', 'rme-html')

/** Renders blocks of HTML. */
export const htmlHtml: StaticHtml = { nodes: { html: markup, htmlBlock: markup, inlineHtml: writerOnly } }
