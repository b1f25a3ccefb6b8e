import type { Mark, Node, Schema } from '@tiptap/pm/model'
import { newlineIsSpace } from '../../schema/traits.ts'

/** Text as it stands: a blank line begins a paragraph, and any other line ending is a break. */
export function paragraphsOf(text: string, schema: Schema, marks?: readonly Mark[]): Node[] {
  const lineBreak = schema.nodes[newlineIsSpace(schema) ? 'hardBreak' : 'softBreak']
  return text
    .replace(/\r\n?/g, '\n')
    .split(/\n(?:[ \t]*\n)+/)
    .map((paragraph) => {
      const lines = paragraph.replace(/^\n|\n$/g, '').split('\n')
      const nodes = lines.flatMap((line): Node[] => [lineBreak.create(), ...(line ? [schema.text(line, marks)] : [])])
      return schema.nodes.paragraph.create(null, nodes.slice(1))
    })
}
