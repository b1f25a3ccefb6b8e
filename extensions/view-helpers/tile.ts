import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, uneditable } from '../../ui/dom.ts'
import { enterOnPress, openOnDoubleClick, settingsButton } from './controls.ts'

/** The elements of a tile: a card with a picture, two lines of text and buttons, for something that lives elsewhere. */
export function createTile(view: ViewHandle): ViewParts & Record<'picture' | 'text' | 'actions', HTMLElement> {
  const picture = element('span', 'rme-tile-picture')
  const text = element('span', 'rme-tile-text')
  const actions = element('span', 'rme-tile-actions')
  const settings = !view.context.readOnly && settingsButton(view)
  const head = element('div', 'rme-tile-head', picture, text, settings, actions)
  const dom = uneditable('div', 'rme-tile', head)
  // ProseMirror selects an atom itself, and lets it be dragged.
  if (!view.node.isAtom) enterOnPress(view, head)
  openOnDoubleClick(view, head)
  return { dom, picture, text, actions, anchor: () => settings || dom }
}
