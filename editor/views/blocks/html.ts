import { CodeXml } from 'lucide'
import { iconElement } from '../../../ui/icon.tsx'
import { Highlighting } from '../code/highlighting.ts'
import { chrome, element, scrollsWithCaret, watchTheme, whenNear } from '../core/dom.ts'
import { flagOf, propOf } from '../core/props.ts'
import { View } from '../core/view.ts'
import { sourceText } from './source.ts'

const PAUSE = 250
const TALLEST = 4000

/** Markup beside its preview, in a frame that runs no script and loads nothing but images. A reader sees the preview. */
export class HtmlView extends View {
  readonly panel = this.node.type.name === 'htmlBlock' ? 'html' : undefined
  readonly contentDOM = sourceText()
  #note = element('span', 'rme-html-note')
  #head = chrome('div', 'rme-source-head', iconElement(CodeXml), element('span', '', this.name), this.#note)
  #preview = chrome('div', 'rme-html-preview')
  readonly dom = element('div', 'rme-html', !this.readOnly && this.#head, this.contentDOM, this.#preview)
  #highlighting = new Highlighting(this, () => 'html')
  #isNear = false
  #timer = 0
  #resizing: ResizeObserver | undefined

  get name(): string {
    return this.labels.htmlName
  }

  get anchor(): Element {
    return this.#head.lastElementChild ?? this.dom
  }

  protected build(): void {
    if (this.panel) this.#head.append(this.settingsButton())
    this.enterOnPress(this.#head)
    if (this.readOnly) this.contentDOM.tabIndex = 0
    else scrollsWithCaret(this.contentDOM)
    const stop = whenNear(this.dom, () => {
      this.#isNear = true
      this.#highlighting.start()
      this.onDestroy(watchTheme(this.dom, this.redraw))
      this.#showPreview().catch(this.stage.host.report)
    })
    this.onDestroy(() => {
      stop()
      clearTimeout(this.#timer)
      this.#highlighting.stop()
      this.#resizing?.disconnect()
    })
  }

  protected redecorated(): void {
    this.#highlighting.restore()
  }

  protected differs(): boolean {
    return true
  }

  protected draw(): void {
    this.dom.toggleAttribute('data-as-code', !!flagOf(propOf(this.node, 'safeMode')))
    this.#note.textContent = /<script/i.test(this.node.textContent) ? this.labels.htmlNotRun : ''
    this.#highlighting.refresh()
    if (!this.#isNear) return
    clearTimeout(this.#timer)
    this.#timer = window.setTimeout(() => this.#showPreview().catch(this.stage.host.report), PAUSE)
  }

  async #showPreview(): Promise<void> {
    const { previewOf } = await import('./html-preview.ts')
    if (!this.dom.isConnected) return
    const preview = previewOf(this.node.textContent, (src) => this.stage.imageUrl(src), getComputedStyle(this.dom))
    this.dom.dataset.preview = preview ? (preview.hasColors ? 'paper' : 'plain') : 'none'
    if (!preview) return this.#preview.replaceChildren()

    // A new frame each time, since a frame that navigates adds to the browser's history.
    const frame = Object.assign(element('iframe'), { title: this.labels.htmlPreview, srcdoc: preview.html })
    // With no scripts, its own origin gives it nothing, and lets us measure it.
    frame.setAttribute('sandbox', 'allow-same-origin allow-popups allow-popups-to-escape-sandbox')
    frame.style.height = this.#preview.querySelector('iframe')?.style.height ?? ''
    frame.addEventListener('load', () => this.#keepFitted(frame))
    this.#preview.replaceChildren(frame)
  }

  #keepFitted(frame: HTMLIFrameElement): void {
    let width = 0
    this.#resizing?.disconnect()
    this.#resizing = new ResizeObserver(([{ contentRect }]) => {
      // Only for a new width: markup that is as tall as its frame would grow without end.
      if (contentRect.width === width) return
      width = contentRect.width
      requestAnimationFrame(() => {
        const { body, documentElement } = frame.contentDocument ?? {}
        // The root's height has the margins that the body keeps where a host's policy refuses our styles.
        const height = Math.max(body?.scrollHeight ?? 0, documentElement?.offsetHeight ?? 0)
        frame.style.height = `${Math.min(TALLEST, Math.max(24, height + 1))}px`
      })
    })
    this.#resizing.observe(this.#preview)
  }
}
