import { mergeAttributes, Node } from '@tiptap/core'
import { isElement, propsOf, takeText, textElement } from '../../parser/props.ts'
import { dataAttributes, hasProps } from '../../schema/attributes.ts'
import { command } from '../editing/edit.ts'
import { insertInline } from '../editing/insert-block.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    glossaryTerm: {
      /** Inserts a term of the glossary. */
      insertGlossaryTerm: (attributes: { term: string; legacy?: boolean }) => ReturnType
    }
  }
}

/** `<Glossary>term</Glossary>` or, when `legacy`, `<<glossary:term>>`. */
export const GlossaryTerm = Node.create({
  name: 'glossaryTerm',
  group: 'inline',
  inline: true,
  atom: true,
  traits: { headingText: ({ attrs }) => attrs.term },

  readerText: ['term'],
  addAttributes: () => dataAttributes({ term: '', legacy: false }),

  parseHTML: () => [{ tag: 'span[data-type="glossaryTerm"]' }],
  renderHTML: ({ node, HTMLAttributes }) => [
    'span',
    mergeAttributes(HTMLAttributes, { 'data-type': 'glossaryTerm' }),
    String(node.attrs.term),
  ],
  renderText: ({ node }) => node.attrs.term,

  addCommands() {
    return {
      insertGlossaryTerm: ({ term, legacy = false }) =>
        command((tr) => !!term.trim() && insertInline(tr, this.type.create({ term: term.trim(), legacy }))),
    }
  },

  mdast: {
    from: ['glossaryTerm', '<Glossary>'],
    hints: ['legacy'],
    read(node) {
      if (node.type === 'glossaryTerm') return { attrs: { term: node.term, legacy: true } }
      if (!isElement(node)) return
      const props = propsOf(node)
      const [text, more] = node.children
      const term = text ? text.type === 'text' && !more && text.value : takeText(props, 'term')
      return term && !hasProps(props) ? { attrs: { term } } : undefined
    },
    write({ attrs: { term, legacy } }) {
      if (legacy && !/[<>\r\n|]|^\s|\s$/.test(term)) return { type: 'glossaryTerm', term }
      return textElement('Glossary', {}, [{ type: 'text', value: term }])
    },
    settle: (node) => (node.attrs.term ? node : null),
  },
})
