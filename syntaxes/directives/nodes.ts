import { Extension, mergeAttributes, Node, type NodeConfig } from '@tiptap/core'
import { Plugin, type Transaction } from '@tiptap/pm/state'
import type { Paragraph, Parent, PhrasingContent, RootContent } from 'mdast'
import type { Directives } from 'mdast-util-directive'
import { dataAttributes } from '../../extensions/attributes.ts'
import { key } from '../../extensions/editing/edit.ts'
import { continueAfter } from '../../extensions/editing/insert-block.ts'
import { backspaceKeys } from '../../extensions/editing/key-names.ts'
import { caretAtEdge, caretOf, is, setCaret, unwrap } from '../../extensions/editing/structure.ts'
import { isEmptyParagraph, reads } from '../../extensions/mapping.ts'
import { readAttributes } from './attributes.ts'

interface DirectiveLabel extends Parent {
  type: 'directiveLabel'
}

declare module 'mdast' {
  interface RootContentMap {
    directiveLabel: DirectiveLabel
  }
}

function html(name: string, tag: string): Pick<NodeConfig, 'name' | 'parseHTML' | 'renderHTML'> {
  return {
    name,
    parseHTML: () => [{ tag: `${tag}[data-type="${name}"]` }],
    renderHTML: ({ HTMLAttributes }) => [tag, mergeAttributes(HTMLAttributes, { 'data-type': name }), 0],
  }
}

const addAttributes = () => dataAttributes({ name: 'note', attributes: {} })
const attrsOf = ({ name, attributes }: Directives) => ({ attrs: { name, attributes: attributes ?? {} } })

/** Escapes the brackets of a written label that have no other half, and so would end it. */
function balanced(label: PhrasingContent[]): PhrasingContent[] {
  return label.map((node) => {
    if (!('value' in node)) return node
    const [open, stray]: number[][] = [[], []]
    for (const { 0: found, index } of node.value.matchAll(/\\.|[[\]]/gs)) {
      if (found === '[') open.push(index)
      else if (found === ']' && open.pop() === undefined) stray.push(index)
    }
    const lone = new Set([...open, ...stray])
    return { ...node, value: node.value.replace(/[[\]]/g, (bracket, at) => (lone.has(at) ? `\\${bracket}` : bracket)) }
  })
}

/** `:name[label]{attributes}` in a sentence. */
export const TextDirective = Node.create({
  ...html('textDirective', 'span'),
  group: 'inline',
  inline: true,
  content: 'inline*',
  addAttributes,

  mdast: {
    from: ['textDirective'],
    read: reads('textDirective', attrsOf),
    write: (node, writer) => ({
      type: 'textDirective',
      ...(node.attrs as Pick<Directives, 'name'>),
      children: balanced(writer.inline(node, 'element')),
    }),
  },
})

/** Typing a label's `]` has made the node before its attributes come, so the closing brace adds them to it. */
export const AttributeTyping = Extension.create({
  name: 'directiveTyping',
  // Before typed Markdown is read.
  priority: 200,
  addProseMirrorPlugins: () => [
    new Plugin({
      props: {
        handleTextInput({ state, dispatch, composing }, from, to, text) {
          const typed = (text === '}' && !composing && state.doc.resolve(from).nodeBefore?.text) || ''
          const start = from - typed.length
          const node = typed.startsWith('{') ? state.doc.resolve(start).nodeBefore : null
          const added = node?.type.name === 'textDirective' && readAttributes(typed.slice(1))
          if (!added) return false
          const attributes = { ...node.attrs.attributes, ...added }
          dispatch(state.tr.delete(start, to).setNodeAttribute(start - node.nodeSize, 'attributes', attributes))
          return true
        },
      },
    }),
  ],
})

/** `::name[label]{attributes}` on a line of its own. */
export const LeafDirective = Node.create({
  ...html('leafDirective', 'div'),
  group: 'block',
  content: 'inline*',
  defining: true,
  addAttributes,

  mdast: {
    from: ['leafDirective'],
    read: reads('leafDirective', attrsOf),
    write: (node, writer) => ({
      type: 'leafDirective',
      ...(node.attrs as Pick<Directives, 'name'>),
      children: balanced(writer.inline(node, 'heading')),
    }),
  },
})

