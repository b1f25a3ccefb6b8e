import type { Editor } from '@tiptap/core'
import type { Anchor } from '../../../ui/float.ts'
import { Listeners } from '../../../util/listeners.ts'
import type { ComponentView } from '../components/component.ts'
import type { View } from './view.ts'

/** The forms and menus that a view can open. */
export type PanelKind =
  | 'callout'
  | 'code'
  | 'language'
  | 'table'
  | 'row'
  | 'column'
  | 'image'
  | 'embed'
  | 'html'
  | 'props'
  | 'variable'
  | 'term'
  | 'emoji'
  | 'definition'
  | 'legacy'
  | 'syntax'

/** An open form or menu. The one that asks for an image's address belongs to no view yet. */
export type Panel = { kind: PanelKind; view: View; anchor?: Anchor } | { kind: 'address'; view?: never; anchor: Anchor }

/** What the views ask React to draw. It does not change on a key in the page's text. */
export class Controls {
  panel: Panel | undefined
  /** The inline node that is selected, which gets a bar. */
  selected: View | undefined
  /** The components that the host draws. */
  readonly hosted = new Set<ComponentView>()
  #version = 0
  #listeners = new Listeners()

  version = (): number => this.#version

  subscribe = this.#listeners.subscribe

  changed = (): void => {
    this.#version++
    this.#listeners.notify()
  }

  /** Opens a panel in place of any other, or closes it. */
  show(panel: Panel | undefined): void {
    this.panel = panel
    this.changed()
  }

  select(view: View | undefined): void {
    if (view === this.selected) return
    this.selected = view
    this.changed()
  }
}

const all = new WeakMap<Editor, Controls>()

/** The controls of an editor. */
export function controlsOf(editor: Editor): Controls {
  let controls = all.get(editor)
  if (!controls) all.set(editor, (controls = new Controls()))
  return controls
}
