import type { Node } from '@tiptap/pm/model'
import { EditorState } from '@tiptap/pm/state'
import { EditorView } from '@tiptap/pm/view'
import { readMarkdown } from '../../kit/source.ts'
import type { SyntaxView as Description } from '../../schema/syntax.ts'
import type { Host } from '../host.ts'
import { publishedAddress } from '../views/core/addresses.ts'
import { chrome, element, isShown, whenNear } from '../views/core/dom.ts'
import { View } from '../views/core/view.ts'

/** Documents that show one another several times each would multiply without a limit. */
const DEEPEST = 4

const viewsOf = ({ props }: Host): Description[] => (props.syntaxes ?? []).flatMap(({ views = [] }) => views)

/** The names of the nodes for which the host's syntaxes have views. */
export function syntaxNodes(host: Host): string[] {
  return viewsOf(host).map(({ node }) => node)
}

/** The view that a syntax has for a node. The last one counts. */
export function describeNode(node: Node, host: Host): Description | undefined {
  return viewsOf(host).findLast((view) => view.node === node.type.name && (view.when?.(node) ?? true))
}

/** A node that a syntax draws: a face that it fills, and then the node's editable content. */
export class SyntaxView extends View {
  readonly description = describeNode(this.node, this.stage.host)!
  readonly panel = this.description.fields && ('syntax' as const)
  #tag = this.node.isInline ? ('span' as const) : ('div' as const)
  #face = chrome(this.#tag)
  readonly contentDOM = this.node.isLeaf ? undefined : element(this.#tag, 'rme-body')
  #settings = this.panel && this.node.isBlock && !this.readOnly && this.settingsButton()
  readonly dom = element(this.#tag, 'rme-syntax', this.#face, this.#settings, this.contentDOM)
  #shown: (() => void)[] = []

  get name(): string {
    return this.labels.syntaxWords(this.description.label)
  }

  get anchor(): Element {
    return this.#settings || this.dom
  }

  protected build(): void {
    this.onDestroy(() => this.#clear())
    if (this.node.type.spec.code && this.contentDOM) this.contentDOM.spellcheck = false
  }

  /** The button with which a face has folded the content away, if it has. */
  get #unfoldButton(): HTMLElement | null {
    return this.#face.querySelector('[aria-expanded="false"]')
  }

  hides(index: number): boolean {
    const child = this.contentDOM?.children[index]
    return !!this.#unfoldButton && !!child && !isShown(child)
  }

  unhide(): void {
    this.#unfoldButton?.click()
  }

  protected accepts(node: Node): boolean {
    return !!this.stage.host.guard(() => this.description.when?.(node) ?? true)
  }

  protected differs(before: Node): boolean {
    return !before.sameMarkup(this.node) || (!!before.type.spec.code && !before.content.eq(this.node.content))
  }

  protected draw(): void {
    const { stage, node, dom, readOnly } = this
    const face = chrome(this.#tag, 'rme-syntax-face')
    this.#clear()
    this.#face.replaceWith((this.#face = face))
    delete dom.dataset.failed
    if (this.contentDOM) this.enterOnPress(face)
    if (!readOnly && !node.type.spec.code)
      face.addEventListener('dblclick', (event) => this.stopEvent(event) || this.togglePanel())

    const fail = (error: unknown): void => {
      // The style sheet then hides none of its content.
      dom.dataset.failed = ''
      if (node.isLeaf && !face.firstChild) face.append(node.type.spec.toText?.({ node }) || this.name)
      stage.host.report(error)
    }
    try {
      const drawing = (describeNode(node, stage.host) ?? this.description).draw(node, {
        dom,
        face,
        readOnly,
        say: this.labels.syntaxWords,
        imageUrl: (src) => stage.imageUrl(src),
        linkUrl: publishedAddress,
        read: (markdown) => readMarkdown(stage.editor.state, markdown),
        show: (doc, name) => this.#show(doc, name, face),
      })
      drawing?.catch(fail)
    } catch (error) {
      face.replaceChildren()
      fail(error)
    }
  }

  #show(doc: Node, name: string, face: HTMLElement): HTMLElement | undefined {
    const { within } = this.stage
    if (within.includes(name)) return
    const holder = element('div', 'rme-syntax-document')
    holder.dataset.ownEvents = ''
    if (face !== this.#face || within.length >= DEEPEST) return holder
    const open = () => {
      const state = EditorState.create({ doc, plugins: this.stage.inner(name).plugins() })
      const view = new EditorView(holder, { state, editable: () => false })
      this.#shown.push(() => view.destroy())
    }
    this.#shown.push(whenNear(holder, () => this.stage.host.guard(open)))
    return holder
  }

  #clear(): void {
    for (const undo of this.#shown.splice(0)) undo()
    this.#face.replaceWith((this.#face = chrome(this.#tag)))
  }
}
