import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, uneditable, viewButton } from '../../ui/dom.ts'
import { labelsOf } from '../labels.ts'
import { findByLabel } from '../link/by-label.ts'
import { identifierOf } from '../link/label.ts'

/** Footnotes are numbered in the order of their first calls. One that is never called shows its label. */
function numberOf({ context, node }: ViewHandle): string {
  return String(findByLabel(context, 'footnoteReference', node.attrs.label)?.number ?? node.attrs.label)
}

function jumpTo(view: ViewHandle, type: string): void {
  const { editorView, readOnly, viewOf } = view.context
  const id = identifierOf(view.node.attrs.label)
  let other: ViewHandle | undefined
  editorView.state.doc.descendants((node, pos) => {
    if (!other && node.type.name === type && identifierOf(node.attrs.label) === id)
      other = viewOf(editorView.nodeDOM(pos))
    return !other
  })
  if (!other) return view.enter()
  other.enter()
  other.scrollIntoView()
  if (readOnly) other.dom.querySelector('button')?.focus({ preventScroll: true })
}

/** The button that shows a footnote's number, and leads to its other end, which is a node of this type. */
function numberButton(view: ViewHandle, type: string): HTMLButtonElement {
  const button = viewButton({ className: 'rme-footnote-number', onClick: () => jumpTo(view, type) })
  if (view.context.readOnly) button.tabIndex = 0
  view.onDestroy(view.context.watchNodes('footnoteReference', view.redraw))
  return button
}

function createCall(view: ViewHandle): ViewParts {
  const { footnoteName } = labelsOf(view.context)
  const button = numberButton(view, 'footnoteDefinition')
  function draw(): void {
    button.ariaLabel = footnoteName((button.textContent = numberOf(view)))
    if (!view.context.readOnly) button.dataset.tooltip = footnoteName(view.node.attrs.label)
  }
  return { dom: uneditable('sup', 'rme-footnote-call', button), draw }
}

function createNote(view: ViewHandle): ViewParts {
  const contentDOM = element('div', 'rme-body')
  const button = numberButton(view, 'footnoteReference')
  function draw(): void {
    button.textContent = numberOf(view)
    button.ariaLabel = button.dataset.tooltip = labelsOf(view.context).footnoteBack(numberOf(view))
  }
  return { dom: element('div', 'rme-footnote', button, contentDOM), contentDOM, draw, followsText: true }
}

/** Draws footnotes and their calls. */
export const footnoteViews: SyntaxViews = {
  views: [
    { node: 'footnoteReference', create: createCall },
    { node: 'footnoteDefinition', create: createNote },
  ],
}