/** Enter goes from the label to the body, and takes along what follows the caret. */
function leaveLabel(tr: Transaction): boolean {
  const $caret = caretOf(tr.selection)
  if (!$caret || !is($caret.parent, 'directiveLabel')) return false
  const hasEmptyBody = $caret.pos === $caret.end() && isEmptyParagraph($caret.node(-1).maybeChild(1))
  if (!hasEmptyBody) tr.split($caret.pos, 1, [{ type: tr.doc.type.schema.nodes.paragraph }])
  return setCaret(tr, $caret.pos + 2)
}

/** Backspace at a container's start makes its label a paragraph, or else takes the container off. */
function unwrapAtStart(tr: Transaction): boolean {
  const $caret = caretAtEdge(tr.selection, -1)
  if (!$caret || !is($caret.node(-1), 'containerDirective') || $caret.index(-1)) return false
  if (!is($caret.parent, 'directiveLabel')) return unwrap(tr, { node: $caret.node(-1), pos: $caret.before(-1) })
  return !!tr.setNodeMarkup($caret.before(), tr.doc.type.schema.nodes.paragraph)
}

/** The `[label]` of a container. */
export const Label = Node.create({
  ...html('directiveLabel', 'div'),
  content: 'inline*',
  defining: true,

  addKeyboardShortcuts: () => ({ Enter: key(leaveLabel) }),

  mdast: {
    from: ['directiveLabel'],
    write: (node, writer) => ({ type: 'paragraph', children: writer.inline(node, 'heading') }),
    settle: (node) => (node.content.size ? node : null),
  },
})

/** A directive that Enter makes of a typed line has its label already, so the caret goes on from there. */
const pastTypedLabel = (): Plugin =>
  new Plugin({
    appendTransaction(transactions, before, { selection, tr }) {
      const [$typed, $caret] = [caretAtEdge(before.selection, 1), caretAtEdge(selection, -1)]
      const wasLine = is($typed?.parent, 'paragraph') && /::\S+\[/.test($typed?.nodeBefore?.text ?? '')
      if (!wasLine || !$caret?.parent.content.size || !transactions.some(({ docChanged }) => docChanged)) return
      if (is($caret.parent, 'directiveLabel')) setCaret(tr, $caret.end() + 2)
      else if (is($caret.parent, 'leafDirective')) continueAfter(tr, $caret.before())
      return tr.selectionSet ? tr : undefined
    },
  })

const asLabel = (child: RootContent): RootContent =>
  child.type === 'paragraph' && child.data?.directiveLabel ? { ...child, type: 'directiveLabel' } : child

/** `:::name[label]{attributes}`, its blocks, and the closing `:::`. */
export const ContainerDirective = Node.create({
  ...html('containerDirective', 'div'),
  group: 'block',
  content: 'directiveLabel? block+',
  defining: true,
  addAttributes,

  addKeyboardShortcuts: () => backspaceKeys(key(unwrapAtStart)),
  addProseMirrorPlugins: () => [pastTypedLabel()],

  mdast: {
    from: ['containerDirective'],
    read: reads('containerDirective', (node) => ({ ...attrsOf(node), children: node.children.map(asLabel) })),
    write(node, writer) {
      const labels = node.children.filter((child) => is(child, 'directiveLabel'))
      const head = labels.map((label): Paragraph => {
        const children = balanced(writer.inline(label, 'heading'))
        return { type: 'paragraph', data: { directiveLabel: true }, children }
      })
      const children = [...head, ...writer.blocks(node.children.slice(labels.length))]
      return { type: 'containerDirective', ...(node.attrs as Pick<Directives, 'name'>), children }
    },
    settle(node) {
      const blocks = node.children.filter((child) => !is(child, 'directiveLabel') || child.content.size)
      const isWhole = blocks.length === node.childCount && !is(node.lastChild, 'directiveLabel') && blocks.length > 0
      return isWhole ? node : node.type.createAndFill(node.attrs, blocks)
    },
  },
})
