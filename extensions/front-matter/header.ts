import type { Node } from '@tiptap/pm/model'
import { TextSelection } from '@tiptap/pm/state'
import { Code, Settings2 } from 'lucide'
import type { Dialect } from '../../schema/language.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, fill, isControlEvent, uneditable, viewButton } from '../../ui/dom.ts'
import { isComposing } from '../../ui/keys.ts'
import { Highlighting } from '../code-block/highlighting.ts'
import { type Direction, stopFrom } from '../editing/stops.ts'
import { labelsOf } from '../labels.ts'
import { settingsButton } from '../view-helpers/controls.ts'
import { sourceText } from '../view-helpers/source.ts'
import type { HeaderProps } from './description.ts'
import { type FieldSnapshot, HeaderField } from './field.ts'
import { guessText, headerKeys, withText } from './keys.ts'
import { replaceText } from './replace-text.ts'
import type { Store } from './store.ts'

const CLASSES = ['rme-page-title', 'rme-page-excerpt']

/** Views are made anew when the host changes a prop that they show. A writer who is typing must not notice. */
const interrupted = new WeakMap<Node, (FieldSnapshot | undefined)[]>()

let loaded: typeof Store | undefined

/** The title and excerpt as a reader sees them, the button for Page settings, and the YAML when it is asked for. */
export class Header implements ViewParts {
  /** The header that each view draws, for its form and its keys. */
  static all = new WeakMap<ViewHandle, Header>()

  readonly dom: HTMLElement
  readonly contentDOM = sourceText()
  /** It is there once the YAML library has loaded. */
  store: Store | undefined
  #view: ViewHandle
  #texts = element('div')
  #fields: HeaderField[] = []
  #states = element('span', 'rme-page-states')
  #note = uneditable('p', 'rme-front-matter-note')
  #settings: HTMLButtonElement
  #toggle: HTMLButtonElement
  #highlighting: Highlighting
  #isOpen = false
  #hasFailed = false

