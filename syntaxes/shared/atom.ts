import { mergeAttributes, Node } from '@tiptap/core'
import type { Attrs } from '@tiptap/pm/model'
import type { RootContent } from 'mdast'
import { dataAttributes } from '../../extensions/attributes.ts'

interface AtomOptions {
  /** The name of the node, and its mdast type. */
  name: RootContent['type']
  /** @default 'inline' */
  group?: 'inline' | 'block'
  /** Its attributes, which the mdast node has under the same names. */
  defaults: Attrs
  /** Its Markdown, which is what an editor with no view for it shows. */
  source(attrs: never): string
}

/** Makes a node that has attributes and no content. */
export function atom({ name, group = 'inline', defaults, source }: AtomOptions): Node {
  const tag = group === 'inline' ? 'span' : 'div'
  return Node.create({
    name,
    group,
    inline: group === 'inline',
    atom: true,

    addAttributes: () => dataAttributes(defaults),

    parseHTML: () => [{ tag: `${tag}[data-type="${name}"]` }],
    renderHTML: ({ node, HTMLAttributes }) => [
      tag,
      mergeAttributes(HTMLAttributes, { 'data-type': name }),
      source(node.attrs as never),
    ],
    renderText: ({ node }) => source(node.attrs as never),

    mdast: {
      from: [name],
      // ProseMirror takes only the attributes that the node has.
      read: (node) => ({ attrs: node }),
      write: ({ attrs }) => ({ ...attrs, type: name }) as RootContent,
    },
  })
}
