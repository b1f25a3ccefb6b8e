import { Node } from '@tiptap/core'
import { HardBreak as BaseHardBreak } from '@tiptap/extension-hard-break'
import { isElement } from '../../parser/props.ts'
import type { Dialect } from '../../parser/nodes.ts'

/** A break that is asked for: `<br>`, or a newline after two spaces or a backslash. */
export const HardBreak = BaseHardBreak.extend({
  mdast: {
    from: ['break', '<br>'],
    read: (node) => (isElement(node) && node.attributes.length ? undefined : {}),
    write: () => ({ type: 'break' }),
  },
})

/** A plain newline in a paragraph: a visible break in `readme`, and a space in `gfm`. */
export const SoftBreak = Node.create<{ dialect: Dialect }>({
  name: 'softBreak',
  group: 'inline',
  inline: true,
  selectable: false,

  addOptions: () => ({ dialect: 'readme' }),

  parseHTML: () => [{ tag: '[data-type="softBreak"]', priority: 60 }],
  renderHTML() {
    const attributes = { 'data-type': 'softBreak' }
    return this.options.dialect === 'readme' ? ['br', attributes] : ['span', attributes, ' ']
  },
  renderText: () => '\n',

  mdast: { from: [], write: () => ({ type: 'text', value: '\n' }) },
})
