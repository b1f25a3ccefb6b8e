import { createProcessor } from '@mdx-js/mdx'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'

const plain = createProcessor({ remarkPlugins: [remarkFrontmatter, remarkGfm] })
const withDirectives = createProcessor({ remarkPlugins: [remarkFrontmatter, remarkGfm, remarkDirective] })

const processorFor = (dialect) => (dialect === 'mdx' ? withDirectives : plain)

/** Why MDX 3 does not compile a text, or nothing if it does. */
export function rejection(text, dialect = 'readme') {
  try {
    processorFor(dialect).processSync(text)
  } catch (error) {
    return error.message
  }
}

/** MDX's own tree of a text. */
export const mdxTree = (text, dialect = 'readme') => processorFor(dialect).parse(text)

/** The prose and code of an mdast tree, less whitespace. Docusaurus shows a `:word` that it has no use for as text. */
export function textOf(node) {
  if (['text', 'inlineCode', 'code'].includes(node.type)) return node.value.replace(/\s/g, '')
  if (node.type === 'image') return node.alt.replace(/\s/g, '')
  return (node.type === 'textDirective' ? `:${node.name}` : '') + (node.children ?? []).map(textOf).join('')
}
