import type { Node } from '@tiptap/pm/model'
import type { ViewHandle } from '../../schema/view.ts'
import { propOf, propText } from '../component/props.ts'
import { createTitleField } from './title-field.ts'

interface TabTitleOptions {
  /** The positioned element that holds the strip of tabs. */
  head: HTMLElement
  /** The props that can give a tab its title, of which the first that it has counts. */
  titleProps: string[]
  activeTab(): ViewHandle | undefined
}

interface TabTitle {
  /** Keeps the field over the title, and its text as the document has it. */
  draw(): void
  /** Puts the caret at a click, or with none selects the title. It gives `false` for a title that is an expression. */
  edit(click?: MouseEvent): boolean
}

/** The offset in a title that is at a click, if that was on or before a letter. Safari 17 lacks `caretPositionFromPoint`. */
function offsetAt({ firstChild: text }: Element, { clientX, clientY, detail }: MouseEvent): number | undefined {
  if (!(text instanceof Text) || !detail) return
  const range = new Range()
  let offset = 0
  for (const letter of text.data) {
    range.setStart(text, offset)
    range.setEnd(text, offset + letter.length)
    const { left, width, bottom } = range.getBoundingClientRect()
    if (clientY <= bottom && clientX < left + width / 2) return offset
    offset += letter.length
  }
}

/**
 * Lets the open tab's title be typed where it is shown. A tab cannot hold a field, since screen readers take it as one
 * control, so a transparent field lies over it while it is edited.
 */
export function createTabTitle({ head, titleProps, activeTab }: TabTitleOptions): TabTitle {
  let editing: { tab: ViewHandle; field: HTMLTextAreaElement; prop: string } | undefined
  const shownText = () => head.querySelector<HTMLElement>('[aria-selected=true] > .rme-tab-title')

  /** A tab that has only a `value` gets a label, because the site may refer to that value. */
  const propToEdit = (node: Node) =>
    titleProps.find((name) => name !== 'value' && propOf(node, name) !== undefined) ?? titleProps[0]

  function draw(): void {
    const text = shownText()
    if (!editing) return
    const { tab, field, prop } = editing
    if (!text || tab !== activeTab()) return field.blur()
    const title = propText(tab.node, propOf(tab.node, prop) === undefined ? 'value' : prop)
    if (field.value !== title) field.value = title
    const [box, outer] = [text.getBoundingClientRect(), head.getBoundingClientRect()]
    const place = { left: box.left - outer.left, top: box.top - outer.top, width: box.width + 2, height: box.height }
    for (const [name, value] of Object.entries(place)) field.style.setProperty(name, `${value}px`)
  }

  function edit(click?: MouseEvent): boolean {
    const [tab, text] = [activeTab(), shownText()]
    const prop = tab && propToEdit(tab.node)
    if (!tab || !text || !prop || typeof propOf(tab.node, prop) === 'object') return false
    editing?.field.blur()
    const offset = click && offsetAt(text, click)
    const field = createTitleField(tab, prop)
    field.className = 'rme-tab-field'
    field.addEventListener('blur', () => {
      // The window has lost the focus, and the field gets it back with the window.
      if ((field.getRootNode() as Document).activeElement === field) return
      if (editing?.field === field) editing = undefined
      queueMicrotask(() => field.remove())
    })
    editing = { tab, field, prop }
    head.append(field)
    draw()
    field.focus()
    const end = offset ?? field.value.length
    field.setSelectionRange(click ? end : 0, end)
    return true
  }
  return { draw, edit }
}
