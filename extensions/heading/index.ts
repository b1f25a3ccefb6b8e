import { Heading as BaseHeading } from '@tiptap/extension-heading'
import { flowElement, isElement, propsOf } from '../../parser/props.ts'
import { dataAttribute, hasProps } from '../../schema/attributes.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { blockRule } from '../editing/block-rule.ts'
import { command } from '../editing/edit.ts'
import { setTextType, toggleTextType } from '../editing/turn-into.ts'

/** A heading, written with hashes, or as `<h2 id="…">` when it has props. */
export const Heading = BaseHeading.extend({
  addAttributes() {
    return { ...this.parent?.(), props: { ...dataAttribute('props', {}), keepOnSplit: false } }
  },

  addCommands() {
    const { levels } = this.options
    return {
      setHeading: ({ level }) => command((tr) => levels.includes(level) && setTextType(tr, this.type, { level })),
      toggleHeading: ({ level }) => command((tr) => levels.includes(level) && toggleTextType(tr, this.type, { level })),
    }
  },

  addInputRules() {
    return [blockRule(/(#{1,6}) /, (tr, [, hashes]) => setTextType(tr, this.type, { level: hashes.length }))]
  },

  mdast: {
    from: ['heading', '<h1>', '<h2>', '<h3>', '<h4>', '<h5>', '<h6>'],
    read(node) {
      if (node.type === 'heading') return { attrs: { level: node.depth } }
      if (!isElement(node)) return
      const [first, second] = node.children
      if (second || (first && first.type !== 'paragraph')) return
      return { attrs: { level: Number(node.name[1]), props: propsOf(node) }, children: first?.children ?? [] }
    },
    write(node, writer) {
      const { level, props } = node.attrs
      if (!hasProps(props)) return { type: 'heading', depth: level, children: writer.inline(node, 'heading') }
      return flowElement(`h${level}`, props, [{ type: 'paragraph', children: writer.inline(node, 'element') }])
    },
  },
})

/** Headings. */
export const heading: Syntax = {
  name: 'heading',
  extensions: [Heading],
}
