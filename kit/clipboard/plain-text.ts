import { Fragment, type Node, type ResolvedPos, Slice } from '@tiptap/pm/model'

/** Text as it stands, in the marks of its place: a blank line begins a paragraph, and any other line ending is a break. */
export function plainSlice(text: string, $context: ResolvedPos): Slice {
  const { schema } = $context.doc.type
  const marks = $context.marks()
  // Only ReadMe shows a plain newline as a break, and only its schema has components.
  const lineBreak = schema.nodes[schema.nodes.component ? 'softBreak' : 'hardBreak']
  const paragraphs = text
    .replace(/\r\n?/g, '\n')
    .split(/\n(?:[ \t]*\n)+/)
    .map((paragraph) => {
      const lines = paragraph.replace(/^\n|\n$/g, '').split('\n')
      const nodes = lines.flatMap((line): Node[] => [lineBreak.create(), ...(line ? [schema.text(line, marks)] : [])])
      return schema.nodes.paragraph.create(null, nodes.slice(1))
    })
  return new Slice(Fragment.from(paragraphs), 1, 1)
}
