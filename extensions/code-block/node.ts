import { Node } from '@tiptap/core'
// Only the types of its commands: we would replace all its keys, rules and plugins.
import type {} from '@tiptap/extension-code-block'
import { dataAttribute } from '../../schema/attributes.ts'
import { reads } from '../../schema/mapping.ts'
import { blockRule } from '../editing/block-rule.ts'
import { command } from '../editing/edit.ts'
import { setTextType, toggleTextType } from '../editing/turn-into.ts'

/** A block of code. `title` is what follows the language on the fence, which ReadMe shows as the name of its tab. */
export const CodeBlock = Node.create({
  name: 'codeBlock',
  group: 'block',
  content: 'text*',
  marks: '',
  code: true,
  defining: true,

  readerText: ['title'],
  addAttributes: () => ({
    language: {
      default: null,
      rendered: false,
      parseHTML: (pre) => /(?:^|\s)language-(\S+)/.exec(pre.firstElementChild?.getAttribute('class') ?? '')?.[1],
    },
    title: dataAttribute('title', null),
  }),

  parseHTML: () => [{ tag: 'pre', preserveWhitespace: 'full' }],
  renderHTML: ({ node: { attrs }, HTMLAttributes }) => [
    'pre',
    HTMLAttributes,
    ['code', { class: attrs.language ? `language-${attrs.language}` : null }, 0],
  ],

  addCommands() {
    return {
      setCodeBlock: (attributes) => command((tr) => setTextType(tr, this.type, attributes)),
      toggleCodeBlock: (attributes) => command((tr) => toggleTextType(tr, this.type, attributes)),
    }
  },

  addKeyboardShortcuts: () => ({ 'Mod-Alt-c': ({ editor }) => editor.commands.toggleCodeBlock() }),

  // Only a bare fence converts on a space. After a language, a space may begin the title, so that form needs Enter.
  addInputRules() {
    return [blockRule(/``` |~~~ /, (tr) => setTextType(tr, this.type))]
  },

  mdast: {
    from: ['code'],
    isFenced: true,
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
