import type { Node } from '@tiptap/pm/model'
import { Pin, WandSparkles } from 'lucide'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewAction, ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, fill, uneditable, viewButton } from '../../ui/dom.ts'
import { iconElement } from '../../ui/icon.tsx'
import { labelsOf } from '../labels.ts'
import { enterOnPress } from '../view-helpers/controls.ts'

const isPinned = (node: Node): boolean => node.attrs.fields?.sidebar === true

/** Converts a magic block to today's syntax. */
export function convertAction(view: ViewHandle): ViewAction {
  const labels = labelsOf(view.context)
  const label = isPinned(view.node) ? labels.legacyConvertUnpins : labels.legacyConvertHint
  return { label, icon: WandSparkles, run: () => view.run((chain, pos) => chain.convertMagicBlock(pos)) }
}

function create(view: ViewHandle): ViewParts {
  const { editor, readOnly } = view.context
  const labels = labelsOf(view.context)
  const contentDOM = element('div', 'rme-body')
  const badge = uneditable('div', 'rme-legacy-badge')
  const dom = element('div', 'rme-legacy', !readOnly && badge, contentDOM)
  enterOnPress(view, badge)

  function draw(): void {
    dom.dataset.legacyType = view.node.attrs.type
    if (readOnly) return
    const name = element('span', 'rme-legacy-name', labels.legacyBadge)
    name.dataset.tooltip = labels.legacyHint
    const pin = element('span', '', iconElement(Pin), labels.legacyPinned)
    pin.dataset.tooltip = labels.legacyPinnedHint
    const onClick = () => editor.chain().convertMagicBlock(view.getPos()).focus(null, { scrollIntoView: false }).run()
    const convert = viewButton({ text: labels.legacyConvert, className: 'rme-on-use', onClick })
    convert.dataset.tooltip = convertAction(view).label
    fill(badge, convert, name, isPinned(view.node) && pin)
  }
  return { dom, contentDOM, draw, anchor: () => badge, innerAction: () => convertAction(view) }
}

/** Draws a magic block as the block that it means, with a badge while it is in use. */
export const magicBlockViews: SyntaxViews = {
  views: [
    {
      node: 'magicBlock',
      label: ({ context }) => labelsOf(context).legacyBadge,
      create,
      form: () => import('./form.tsx'),
    },
  ],
}
