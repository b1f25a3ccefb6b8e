import type { IconNode } from 'lucide'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, fill, uneditable } from '../../ui/dom.ts'
import { iconElement } from '../../ui/icon.tsx'
import { enterOnPress } from './controls.ts'

/** Makes the element that holds literal text. */
export function sourceText(): HTMLElement {
  return Object.assign(element('pre', 'rme-source-text'), { spellcheck: false, translate: false })
}

interface SourceOptions {
  icon: IconNode
  heading(): string
  button?: HTMLElement
  /** Whether a reader sees nothing of it. */
  isWriterOnly?: boolean
}

/** A block of literal text, under a line that says what it is. */
export function sourceBlock(view: ViewHandle, { icon, heading, button, isWriterOnly }: SourceOptions): ViewParts {
  const contentDOM = sourceText()
  const text = element('span')
  const head = uneditable('div', 'rme-source-head', iconElement(icon), text, button)
  enterOnPress(view, head)
  return {
    dom: element(
      'div',
      isWriterOnly ? 'rme-source rme-writer-only' : 'rme-source',
      !view.context.readOnly && head,
      contentDOM,
    ),
    contentDOM,
    draw: () => fill(text, heading()),
  }
}
