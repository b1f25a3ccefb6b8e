import type { StaticHtml } from '../../schema/static-html.ts'
import { textWithValues, valueOf } from './values.ts'

/** Renders a variable as its value, in inline code too. */
export const variableHtml: StaticHtml = {
  nodes: { variable: ({ attrs: { name } }, _, context) => ['span', {}, valueOf(name, context) ?? name.toUpperCase()] },
  marks: {
    code: (_, content, context) => [
      'code',
      {},
      ...content.map((part) => (typeof part === 'string' ? textWithValues(part, context) : part)),
    ],
  },
}
