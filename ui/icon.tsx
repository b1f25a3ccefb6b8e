import type { IconNode } from 'lucide'
import { createElement, type ReactElement } from 'react'

const SVG = 'http://www.w3.org/2000/svg'

/** An icon from `lucide`, such as `<Icon icon={Bold} />`. It is hidden from screen readers. */
export function Icon({ icon }: { icon: IconNode }): ReactElement {
  return (
    <svg className="rme-icon" viewBox="0 0 24 24" aria-hidden="true">
      {icon.map(([tag, attributes], key) => createElement(tag, { ...attributes, key }))}
    </svg>
  )
}

/** The same icon for plain DOM. */
export function iconElement(icon: IconNode): SVGElement {
  const draw = (tag: string, attributes: object) => {
    const element = document.createElementNS(SVG, tag)
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value))
    return element
  }
  const svg = draw('svg', { class: 'rme-icon', viewBox: '0 0 24 24', 'aria-hidden': true })
  svg.append(...icon.map(([tag, attributes]) => draw(tag, attributes)))
  return svg
}
