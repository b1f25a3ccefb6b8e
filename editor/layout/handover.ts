import type { Draft } from '../draft/draft.ts'
import { scrollToPosition } from '../menus/anchors.ts'

/** Carries the focus from one pane to the next when the mode changes, and keeps the caret in view. */
export class Handover {
  #draft: Draft
  #hasFocus = false
  #showsRich = true
  #isReady = false
  #wantsFocus = false
  #wantsReveal = false

  constructor(draft: Draft) {
    this.#draft = draft
  }

  /** A pane that is removed with the focus in it reports no blur, so this still says that the editor had it. */
  noteFocus(hasFocus: boolean): void {
    this.#hasFocus = hasFocus
  }

  /** Focuses the pane that has the caret, now or when it is there. */
  focus(): void {
    this.#wantsFocus = this.#wantsReveal = true
    this.#deliver()
  }

  /** Called when the panes have changed. The first that an editor shows leave the host's page where it is. */
  arrive({ showsRich, isReady, isFirst }: { showsRich: boolean; isReady: boolean; isFirst: boolean }): void {
    this.#showsRich = showsRich
    this.#isReady = isReady
    this.#wantsFocus ||= this.#hasFocus
    this.#wantsReveal ||= !isFirst
    this.#deliver()
  }

  #deliver(): void {
    const { editor, sourceView } = this.#draft
    if (!editor || !this.#isReady) return
    if (this.#wantsFocus) {
      if (sourceView?.isActive) sourceView.focus()
      else editor.view.focus()
    }
    if (this.#wantsReveal) {
      sourceView?.reveal()
      if (this.#showsRich) scrollToPosition(editor, editor.state.selection.head, 'ifHidden')
    }
    this.#wantsFocus = this.#wantsReveal = false
  }
}
