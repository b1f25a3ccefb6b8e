import { Node } from '@tiptap/core'
import type { Code } from 'mdast'

/** Blocks of code shown as tabs. A group of one is saved, and reopens, as a plain block of code. */
export const CodeTabs = Node.create({
  name: 'codeTabs',
  group: 'block',
  content: 'codeBlock+',
  isolating: true,

  parseHTML: () => [{ tag: 'div[data-type="codeTabs"]' }],
  renderHTML: () => ['div', { 'data-type': 'codeTabs' }, 0],

  mdast: {
    from: ['codeTabs'],
    write: (node, writer) => ({ type: 'codeTabs', children: writer.blocks(node.children) as Code[] }),
    settle: (node) => (node.childCount === 1 ? node.child(0) : node),
  },
})
