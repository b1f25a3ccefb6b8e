import { command } from '../editing/edit.ts'
import { setCaret } from '../editing/structure.ts'
import { literalNode } from '../literal-node.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    frontMatter: {
      /** Adds empty front matter to a page that has none, and moves the caret into it. */
      insertFrontMatter: () => ReturnType
    }
  }
}

/** The YAML at the top of a page, as text. */
export const FrontMatter = literalNode({
  name: 'frontMatter',
  type: 'yaml',
  group: null,
  traits: { source: true, metadata: { language: 'yaml' } },
  mdast: { isFenced: true },
}).extend({
  addCommands() {
    return {
      insertFrontMatter: () =>
        command((tr) => tr.doc.child(0).type !== this.type && setCaret(tr.insert(0, this.type.create()), 1)),
    }
  },
})
