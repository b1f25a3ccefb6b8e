import type { StaticHtml } from '../../schema/static-html.ts'
import { linkTo, writerOnly } from '../view-helpers/static.ts'
import { definitionOf } from './by-label.ts'

/** Renders a link to its definition's address, and from `doc:` to the published path. */
export const linkHtml: StaticHtml = {
  nodes: { definition: writerOnly },
  marks: {
    link({ attrs }, content, context) {
      const { href, title } = definitionOf(context, attrs.reference) ?? attrs
      return ['a', { ...linkTo(context, href ?? '', attrs.target), title }, ...content]
    },
  },
}
