import type { ViewHandle } from '../../schema/view.ts'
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
  } else if (direction) editor.commands[direction]()
  else return
  event.preventDefault()
}

function createField(view: ViewHandle): HTMLTextAreaElement {
  const labels = labelsOf(view.context)
  const field = Object.assign(element('textarea'), { rows: 1, tabIndex: -1, placeholder: labels.partUntitled })
  field.setAttribute('aria-label', labels.partTitle)
  field.addEventListener('keydown', (event) => onKeyDown(view, field, event))
  field.addEventListener('input', () => {
    const title = field.value.replace(/\s*\n\s*/g, ' ')
    view.setAttrs({ props: withProp(view.node.attrs.props, 'title', title) }, { typing: true })
  })
  return field
}

/** A component's `title` prop, typed where it is shown. A span lays the text out, under a transparent textarea. */
export function createTitle(view: ViewHandle): { dom: HTMLElement; draw(): void } {
  const text = element('span')
  const field = !view.context.readOnly && createField(view)
  const dom = Object.assign(element('span', 'rme-title', text, field), { dir: 'auto' })
  if (field) text.setAttribute('aria-hidden', 'true')

  function draw(): void {
    const title = (text.textContent = propText(view.node, 'title'))
    if (!field) return
    // Typing would turn an expression into a string, so an expression is edited in the form.
    field.readOnly = typeof propOf(view.node, 'title') === 'object'
    if (field.value !== title) field.value = title
  }
  return { dom, draw }
}
