import type { StaticHtml } from '../../schema/static-html.ts'
import { glossaryOf } from './description.ts'

/** Renders a glossary term, with its definition as the browser's tooltip. */
export const glossaryHtml: StaticHtml = {
  nodes: {
    glossaryTerm({ attrs: { term } }, _, { props }) {
      const entry = glossaryOf(props).find((known) => known.term.toLowerCase() === term.toLowerCase())
      return ['span', { class: 'rme-term', title: entry?.definition }, term]
    },
  },
}
