import { TriangleAlert } from 'lucide'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, setAttribute } from '../../ui/dom.ts'
import { labelsOf } from '../labels.ts'
import { sourceBlock } from '../view-helpers/source.ts'
import type { rawLabels } from './labels.ts'

const REASONS = new Map<string, keyof typeof rawLabels>([
  ['unclosed-tag', 'sourceUnclosedTag'],
  ['stray-closing-tag', 'sourceStrayClosingTag'],
  ['unclosed-comment', 'sourceUnclosedComment'],
  ['invalid-json', 'sourceInvalidJson'],
  ['invalid-magic-block', 'sourceInvalidMagicBlock'],
  ['too-deep', 'sourceTooDeep'],
  ['too-many-markers', 'sourceTooManyMarkers'],
  ['too-many-lines', 'sourceTooManyLines'],
])

const reasonOf = ({ context, node }: ViewHandle): string =>
  labelsOf(context)[REASONS.get(node.attrs.reason) ?? 'sourceUnknown']

function createInline(view: ViewHandle): ViewParts {
  const dom = Object.assign(element('span', 'rme-raw-inline'), { spellcheck: false })
  return {
    dom,
    contentDOM: dom,
    draw: () => setAttribute(dom, 'data-tooltip', !view.context.readOnly && reasonOf(view)),
  }
}

/** Draws source that could not be parsed, and says why. */
export const rawViews: SyntaxViews = {
  views: [
    { node: 'rawBlock', create: (view) => sourceBlock(view, { icon: TriangleAlert, heading: () => reasonOf(view) }) },
    { node: 'rawInline', create: createInline },
  ],
}
