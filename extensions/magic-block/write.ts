import type { Node } from '@tiptap/pm/model'
import { type NodeMapping, reads } from '../../schema/mapping.ts'
import { hiddenAsComment } from './hidden-content.ts'
import { magicTemplate } from './template.ts'
import { keepMagicBlock, writeMagicJson } from './write-json.ts'

/** ReadMe trims the code of a magic block at both ends. */
function trimCode(node: Node): Node {
  if (node.type.name === 'codeTabs') {
    const tabs = node.children.map(trimCode)
    return tabs.every((tab, index) => tab === node.child(index)) ? node : node.type.create(null, tabs)
  }
  const code = node.textContent.trim()
  return code === node.textContent ? node : node.type.create(node.attrs, code ? node.type.schema.text(code) : null)
}

/** Writes JSON while the block's type can express the wrapped node, and unwraps the node once it cannot. */
export const magicBlockMapping: NodeMapping = {
  from: ['magicBlock'],
  hints: ['fields'],
  rawReason: 'invalid-magic-block',
  keep: (node, origin, { save }) => keepMagicBlock(node, origin, save),
  read: reads('magicBlock', (node) => ({ attrs: { type: node.blockType, fields: node.fields } })),
  write: (node, writer) => ({
    type: 'html',
    value: `[block:${node.attrs.type}]\n${writeMagicJson(node, writer)}\n[/block]`,
  }),
  settle(node) {
    const child = node.child(0)
    if (!magicTemplate(node)) return [child, ...hiddenAsComment(node)]
    const trimmed = node.attrs.type === 'code' ? trimCode(child) : child
    return trimmed === child ? node : node.type.create(node.attrs, trimmed)
  },
}
