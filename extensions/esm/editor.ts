import { FileCode } from 'lucide'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle } from '../../schema/view.ts'
import { labelsOf } from '../labels.ts'
import { sourceBlock } from '../view-helpers/source.ts'

const create = (view: ViewHandle) =>
  sourceBlock(view, { icon: FileCode, heading: () => labelsOf(view.context).sourceEsm, isWriterOnly: true })

/** Draws imports and exports as source. */
export const esmViews: SyntaxViews = {
  views: [{ node: 'esm', create }],
}
