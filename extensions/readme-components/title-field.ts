import type { ViewContext, ViewHandle } from '../../schema/view.ts'
import { element } from '../../ui/dom.ts'
import { isComposing, historyKey } from '../../ui/keys.ts'
import { isShortcut } from '../../ui/shortcut.ts'
import { propOf, propText, withProp } from '../component/props.ts'
import { addContent } from '../component/view-parts.ts'
import { selectBody } from '../keys/select-all.ts'
import { labelsOf } from '../labels.ts'

function onKeyDown(view: ViewHandle, field: HTMLTextAreaElement, event: KeyboardEvent): void {
  if (isComposing(event)) return
  const { editor, editorView } = view.context
  const { key } = event
  const direction = historyKey(event)
  const isAllSelected = !!field.value && field.selectionEnd - field.selectionStart === field.value.length
  if (key === 'Enter' && !view.node.childCount) addContent(view)
  else if (key === 'Enter' || key === 'Escape' || (key === 'Tab' && !event.shiftKey)) view.enter()
  else if (isShortcut(event, 'a') && isAllSelected) {
    editorView.dispatch(editorView.state.tr.setSelection(selectBody(editorView.state.doc)))
    editorView.focus()
  } else if (direction) {
    editor.commands[direction]()
    // Undo may have removed the component, and the field with it.
    if (!field.matches(':focus')) editorView.focus()
  } else return
  event.preventDefault()
}

/** Edits the title of the tab, card or accordion that the caret has just been put in. */
export function editNewTitle({ editorView, viewOf }: ViewContext): void {
  const { $from } = editorView.state.selection
  if ($from.depth > 1) viewOf(editorView.nodeDOM($from.before(-1)))?.editTitle()
}

/** Makes a field whose every key changes a prop, and from which Enter leads into the component's body. */
export function createTitleField(view: ViewHandle, prop = 'title'): HTMLTextAreaElement {
  const labels = labelsOf(view.context)
  const field = Object.assign(element('textarea'), { rows: 1, tabIndex: -1 })
  field.setAttribute('aria-label', labels.partTitle)
  field.addEventListener('keydown', (event) => onKeyDown(view, field, event))
  field.addEventListener('input', () => {
    const title = field.value.replace(/\s*\n\s*/g, ' ')
    view.setAttrs({ props: withProp(view.node.attrs.props, prop, title) }, { typing: true })
  })
  return field
}

/** A component's `title` prop, typed where it is shown. A span lays the text out, under a transparent textarea. */
export function createTitle(view: ViewHandle): { dom: HTMLElement; draw(): void; edit(): void } {
  const text = element('span')
  const field = !view.context.readOnly && createTitleField(view)
  const dom = Object.assign(element('span', 'rme-title', text, field), { dir: 'auto' })
  if (field) {
    text.setAttribute('aria-hidden', 'true')
    field.placeholder = labelsOf(view.context).partUntitled
  }

  function draw(): void {
    const title = (text.textContent = propText(view.node, 'title'))
    if (!field) return
    // Typing would turn an expression into a string, so an expression is edited in the form.
    field.readOnly = typeof propOf(view.node, 'title') === 'object'
    if (field.value !== title) field.value = title
  }

  function edit(): void {
    if (!field) return
    field.focus()
    field.select()
  }
  return { dom, draw, edit }
}
