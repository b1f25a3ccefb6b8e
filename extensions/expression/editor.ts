import { Braces } from 'lucide'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle } from '../../schema/view.ts'
import { labelsOf } from '../labels.ts'
import { sourceBlock } from '../view-helpers/source.ts'

const create = (view: ViewHandle) =>
  sourceBlock(view, { icon: Braces, heading: () => labelsOf(view.context).sourceExpression })

/** Draws an expression that is a block as source. */
export const expressionViews: SyntaxViews = { views: [{ node: 'expression', create }] }
