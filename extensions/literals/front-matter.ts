import { literalNode } from './literal-node.ts'

/** The YAML at the top of a page, as text. */
export const FrontMatter = literalNode({ name: 'frontMatter', type: 'yaml', group: null })
