import { HorizontalRule as BaseHorizontalRule } from '@tiptap/extension-horizontal-rule'
import type { Transaction } from '@tiptap/pm/state'
import { isElement } from '../../parser/props.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { blockRule } from '../editing/block-rule.ts'
import { command } from '../editing/edit.ts'
import { continueAfter, insertBlock } from '../editing/insert-block.ts'
import { selectNear } from '../editing/stops.ts'

function insertRule(tr: Transaction): boolean {
  const hasTextAfter = !!tr.selection.$to.nodeAfter?.isInline
  if (!insertBlock(tr, tr.doc.type.schema.nodes.horizontalRule.create())) return false
  return hasTextAfter ? selectNear(tr, tr.selection.to, 1) : continueAfter(tr, tr.selection.from)
}

/** A rule. An `<hr>` with attributes is a component. */
const HorizontalRule = BaseHorizontalRule.extend({
  addCommands: () => ({ setHorizontalRule: () => command(insertRule) }),

  // Three asterisks or underscores may also begin bold italic text, so they convert only after a space.
  addInputRules: () => [blockRule(/---|—-|___ |\*\*\* /, insertRule)],

  mdast: {
    from: ['thematicBreak', '<hr>'],
    read: (node) => (isElement(node) && node.attributes.length ? undefined : {}),
    write: () => ({ type: 'thematicBreak' }),
  },
})

/** Rules. */
export const horizontalRule: Syntax = {
  name: 'horizontalRule',
  extensions: [HorizontalRule],
}
