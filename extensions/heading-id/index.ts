import type { Heading as HeadingNode } from 'mdast'
import { trimPhrasing } from '../../parser/phrasing.ts'
import { dataAttribute, hasProps } from '../../schema/attributes.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { verbatim } from '../../serializer/handlers/verbatim.ts'
import { Heading } from '../heading/index.ts'

declare module 'unist' {
  interface Data {
    /** The id that a heading has in braces at its end. */
    id?: string
  }
}

const ID = /^[^\s{}]+$/

function takeId(heading: HeadingNode, source: string): void {
  const last = heading.children.at(-1)
  if (last?.type !== 'mdxTextExpression' || !last.value.startsWith('#') || !ID.test(last.value.slice(1))) return
  heading.children = trimPhrasing(heading.children.slice(0, -1), source)
  heading.data = { ...heading.data, id: last.value.slice(1) }
}

const mapping = Heading.config.mdast!

/** Only Docusaurus parses `{#id}`, so that form is written only if the source had it. Other headings get `<h2 id>`. */
const HeadingWithId = Heading.extend({
  addAttributes() {
    return { ...this.parent?.(), idInBraces: { ...dataAttribute('idInBraces', false), keepOnSplit: false } }
  },
  mdast: {
    ...mapping,
    hints: ['idInBraces'],
    read(node) {
      if (node.type !== 'heading' || !node.data?.id) return mapping.read!(node)
      return { attrs: { level: node.depth, props: { id: node.data.id }, idInBraces: true } }
    },
    write(node, writer) {
      const {
        level,
        idInBraces,
        props: { id, ...others },
      } = node.attrs
      if (!idInBraces || typeof id !== 'string' || !ID.test(id) || hasProps(others)) return mapping.write(node, writer)
      const text = writer.inline(node, 'heading')
      return { type: 'heading', depth: level, children: [...text, verbatim(`${text.length ? ' ' : ''}{#${id}}`)] }
    },
  },
})

/** Docusaurus's `## Setup {#setup}`. The id is among the heading's `props`. */
export const headingId: Syntax = {
  name: 'headingId',
  parse: { nodes: { heading: (heading, { source }) => takeId(heading, source) } },
  extensions: [HeadingWithId],
}
