import type { Editor } from '@tiptap/core'
import { Selection } from '@tiptap/pm/state'
import { offsetAt } from '../../../kit/source-positions.ts'
import { scrollToPosition } from '../../scrolling.ts'
import type { PageStore } from '../../store/page-store.ts'
import type { RawPaneHandle } from '../../store/pane-selection.ts'

/** What the outline needs of the rich or the raw pane. `pos` is a heading's position in the document. */
export interface Pane {
  content: HTMLElement
  /** How far down the window the heading is. */
  topOf(pos: number): number
  /** Puts the caret at the start of the heading's text, and scrolls it to the top. */
  goTo(pos: number): void
  focus(): void
}

function richPane(editor: Editor): Pane {
  const { view } = editor
  return {
    content: view.dom,
    topOf(pos) {
      // A heading in a closed tab has no box, so the nearest block round it stands for it.
      let element = view.nodeDOM(pos) as Element | null
      while (element && !element.getClientRects().length) element = element.parentElement
      return element?.getBoundingClientRect().top ?? 0
    },
    goTo(pos) {
      view.dispatch(view.state.tr.setSelection(Selection.near(view.state.doc.resolve(pos + 1))))
      view.focus()
      scrollToPosition(editor, pos + 1, 'top')
    },
    focus: () => view.focus(),
  }
}

function rawPane(editor: Editor, raw: RawPaneHandle): Pane {
  return {
    content: raw.content,
    topOf: (pos) => raw.topOf(offsetAt(editor.state, pos)),
    goTo(pos) {
      raw.focus()
      raw.goTo(offsetAt(editor.state, pos + 1))
    },
    focus: () => raw.focus(),
  }
}

/** The pane that has the writer's caret. */
export function activePane(editor: Editor, { selection }: PageStore): Pane {
  return selection.rawPane?.isActive ? rawPane(editor, selection.rawPane) : richPane(editor)
}
