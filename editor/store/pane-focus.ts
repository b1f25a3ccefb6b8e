import { scrollToPosition } from '../scrolling.ts'
import type { PageStore } from './page-store.ts'

interface Panes {
  showsRich: boolean
  showsRaw: boolean
  /** Whether there is a pane to write in, which there is not while CodeMirror alone is wanted and still loading. */
  isReady: boolean
}

/** Moves the focus from one pane to the next when the mode changes, and keeps the caret in view. */
export class PaneFocus {
  #store: PageStore
  #panes?: Panes
  #focus: 'inside' | 'leaving' | 'outside' = 'outside'
  #wantsFocus = false
  /** Until the panes change or are focused, the host's page is left where it is. */
  #mayScroll = false

  constructor(store: PageStore) {
    this.#store = store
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

  /** Whether the focus is waiting for a pane to load. */
  get isPending(): boolean {
    return this.#wantsFocus
  }

  /** Focuses the pane that has the caret, now or when it is there. */
  focus(): void {
    this.#wantsFocus = true
    this.#applyFocus()
  }

  /** Called when the panes have changed. */
  onPanesChange(panes: Panes): void {
    const before = this.#panes ?? panes
    this.#mayScroll ||= before.showsRich !== panes.showsRich || before.showsRaw !== panes.showsRaw
    this.#panes = panes
    this.onPaneMount()
  }

  /** Called when a pane is made. React reports no blur for one that it removes, so the focus still counts as inside. */
  onPaneMount(): void {
    this.#wantsFocus ||= this.#focus !== 'outside'
    this.#applyFocus()
  }

  #applyFocus(): void {
    const { editor } = this.#store
    const { rawPane } = this.#store.selection
    if (!editor || !this.#panes?.isReady) return
    if (this.#wantsFocus && rawPane?.isActive) rawPane.focus()
    else if (this.#wantsFocus && !editor.view.hasFocus()) editor.view.focus()
    this.#mayScroll ||= this.#wantsFocus
    this.#wantsFocus = false
    if (!this.#mayScroll) return
    rawPane?.reveal()
    if (this.#panes.showsRich) scrollToPosition(editor, editor.state.selection.head, 'ifHidden')
  }
}
