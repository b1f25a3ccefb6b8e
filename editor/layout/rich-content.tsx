import type { Editor } from '@tiptap/core'
import { EditorContent } from '@tiptap/react'
import { Component, type ReactNode } from 'react'
import { hostOf } from '../host.ts'
import { dropGuardedViews } from '../views/guarded-views.ts'

interface RichContentState {
  /** Set from when a view has thrown until the page is put back, with what had the focus. */
  failure?: { focused: Element | null }
}

/**
 * The editable page. A host's React node views are rendered inside it, and React takes all of it away when one throws.
 * It then comes back without the host's views.
 */
export class RichContent extends Component<{ editor: Editor }, RichContentState> {
  state: RichContentState = {}

  static getDerivedStateFromError(): RichContentState {
    return { failure: { focused: document.activeElement } }
  }

  componentDidCatch(error: unknown): void {
    const { editor } = this.props
    const hadFocus = this.state.failure?.focused === editor.view.dom
    hostOf(editor).report(error)
    if (!dropGuardedViews(editor)) return
    // Not at once, since StrictMode moves the page out and in once more.
    this.setState({ failure: undefined }, () => hadFocus && queueMicrotask(() => editor.view.focus()))
  }

  render(): ReactNode {
    return !this.state.failure && <EditorContent editor={this.props.editor} className="rme-page" />
  }
}
