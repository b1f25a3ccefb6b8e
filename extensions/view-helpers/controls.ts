import type { Node } from '@tiptap/pm/model'
import { Selection } from '@tiptap/pm/state'
import { Ellipsis } from 'lucide'
import type { SyntaxField } from '../../schema/syntax.ts'
import type { ViewHandle } from '../../schema/view.ts'
import { isControlEvent, isShown, uneditable, viewButton, type ViewButtonOptions } from '../../ui/dom.ts'
import { labelsOf } from '../labels.ts'

/** The key that opens the form of the node at the caret. */
export const SETTINGS_KEY = 'Alt-Enter'

/** A button that opens a view's form. */
export function settingsButton(
  view: ViewHandle,
  options: Partial<ViewButtonOptions> = { icon: Ellipsis },
): HTMLButtonElement {
  const button: HTMLButtonElement = viewButton({
    label: labelsOf(view.context).settingsOf(view.name),
    className: 'rme-on-use',
    onClick: () => view.toggleForm(button),
    ...options,
  })
  button.dataset.keys = SETTINGS_KEY
  button.setAttribute('aria-haspopup', 'dialog')
  return button
}

/** Makes a press on an uneditable part of a view bring the caret into that view. */
export function enterOnPress(view: ViewHandle, part: HTMLElement): void {
  part.addEventListener('mousedown', (event) => {
    if (event.button || event.shiftKey || !view.context.editorView.editable || isControlEvent(event, view.dom)) return
    event.preventDefault()
    view.enter()
  })
}

/** Makes a writer's double click on a part of a view open its form. */
export function openOnDoubleClick(view: ViewHandle, part: HTMLElement): void {
  if (!view.context.readOnly)
    part.addEventListener('dblclick', (event) => isControlEvent(event, view.dom) || view.toggleForm())
}

/** Makes the element of an atom in a sentence. A click selects it, and a double click opens its form. */
export function chipElement(view: ViewHandle, className = ''): HTMLElement {
  const dom = uneditable('span', className)
  openOnDoubleClick(view, dom)
  return dom
}

/** Moves the caret out of content that a view has just hidden, where the writer would type unseen. */
export function leaveHidden(view: ViewHandle): void {
  const { editorView } = view.context
  const pos = view.getPos()
  const { tr, doc, selection } = editorView.state
  if (pos === undefined || selection.from <= pos || selection.to >= pos + view.node.nodeSize) return
  const near = [
    selection,
    Selection.findFrom(doc.resolve(pos + 1), 1, true),
    Selection.findFrom(doc.resolve(pos + view.node.nodeSize), 1, true),
    Selection.findFrom(doc.resolve(pos), -1, true),
  ].find((next) => next && isShown(editorView.domAtPos(next.head).node))
  if (!near) editorView.dom.blur()
  else if (near !== selection) editorView.dispatch(tr.setSelection(near))
}

/** The field of an attribute that is ordinary text. Left empty, the attribute has its default. */
export function attributeField(node: Node, name: string, label: string, placeholder?: string): SyntaxField {
  const change = (text: string) => ({ [name]: text.trim() || node.type.spec.attrs?.[name].default })
  return { label, placeholder, prose: true, value: node.attrs[name] ?? '', change }
}
