import { EditorState } from '@tiptap/pm/state'
import { EditorView } from '@tiptap/pm/view'
import { Component, Repeat2 } from 'lucide'
import { readMarkdown } from '../../../kit/source.ts'
import type { Props } from '../../../parser/props.ts'
import { chrome, element, fill } from '../core/dom.ts'
import { TagView } from './tag-view.ts'

/** The props as they would be written, to tell one use of a component from another. */
function summaryOf(props: Props): string {
  const written = Object.entries(props).map(([name, value]) => {
    if (value === true) return name
    return typeof value === 'string' ? `${name}="${value}"` : `${name}={${value.expression}}`
  })
  return written.join(' ').slice(0, 300)
}

/**
 * Any other component, as a block or in a sentence: the host's view of it, reusable content in place, or else a frame
 * with its name. The frame is also what is left when the host's view fails.
 */
export class ComponentView extends TagView {
  #box = this.node.isInline ? ('span' as const) : ('div' as const)
  #summary = element('span', 'rme-component-props')
  #isReusable = this.description?.content !== undefined && !this.description.view
  #button = this.settingsButton({ icon: this.#isReusable ? Repeat2 : Component, text: this.name, className: '' })
  #head = chrome(this.#box, 'rme-component-head', this.#button, this.#summary)
  /** Where the host's view is drawn. */
  readonly mount = this.description?.view && element(this.#box, 'rme-host-view')
  readonly dom = element(this.#box, 'rme-component', !this.readOnly && this.#head, this.mount, this.contentDOM)

  get anchor(): Element {
    return this.dom.parentElement?.matches('.rme-panes-of-tabs') ? this.#tab : this.#button
  }

  get #tab(): Element {
    return document.getElementById(this.dom.getAttribute('aria-labelledby') ?? '') ?? this.dom
  }

  protected build(): void {
    const { dom, mount, stage } = this
    dom.dataset.component = this.node.attrs.name
    dom.toggleAttribute('data-inline', this.node.isInline)
    dom.toggleAttribute('data-empty', !this.contentDOM)
    this.enterOnPress(this.contentDOM ? this.#head : dom)
    if (this.#isReusable) stage.afterDrawing(() => this.#showContent(this.description?.content ?? ''))
    if (!mount) return
    dom.dataset.look = 'hosted'
    stage.controls.hosted.add(this)
    this.onDestroy(() => {
      stage.controls.hosted.delete(this)
      stage.controls.changed()
    })
  }

  protected draw(): void {
    this.#summary.textContent = this.#isReusable ? this.labels.reusableName : summaryOf(this.node.attrs.props)
    if (this.mount) this.stage.afterDrawing(this.stage.controls.changed)
  }

  /** Moves the content into the slot of the host's view, or back when there is none. */
  placeContent = (slot: HTMLElement | null): void => {
    const { contentDOM, mount } = this
    const { view } = this.stage
    if (!contentDOM || contentDOM.parentNode === (slot ?? this.dom)) return
    const hadFocus = !view.isDestroyed && view.hasFocus() && this.dom.dataset.inUse !== undefined
    ;(slot ?? this.dom).append(contentDOM)
    if (mount) mount.contentEditable = slot ? 'inherit' : 'false'
    // Moving the content has taken the browser's caret out of it.
    if (hadFocus) view.focus()
  }

  /** Keeps the caret out of what the host has drawn round the content, where typing would be lost. */
  hostDrawn(): void {
    const { mount, contentDOM } = this
    this.dom.dataset.look = 'hosted'
    if (!mount) return
    if (!contentDOM || !mount.contains(contentDOM)) return void (mount.contentEditable = 'false')
    for (let inner: Element = contentDOM; inner !== mount; inner = inner.parentElement!) {
      for (const sibling of inner.parentElement!.children) {
        if (sibling !== inner && !sibling.hasAttribute('contenteditable'))
          sibling.setAttribute('contenteditable', 'false')
      }
    }
  }

  /** Goes back to the plain frame. */
  fail(error: unknown): void {
    delete this.dom.dataset.look
    this.stage.host.report(error)
  }

  #showContent(markdown: string): void {
    const { stage, description } = this
    if (this.getPos() === undefined || !description) return
    const content = chrome(this.#box, 'rme-reusable')
    if (stage.within.includes(description.name)) fill(content, element('i', '', this.labels.reusableLoop))
    else {
      const doc = readMarkdown(stage.editor.state, markdown)
      const plugins = stage.inner(description.name).plugins()
      const view = new EditorView(content, { state: EditorState.create({ doc, plugins }), editable: () => false })
      this.onDestroy(() => view.destroy())
    }
    this.dom.dataset.look = 'reusable'
    this.dom.insertBefore(content, this.contentDOM ?? null)
  }
}
