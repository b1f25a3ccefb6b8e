import type { PropValue } from '../../parser/props.ts'
import type { ViewHandle } from '../../schema/view.ts'
import { element, fill, uneditable, viewButton } from '../../ui/dom.ts'
import { fontAwesomeName } from '../emoji/icon-name.ts'
import { namedIcon } from '../emoji/named-icon.ts'
import { labelsOf } from '../labels.ts'
import { descriptionOf } from './description.ts'
import { propOf } from './props.ts'

/** How many props a card lists, and a chip in a sentence. The form has them all. */
const MOST_SHOWN = { block: 8, inline: 2 }

function valueElement(view: ViewHandle, value: PropValue | undefined): HTMLElement {
  if (!value) return element('i', '', labelsOf(view.context).propUnset)
  if (typeof value !== 'string') return element('code', '', value === true ? 'true' : value.expression.slice(0, 200))
  return element('span', '', !!fontAwesomeName(value) && namedIcon(view.context, value), value.slice(0, 200))
}

/** A component's props, each as a button that opens its field. */
export function createPropList(view: ViewHandle): { dom: HTMLElement; draw(): void } {
  const { context } = view
  const labels = labelsOf(context)
  const { isInline } = view.node
  const dom = uneditable(isInline ? 'span' : 'div', 'rme-props')
  // The buttons are reused, since an open field is anchored to one.
  let buttons = new Map<string, HTMLElement>()

  function buttonFor(name: string | undefined): HTMLElement {
    const button: HTMLElement = viewButton({ onClick: () => view.toggleForm(button, name) })
    button.ariaHasPopup = 'dialog'
    return button
  }

  function draw(): void {
    const described = descriptionOf(view.node.attrs.name, context)?.props ?? []
    const required = described.filter((prop) => prop.required).map(({ name }) => name)
    // A described prop is removed when its field is emptied, but its line has to stay under that field.
    const kept = view.isFormOpen ? Array.from(buttons.keys()) : []
    const names = Array.from(new Set([...kept, ...Object.keys(view.node.attrs.props), ...required]))
    const shown = names.slice(0, MOST_SHOWN[isInline ? 'inline' : 'block'])
    buttons = new Map(shown.map((name) => [name, buttons.get(name) ?? buttonFor(name)]))
    for (const [name, button] of buttons) {
      const label = described.find((prop) => prop.name === name)?.label ?? name
      fill(button, element('b', '', label), ' ', valueElement(view, propOf(view.node, name)))
    }
    const more = names.length > shown.length && buttonFor(undefined)
    if (more) fill(more, element('i', '', labels.propMore(names.length - shown.length)))
    fill(dom, ...buttons.values(), more)
  }
  return { dom, draw }
}
