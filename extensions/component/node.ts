import { mergeAttributes, Node } from '@tiptap/core'
import type { Node as ProseMirrorNode } from '@tiptap/pm/model'
import { flowElement, isElement, propsOf } from '../../parser/props.ts'
import { BLOCK_TAGS } from '../../parser/tag-names.ts'
import { dataAttributes, TEXT_PROPS } from '../../schema/attributes.ts'
import type { Surroundings } from '../../schema/write-rules.ts'
import { command } from '../editing/edit.ts'
import { insertBlock } from '../editing/insert-block.ts'
import { addChild, type GroupOptions, type NewComponent, newComponent } from './edits.ts'
import type {} from '@tiptap/extensions'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    component: {
      /** Inserts a component. Tabs, Cards and Columns come with two children. */
      insertComponent: (component: NewComponent) => ReturnType
      /** Adds a Tab, Card or Column at the end of the group at `pos` or around the selection. */
      addComponentChild: (pos?: number) => ReturnType
    }
  }
}

const IN_HTML: Surroundings = { before: '', prefix: '', path: ['paragraph'], usesReferences: true }
const IN_PLAIN_HTML: Surroundings = { ...IN_HTML, usesTags: true }

/**
 * ReadMe outputs a one-line HTML element verbatim if it contains no Markdown, and `<summary>` and `<figcaption>` even
 * if they do. Text in them therefore needs HTML's escapes, and in those two HTML's tags.
 */
function firstParagraph({ attrs: { name }, childCount }: ProseMirrorNode): Surroundings | undefined {
  if (childCount > 1 || !BLOCK_TAGS.has(name)) return
  return name === 'summary' || name === 'figcaption' ? IN_PLAIN_HTML : IN_HTML
}

/**
 * Any tag that has no node of its own: `<Tabs>`, a project's component, reusable content, or an HTML container.
 * With no content it is self-closed; with one empty paragraph it is an empty pair of tags.
 */
export const Component = Node.create<GroupOptions>({
  name: 'component',
  group: 'block',
  content: 'block*',
  defining: true,
  isolating: true,
  traits: { element: true },
  // ProseMirror would put a gap cursor between tabs and inside a self-closed tag. `isGap` decides instead.
  allowGapCursor: false,

  addOptions: () => ({ childProps: () => ({}), containers: [] }),

  readerText: TEXT_PROPS,
  addAttributes: () => dataAttributes({ name: 'div', props: {} }),

  parseHTML: () => [{ tag: 'div[data-type="component"]' }],
  renderHTML: ({ HTMLAttributes }) => ['div', mergeAttributes(HTMLAttributes, { 'data-type': 'component' }), 0],

  addCommands() {
    return {
      insertComponent: (component) =>
        command(
          (tr) =>
            /^[A-Za-z][\w-]*$/.test(component.name) &&
            insertBlock(tr, newComponent(this.type, component, this.options)),
        ),
      addComponentChild: (pos) => command((tr) => addChild(tr, this.options, pos)),
    }
  },

  mdast: {
    from: ['mdxJsxFlowElement'],
    inlineForm: 'inlineComponent',
    firstParagraph,
    read(node) {
      if (!isElement(node)) return
      const isEmptyPair = node.children.length === 0 && node.data?.paired
      return {
        attrs: { name: node.name, props: propsOf(node) },
        children: isEmptyPair ? [{ type: 'paragraph', children: [] }] : node.children,
      }
    },
    write: (node, writer) => ({
      ...flowElement(node.attrs.name, node.attrs.props, writer.blocks(node.children)),
      data: { paired: node.childCount > 0 },
    }),
  },
})
