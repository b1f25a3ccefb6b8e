import { frontmatterFromMarkdown } from 'mdast-util-frontmatter'
import { frontmatter } from 'micromark-extension-frontmatter'
import { matchAt } from '../../parser/lines.ts'
import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { FrontMatter } from './node.ts'

/** The offset after the front matter that a text starts with, if it does. */
function frontMatterEnd(text: string): number | undefined {
  const opener = /^\uFEFF?---[ \t]*(?=[\r\n])/.exec(text)
  const closer = opener && matchAt(/(?<=[\r\n])---[ \t]*(?![^\r\n])/g, text, opener[0].length)
  return closer ? closer.index + closer[0].length : undefined
}

/** YAML between two `---` lines at the start of a page. */
export const frontMatter: Syntax = {
  name: 'frontMatter',
  fromMarkdown: frontmatterFromMarkdown(),
  parse: {
    preamble: { opener: '---', end: frontMatterEnd, micromark: frontmatter() },
    kinds: { yaml: { isClosed: true } },
  },
  extensions: [FrontMatter],
  toMarkdown: writers({ yaml: ({ value }) => `---\n${value && `${value}\n`}---` }),
}
