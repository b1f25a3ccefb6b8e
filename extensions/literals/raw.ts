import type { NodeMapping } from '../mapping.ts'
import { literalNode, trimmedOrNothing } from './literal-node.ts'

const mdast: Partial<NodeMapping> = {
  hints: ['reason'],
  read: (node) => ('reason' in node ? { attrs: { reason: node.reason }, text: node.value } : undefined),
}
const raw = { defaults: { reason: null }, settleText: trimmedOrNothing, mdast }

/** Source that could not be understood, and the `reason`. It is saved as it stands. */
export const RawBlock = literalNode({ name: 'rawBlock', type: 'raw', ...raw })

/** Such source in a sentence. */
export const RawInline = literalNode({ name: 'rawInline', type: 'rawInline', group: 'inline', ...raw })
