import { ChevronRight } from 'lucide'
import type { ViewHandle } from '../../schema/view.ts'
import { element, viewButton } from '../../ui/dom.ts'
import { setCaret } from '../editing/structure.ts'
import { leaveHidden } from '../view-helpers/controls.ts'

/** Makes the element for a tag's content. A self-closed tag has none, since it has no place for the caret. */
export function contentElement({ node }: ViewHandle): HTMLElement | undefined {
  return node.childCount ? element(node.isInline ? 'span' : 'div', 'rme-body') : undefined
}

/** Gives a self-closed block a first paragraph, and puts the caret there. */
export function addContent(view: ViewHandle): void {
  const { paragraph } = view.node.type.schema.nodes
  view.run((chain, pos) => chain.command(({ tr }) => setCaret(tr.insert(pos + 1, paragraph.create()), pos + 2)))
}

interface Fold {
  /** The button that opens and closes it, for the caller to place. */
  button: HTMLElement
  toggle(): void
  open(): void
  isClosed(): boolean
}

/** Lets an element fold. It starts closed, and has `data-open` while it is open. */
export function createFold(view: ViewHandle, dom: HTMLElement): Fold {
  const button = viewButton({ icon: ChevronRight, className: 'rme-fold-toggle', onClick: toggle })
  const isClosed = () => !dom.hasAttribute('data-open')
  const setOpen = (open: boolean) => void (button.ariaExpanded = String(dom.toggleAttribute('data-open', open)))
  if (view.context.readOnly) button.tabIndex = 0
  setOpen(false)

  function toggle(): void {
    setOpen(isClosed())
    if (!view.context.readOnly) leaveHidden(view)
  }
  return { button, toggle, isClosed, open: () => setOpen(true) }
}
