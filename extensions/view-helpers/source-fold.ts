import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, viewButton } from '../../ui/dom.ts'
import { Highlighting } from '../code-block/highlighting.ts'
import { labelsOf } from '../labels.ts'
import { leaveHidden } from './controls.ts'
import { sourceText } from './source.ts'

/** How long folding waits after a press, in milliseconds. It is longer than a double click. */
const AFTER_PRESS = 500

/** A place for an end of the browser's selection. Chromium cannot select all of a page that starts and ends uneditable. */
const edge = () => element('div', 'rme-fold-edge', element('br'))

/** Literal text that is folded behind its result. It shows while the caret is in it, and for as long as its button is on. */
export class SourceFold {
  readonly text = sourceText()
  readonly button: HTMLButtonElement
  #view: ViewHandle
  #highlighting: Highlighting
  #openedBy: 'caret' | 'button' | undefined
  #hasResult = true
  #timer = 0

  constructor(view: ViewHandle, language: string | null) {
    this.#view = view
    this.#highlighting = new Highlighting(view, () => language)
    this.button = viewButton({ text: labelsOf(view.context).sourceShow, onClick: () => this.#toggle() })
    view.onDestroy(() => {
      this.#stopWatching()
      this.#highlighting.stop()
    })
  }

  /** The parts of a view whose element holds `text`. That element has `data-folded` while the text is hidden. */
  partsOf(dom: HTMLElement): ViewParts {
    dom.prepend(edge())
    dom.append(edge())
    const open = () => this.#openedBy || this.#set('caret')
    return {
      dom,
      contentDOM: this.text,
      needsDraw: () => true,
      onDecorations: () => this.#highlighting.restore(),
      // The result stands for the whole text, so only an edit of a part of it would go unseen.
      hides: () => !!this.text.hidden && this.#hasSelectionEnd,
      unhide: open,
      reveal: open,
    }
  }

  get #hasSelectionEnd(): boolean {
    const { $from, $to } = this.#view.context.editorView.state.selection
    return $from.parent === this.#view.node || $to.parent === this.#view.node
  }

  /** Call it from the view's `draw`. With no result to show, the text stays in sight. */
  draw(hasResult = this.#hasResult): void {
    const { dom, context, node } = this.#view
    const canFold = (this.#hasResult = hasResult) && node.content.size > 0 && !context.readOnly
    const isFolded = canFold && !this.#openedBy
    this.text.hidden = isFolded
    this.button.hidden = !canFold
    this.button.ariaExpanded = String(!isFolded)
    dom.toggleAttribute('data-folded', isFolded)
    if (!isFolded) this.#highlighting.refresh()
  }

  /** Starts to colour the text. */
  highlight(): void {
    this.#highlighting.start()
  }

  #toggle(): void {
    this.#set(this.#openedBy ? undefined : 'button')
    if (this.#openedBy) this.#view.enter()
    else leaveHidden(this.#view)
  }

  #set(openedBy: 'caret' | 'button' | undefined): void {
    this.#openedBy = openedBy
    this.#stopWatching()
    // Only a block that is open listens, so a key costs no more on a page that has many.
    if (openedBy === 'caret') this.#view.context.editor.on('selectionUpdate', this.#foldIfLeft)
    this.draw()
  }

  #stopWatching(): void {
    this.#view.context.editor.off('selectionUpdate', this.#foldIfLeft)
    clearTimeout(this.#timer)
  }

  #foldIfLeft = (): void => {
    const { context, node, getPos } = this.#view
    const { state, dom, composing } = context.editorView
    const { from, to } = state.selection
    const pos = getPos()
    clearTimeout(this.#timer)
    if (pos === undefined || composing || (to > pos && from < pos + node.nodeSize)) return
    // Folding moves the page, which under a pressed pointer would turn a click into a selection.
    if (dom.matches(':active')) this.#timer = window.setTimeout(this.#foldIfLeft, AFTER_PRESS)
    else this.#set(undefined)
  }
}
