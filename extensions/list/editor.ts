import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, uneditable } from '../../ui/dom.ts'
import { labelsOf } from '../labels.ts'

function create(view: ViewHandle): ViewParts {
  const { context } = view
  const contentDOM = element('div', 'rme-body')
  const box = Object.assign(element('input'), { type: 'checkbox', tabIndex: -1, disabled: context.readOnly })
  const dom = element('li', 'rme-task', uneditable('label', '', box), contentDOM)
  box.ariaLabel = labelsOf(context).taskDone
  box.addEventListener('mousedown', (event) => event.preventDefault())
  box.addEventListener('click', (event) => {
    view.setAttrs({ checked: box.checked })
    view.redraw()
    // With the focus in the page, Mod-Z undoes the tick. On a phone, focusing would only bring up the keyboard.
    if (!context.editorView.hasFocus() && (event as PointerEvent).pointerType !== 'touch') view.enter()
  })

  function draw(): void {
    box.checked = view.node.attrs.checked
    dom.dataset.checked = String(box.checked)
  }
  return { dom, contentDOM, draw, followsText: true }
}

/** Draws a task with a box to tick. */
export const listViews: SyntaxViews = { views: [{ node: 'taskItem', create }] }
