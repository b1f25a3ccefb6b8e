import { HorizontalRule as BaseHorizontalRule } from '@tiptap/extension-horizontal-rule'
import type { Transaction } from '@tiptap/pm/state'
import { isElement } from '../../parser/props.ts'
import { blockRule } from '../editing/block-rule.ts'
import { command } from '../editing/edit.ts'
import { continueAfter, insertBlock } from '../editing/insert-block.ts'

function insertRule(tr: Transaction): boolean {
  return insertBlock(tr, tr.doc.type.schema.nodes.horizontalRule.create()) && continueAfter(tr)
}

/** A rule. An `<hr>` with attributes is a component. */
export const HorizontalRule = BaseHorizontalRule.extend({
  addCommands: () => ({ setHorizontalRule: () => command(insertRule) }),

  // Three stars or underscores may also begin bold italic text, so they wait for a space.
  addInputRules: () => [blockRule(/---|—-|___ |\*\*\* /, insertRule)],

  mdast: {
    from: ['thematicBreak', '<hr>'],
    read: (node) => (isElement(node) && node.attributes.length ? undefined : {}),
    write: () => ({ type: 'thematicBreak' }),
  },
})
