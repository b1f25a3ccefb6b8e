import { CodeBlock as BaseCodeBlock } from '@tiptap/extension-code-block'
import { dataAttribute } from '../attributes.ts'
import { reads } from '../mapping.ts'

/** A block of code. `title` is what follows the language on the fence, which ReadMe shows as the name of its tab. */
export const CodeBlock = BaseCodeBlock.extend({
  addAttributes() {
    return { ...this.parent?.(), title: dataAttribute('title', null) }
  },

  mdast: {
    from: ['code'],
    read: reads('code', ({ lang, meta, value }) => ({
      attrs: { language: lang || (meta ? 'text' : null), title: meta?.trim() || null },
      text: value,
    })),
    write: (node) => ({ type: 'code', lang: node.attrs.language, meta: node.attrs.title, value: node.textContent }),
    settle(node) {
      const title = node.attrs.title?.trim() || null
      // A fence cannot have a title without a language.
      const language = node.attrs.language || (title && 'text')
      if (title === node.attrs.title && language === node.attrs.language) return node
      return node.type.create({ ...node.attrs, language, title }, node.content)
    },
  },
})