  constructor(view: ViewHandle) {
    this.#view = view
    Header.all.set(view, this)
    const { context } = view
    const labels = labelsOf(context)
    this.#settings = settingsButton(view, {
      icon: Settings2,
      text: labels.settingsOf(view.name),
      label: '',
      className: '',
    })
    this.#toggle = viewButton({ icon: Code, text: labels.headerYaml, onClick: () => this.showSource(!this.#isOpen) })
    this.#toggle.dataset.tooltip = labels.sourceFrontMatter
    const bar = !context.readOnly && element('div', 'rme-page-bar', this.#settings, this.#toggle, this.#states)
    const head = uneditable('div', 'rme-page-header', this.#texts, bar)
    this.dom = element('div', 'rme-front-matter', head, this.contentDOM, this.#note)
    this.#highlighting = new Highlighting(view, () => (this.contentDOM.hidden ? null : 'yaml'))
    this.#highlighting.start()
    view.onDestroy(() => this.#highlighting.stop())

    if (this.#isShown && !context.readOnly) this.#createFields()
    head.addEventListener('keydown', (event) => this.#onKeyDown(event))
    // The editor would take a press between the controls, or text that is dropped on a field, for one in the hidden YAML.
    head.addEventListener(
      'mousedown',
      (event) => context.readOnly || isControlEvent(event, head) || event.preventDefault(),
    )
    for (const type of ['dragenter', 'dragover', 'drop'] as const)
      head.addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') || event.stopPropagation())
    // Undo scrolls to the page's selection, and the toolbar acts on it, so it must not stay somewhere out of sight.
    head.addEventListener('focusin', () => this.#selectBody())
    if (loaded) this.store = new loaded(view)
    else if (this.#isShown || !context.readOnly) this.load().catch(context.report)
  }

  /** Whether the title and excerpt are wanted. They are not in a document that is shown inside a node. */
  get #isShown(): boolean {
    const { props, editor, editorView, readOnly } = this.#view.context
    return (props as HeaderProps).header !== false && (!readOnly || editorView === editor.view)
  }

  /** The keys of the title and the excerpt. */
  get keys(): ReturnType<typeof headerKeys> {
    return headerKeys(this.#view.node.textContent, this.#view.context.props as { dialect?: Dialect })
  }

  /** Loads the YAML library. If that fails, the YAML is shown as source. */
  async load(): Promise<Store> {
    try {
      loaded ??= (await import('./store.ts')).Store
      this.store ??= new loaded(this.#view)
      return this.store
    } finally {
      this.#hasFailed = !this.store
      for (const field of this.#fields) field.flush()
      this.#view.redraw()
    }
  }

  #createFields(): void {
    const { context } = this.#view
    const labels = labelsOf(context)
    const words = [
      [labels.headerTitle, labels.partUntitled],
      [labels.headerExcerpt, labels.headerExcerptHint],
    ]
    this.#fields = words.map(([label, placeholder], index) => {
      const write = (text: string) => {
        const { keys } = this
        const view = this.#view
        if (!this.store)
          return replaceText(view, withText(view.node.textContent, keys[index]!, text, this.#hasFailed), true)
        const place = index ? { after: keys[0] } : 'first'
        // What cannot be written without changing another value is left to the writer, in the YAML.
        if (this.store.set([keys[index]!], text, { typing: true, place }) === false) this.showSource(true)
        return true
      }
      const leave = (direction: Direction) => this.#move(index + direction, direction)
      const field = new HeaderField({ editor: context.editor, label, placeholder, write, leave })
      field.dom.className = CLASSES[index]
      return field
    })
    fill(this.#texts, ...this.#fields.map(({ dom }) => dom))

    const view = this.#view
    view.onDestroy(() => {
      const snapshots = this.#fields.map((field) => field.snapshot())
      interrupted.set(view.node, snapshots)
      queueMicrotask(() => interrupted.delete(view.node))
    })
    const snapshots = interrupted.get(view.node)
    context.afterDrawing(() => snapshots?.forEach((each, index) => each && this.#fields[index].restore(each)))
  }

  draw(): void {
    const { node, context } = this.#view
    const yaml = this.store?.yaml
    const isSource = yaml ? !yaml.hasKeys : this.#hasFailed
    const { keys } = this
    const texts = [0, 1].map((index) => {
      const key = keys[index]
      if (!key || isSource) return undefined
      return yaml ? yaml.textAt([key]) : guessText(node.textContent, key)
    })
    this.contentDOM.hidden = context.readOnly || !(this.#isOpen || isSource)
    this.#note.hidden = context.readOnly || !isSource
    if (context.readOnly) return this.#drawForReader(this.#isShown ? texts : [])

    // While the writer is in the header, a field stays in its place, or the YAML would move as it is typed.
    const isInUse = 'inUse' in this.dom.dataset || this.dom.matches(':focus-within')
    this.#fields.forEach((field, index) => {
      const text = texts[index]
      field.input.readOnly = text === undefined
      field.dom.hidden = text === undefined && (field.dom.hidden || !isInUse)
      if (text !== undefined) field.show(text)
    })
    const labels = labelsOf(context)
    const states = [
      yaml?.valueAt(['hidden']) === true && labels.headerHidden,
      yaml?.valueAt(['deprecated']) === true && labels.headerDeprecated,
      !!yaml?.valueAt(['link', 'url']) && labels.headerRedirects,
    ]
    fill(this.#states, ...states.map((state) => state && element('span', '', state)))
    this.#note.textContent = yaml?.fault ? labels.headerInvalid(yaml.fault.message) : labels.headerOnlySource
    this.#settings.disabled = this.#toggle.disabled = isSource
    this.#toggle.ariaExpanded = String(!this.contentDOM.hidden)
    this.#highlighting.refresh()
  }

  #drawForReader(texts: (string | undefined)[]): void {
    const [title, excerpt] = texts.map(
      (text, index) => text && Object.assign(element('div', CLASSES[index], text), { dir: 'auto' }),
    )
    if (title) Object.assign(title, { role: 'heading', ariaLevel: '1' })
    fill(this.#texts, title, excerpt)
    this.dom.classList.toggle('rme-writer-only', !title && !excerpt)
  }

  /** Shows the YAML and puts the caret in it, or hides it. */
  showSource(isOpen: boolean): void {
    const view = this.#view
    this.#setOpen(isOpen)
    if (isOpen) view.enter()
    else if (view.context.editorView.state.selection.from < view.node.nodeSize) this.#selectBody()
  }

  #setOpen(isOpen: boolean): void {
    if (isOpen === this.#isOpen) return
    this.#isOpen = isOpen
    this.#view.redraw()
  }

  /** Puts the page's selection at the start of the body. */
  #selectBody(): void {
    const { editorView } = this.#view.context
    const { tr, doc, selection } = editorView.state
    const start = stopFrom(doc.resolve(this.#view.node.nodeSize), 1)
    if (start && !start.eq(selection) && editorView.editable) editorView.dispatch(tr.setSelection(start))
  }

  /** Moves the caret to the field at an index, or on to the next place that is shown. It says whether there is one. */
  #move(index: number, direction: Direction): boolean {
    const field = this.#fields[index]
    if (field?.dom.hidden) return this.#move(index + direction, direction)
    if (field) field.enter(direction)
    else if (index < 0) return false
    else {
      const { editorView } = this.#view.context
      const { tr, doc } = editorView.state
      if (this.contentDOM.hidden) this.#selectBody()
      else editorView.dispatch(tr.setSelection(TextSelection.create(doc, 1)))
      editorView.focus()
    }
    return true
  }

  /** Takes the caret from below, and says whether there is a field for it. */
  enterFromBelow(): boolean {
    return this.#move(this.#fields.length - 1, -1)
  }

  /** The controls are no tab stops of the host's page, like those of any view. Among themselves, Tab goes through them. */
  #onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event) || event.defaultPrevented) return
    const { key, target } = event
    const inputs = this.#fields.flatMap(({ dom, input }) => (dom.hidden ? [] : [input]))
    const stops: EventTarget[] = [...inputs, ...(this.#settings.disabled ? [] : [this.#settings, this.#toggle])]
    const next = stops.indexOf(target!) + (event.shiftKey ? -1 : 1)
    if (key === 'Enter' && event.altKey) this.#settings.click()
    else if (key === 'Tab' && stops[next]) (stops[next] as HTMLElement).focus()
    else if (key === 'Escape' || (key === 'Tab' && next > 0)) this.#move(this.#fields.length, 1)
    else return
    event.preventDefault()
  }

  needsDraw = (): boolean => true
  onDecorations = (): void => this.#highlighting.restore()
  anchor = (): HTMLElement => this.#settings
  hides = (): boolean => !!this.contentDOM.hidden
  unhide = (): void => this.#setOpen(true)

  /** An arrow from the body leaves the caret at the end of the YAML. It goes on to a field; a search shows the YAML. */
  reveal(): void {
    const { node, context } = this.#view
    const { editorView } = context
    const { selection } = editorView.state
    const isArrow = editorView.hasFocus() && selection.empty && selection.from === node.nodeSize - 1
    if (!isArrow || !this.contentDOM.hidden || this.#fields.every(({ dom }) => dom.hidden)) return this.#setOpen(true)
    // Not at once, since the editor is in the middle of an update. New front matter is empty, and wants a title first.
    queueMicrotask(() => (node.content.size ? this.enterFromBelow() : this.#move(0, 1)))
  }
}
