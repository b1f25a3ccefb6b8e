import { HorizontalRule as BaseHorizontalRule } from '@tiptap/extension-horizontal-rule'
import { isElement } from '../../parser/props.ts'

/** A rule. An `<hr>` with attributes is a component. */
export const HorizontalRule = BaseHorizontalRule.extend({
  mdast: {
    from: ['thematicBreak', '<hr>'],
    read: (node) => (isElement(node) && node.attributes.length ? undefined : {}),
    write: () => ({ type: 'thematicBreak' }),
  },
})
