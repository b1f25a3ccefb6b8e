import { mergeAttributes, Node } from '@tiptap/core'
import { isElement, propsOf, takeText } from '../../parser/props.ts'
import { dataAttributes, hasProps } from '../../schema/attributes.ts'
import { command } from '../editing/edit.ts'
import { insertInline } from '../editing/insert-block.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    variable: {
      /** Inserts a variable. */
      insertVariable: (attributes: { name: string; legacy?: boolean }) => ReturnType
    }
  }
}

/** `{user.name}`, `<Variable name="…" />` or, when `legacy`, `<<name>>`. */
export const Variable = Node.create({
  name: 'variable',
  group: 'inline',
  inline: true,
  atom: true,
  traits: {
    headingText: ({ attrs }) => (attrs.legacy ? attrs.name : `user.${attrs.name}`),
    codeText: ({ attrs: { name, legacy } }) => (legacy || /\W/.test(name) ? `<<${name}>>` : `{user.${name}}`),
  },

  addAttributes: () => dataAttributes({ name: '', legacy: false }),

  parseHTML: () => [{ tag: 'span[data-type="variable"]' }],
  renderHTML: ({ node, HTMLAttributes }) => [
    'span',
    mergeAttributes(HTMLAttributes, { 'data-type': 'variable' }),
    String(node.attrs.name),
  ],
  renderText: ({ node }) => node.attrs.name,

  addCommands() {
    return {
      insertVariable: ({ name, legacy = false }) =>
        command((tr) => !!name.trim() && insertInline(tr, this.type.create({ name: name.trim(), legacy }))),
    }
  },

  mdast: {
    from: ['variable', '<Variable>'],
    hints: ['legacy'],
    read(node) {
      if (node.type === 'variable') return { attrs: { name: node.name, legacy: node.legacy } }
      if (!isElement(node) || node.children.length) return
      const props = propsOf(node)
      const name = takeText(props, 'name')
      return name && !hasProps(props) ? { attrs: { name } } : undefined
    },
    write: ({ attrs }) => ({ type: 'variable', name: attrs.name, legacy: attrs.legacy }),
    settle: (node) => (node.attrs.name ? node : null),
  },
})
