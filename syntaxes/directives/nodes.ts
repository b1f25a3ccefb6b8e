import { Node } from '@tiptap/core'
import type { Node as ProseMirrorNode } from '@tiptap/pm/model'
import type { Paragraph, Parent, PhrasingContent, RootContent } from 'mdast'
import type { Directives } from 'mdast-util-directive'
import { attributesOf } from '../shared/nodes.ts'

interface DirectiveLabel extends Parent {
  type: 'directiveLabel'
}

declare module 'mdast' {
  interface RootContentMap {
    directiveLabel: DirectiveLabel
  }
}

const addAttributes = () => attributesOf({ name: 'note', attributes: {} })
const readerText = ['attributes.title', 'attributes.alt']
const isLabel = (node: ProseMirrorNode | null): boolean => node?.type.name === 'directiveLabel'
const readAttrs = ({ name, attributes }: Directives) => ({ attrs: { name, attributes: attributes ?? {} } })
const writeAttrs = ({ attrs: { name, attributes } }: ProseMirrorNode) => ({ name, attributes })

/** Escapes what would change where a label ends: unbalanced brackets and a trailing backslash. */
function balanced(label: PhrasingContent[]): PhrasingContent[] {
  return label.map((node) => {
    if (!('value' in node)) return node
    const [open, stray]: number[][] = [[], []]
    for (const { 0: found, index } of node.value.matchAll(/\\.|[[\]\\]/gs)) {
      if (found === '[') open.push(index)
      else if (found === '\\' || (found === ']' && open.pop() === undefined)) stray.push(index)
    }
    const lone = new Set([...open, ...stray])
    return { ...node, value: node.value.replace(/[[\]\\]/g, (found, at) => (lone.has(at) ? `\\${found}` : found)) }
  })
}

/** `:name[label]{attributes}` in a sentence. */
export const TextDirective = Node.create({
  name: 'textDirective',
  group: 'inline',
  inline: true,
  content: 'inline*',
  readerText,
  addAttributes,

  mdast: {
    from: ['textDirective'],
    read: readAttrs,
    write: (node, writer) => ({
      ...writeAttrs(node),
      type: 'textDirective',
      children: balanced(writer.inline(node, 'element')),
    }),
  },
})

/** `::name[label]{attributes}` on a line of its own. */
export const LeafDirective = Node.create({
  name: 'leafDirective',
  group: 'block',
  content: 'inline*',
  defining: true,
  readerText,
  addAttributes,

  mdast: {
    from: ['leafDirective'],
    read: readAttrs,
    write: (node, writer) => ({
      ...writeAttrs(node),
      type: 'leafDirective',
      children: balanced(writer.inline(node, 'heading')),
    }),
  },
})

/** The `[label]` of a container. */
export const Label = Node.create({
  name: 'directiveLabel',
  content: 'inline*',
  defining: true,

  mdast: {
    from: ['directiveLabel'],
    write: (node, writer) => ({ type: 'paragraph', children: writer.inline(node, 'heading') }),
    settle: (node) => (node.content.size ? node : null),
  },
})

const asLabel = (child: RootContent): RootContent =>
  child.type === 'paragraph' && child.data?.directiveLabel ? { ...child, type: 'directiveLabel' } : child

/** `:::name[label]{attributes}`, its blocks, and the closing `:::`. */
export const ContainerDirective = Node.create({
  name: 'containerDirective',
  group: 'block',
  content: 'directiveLabel? block+',
  defining: true,
  readerText,
  addAttributes,

  mdast: {
    from: ['containerDirective'],
    read: (node: Directives) => ({ ...readAttrs(node), children: node.children.map(asLabel) }),
    write(node, writer) {
      const labels = node.children.filter(isLabel)
      const head = labels.map((label): Paragraph => {
        const children = balanced(writer.inline(label, 'heading'))
        return { type: 'paragraph', data: { directiveLabel: true }, children }
      })
      const children = [...head, ...writer.blocks(node.children.slice(labels.length))]
      return { ...writeAttrs(node), type: 'containerDirective', children }
    },
    settle(node) {
      const blocks = node.children.filter((child) => !isLabel(child) || child.content.size)
      const isWhole = blocks.length === node.childCount && !isLabel(node.lastChild) && blocks.length > 0
      return isWhole ? node : node.type.createAndFill(node.attrs, blocks)
    },
  },
})
