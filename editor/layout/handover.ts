import type { Draft } from '../draft/draft.ts'
import { scrollToPosition } from '../menus/anchors.ts'

interface Panes {
  showsRich: boolean
  showsRaw: boolean
  /** Whether there is a pane to write in, which there is not while CodeMirror alone is wanted and still loading. */
  isReady: boolean
}

/** Carries the focus from one pane to the next when the mode changes, and keeps the caret in view. */
export class Handover {
  #draft: Draft
  #panes?: Panes
  #focus: 'inside' | 'leaving' | 'outside' = 'outside'
  #wantsFocus = false
  /** Until the panes change or are focused, the host's page is left where it is. */
  #mayScroll = false

  constructor(draft: Draft) {
    this.#draft = draft
  }

  onFocus(): void {
    this.#focus = 'inside'
  }

  /** StrictMode takes a new pane out and puts it back at once, which must not count as leaving. */
  onBlur(): void {
    this.#focus = 'leaving'
    queueMicrotask(() => {
      if (this.#focus === 'leaving') this.#focus = 'outside'
    })
  }

  /** Focuses the pane that has the caret, now or when it is there. */
  focus(): void {
    this.#wantsFocus = true
    this.#deliver()
  }

  /** Called when the panes have changed. */
  arrive(panes: Panes): void {
    const before = this.#panes ?? panes
    this.#mayScroll ||= before.showsRich !== panes.showsRich || before.showsRaw !== panes.showsRaw
    this.#panes = panes
    this.resume()
  }

  /** Called when a pane is made. React reports no blur for one that it removes, so the focus still counts as inside. */
  resume(): void {
    this.#wantsFocus ||= this.#focus !== 'outside'
    this.#deliver()
  }

  #deliver(): void {
    const { editor, sourceView } = this.#draft
    if (!editor || !this.#panes?.isReady) return
    if (this.#wantsFocus && sourceView?.isActive) sourceView.focus()
    else if (this.#wantsFocus && !editor.view.hasFocus()) editor.view.focus()
    this.#mayScroll ||= this.#wantsFocus
    this.#wantsFocus = false
    if (!this.#mayScroll) return
    sourceView?.reveal()
    if (this.#panes.showsRich) scrollToPosition(editor, editor.state.selection.head, 'ifHidden')
  }
}
