import type { Editor } from '@tiptap/core'
import type { ComponentType } from 'react'
import type { Anchor } from '../../ui/float.ts'
import { Listeners } from '../../util/listeners.ts'
import type { View } from './view.ts'

/** An open form or menu: that of a view, or a dialog for a node that is yet to be inserted. */
export type OpenForm =
  | { view: View; popup?: string; anchor?: Anchor }
  | {
      view?: never
      popup?: never
      anchor: Anchor
      label: string
      load(): Promise<{ Body: ComponentType<{ editor: Editor }> }>
    }

/** What the views ask React to draw. It does not change on a key in the page's text. */
export class Controls {
  form: OpenForm | undefined
  /** The inline node that is selected, which gets a bar. */
  selected: View | undefined
  /** The React content inside views. */
  readonly portals = new Map<View, { holder: HTMLElement; render(): unknown }>()
  #version = 0
  #listeners = new Listeners()

  version = (): number => this.#version

  subscribe = this.#listeners.subscribe

  changed = (): void => {
    this.#version++
    this.#listeners.notify()
  }

  /** Opens a form in place of any other, or closes it. */
  show(form: OpenForm | undefined): void {
    this.form = form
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
