import { chrome, element, fill, isDark, watchTheme } from '../core/dom.ts'
import type { View } from '../core/view.ts'

const PAUSE = 250

/** The picture of a `mermaid` block, or its error. It follows the text and the theme. */
export class Diagram {
  readonly dom = chrome('div', 'rme-diagram')
  #view: View
  #image = element('img')
  #timer = 0
  #turn = 0
  #stopWatching: () => void

  constructor(view: View) {
    this.#view = view
    this.#stopWatching = watchTheme(view.dom, () => this.refresh(0))
    this.#image.alt = view.labels.diagramName
    this.#image.draggable = false
    fill(this.dom, element('span', '', view.labels.diagramDrawing))
    this.refresh(0)
  }

  refresh(pause = PAUSE): void {
    clearTimeout(this.#timer)
    const turn = ++this.#turn
    this.#timer = window.setTimeout(() => void this.#draw(turn), pause)
  }

  destroy(): void {
    clearTimeout(this.#timer)
    this.#turn++
    this.#stopWatching()
    this.dom.remove()
    delete this.#view.dom.dataset.drawn
  }

  async #draw(turn: number): Promise<void> {
    const { dom, node, labels, stage } = this.#view
    if (!node.textContent.trim()) return this.#show(false)
    try {
      const { drawDiagram } = await import('./mermaid.ts').catch((error) => {
        stage.host.report(error)
        throw error
      })
      const { src, width } = await drawDiagram(node.textContent, isDark(dom))
      if (turn !== this.#turn) return
      Object.assign(this.#image, { src, width })
      this.#image.alt = /^\s*accTitle\s*:(.+)/m.exec(node.textContent)?.[1].trim() ?? labels.diagramName
      this.#show(true, this.#image)
    } catch (error) {
      if (turn !== this.#turn) return
      const message = element('pre', '', error instanceof Error ? error.message : String(error))
      const failure = element('div', 'rme-diagram-error', element('b', '', labels.diagramFailed), message)
      failure.setAttribute('role', 'status')
      this.#show(false, failure)
    }
  }

  /** The source folds away only behind a picture. */
  #show(isDrawn: boolean, content?: HTMLElement): void {
    this.#view.dom.toggleAttribute('data-drawn', isDrawn)
    fill(this.dom, content)
  }
}
