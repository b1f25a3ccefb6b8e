import type { ViewHandle } from '../../schema/view.ts'
import { element, fill, uneditable } from '../../ui/dom.ts'
import { isDark, watchTheme } from '../../ui/observe.ts'
import { labelsOf } from '../labels.ts'

const PAUSE = 250

/** The picture of a `mermaid` block, or its error. It follows the text and the theme. */
export class Diagram {
  readonly dom = uneditable('div', 'rme-diagram')
  #view: ViewHandle
  #image = element('img')
  #timer = 0
  #turn = 0
  #stopWatching: () => void

  constructor(view: ViewHandle) {
    this.#view = view
    this.#stopWatching = watchTheme(view.dom, () => this.refresh(0))
    this.#image.alt = labelsOf(view.context).diagramName
    this.#image.draggable = false
    fill(this.dom, element('span', '', labelsOf(view.context).diagramDrawing))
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
    const { dom, node, context } = this.#view
    const labels = labelsOf(context)
    if (!node.textContent.trim()) return this.#show(false)
    try {
      const { drawDiagram } = await import('./mermaid.ts').catch((error) => {
        context.report(error)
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

  /** The style sheet hides the source only while there is a picture. */
  #show(isDrawn: boolean, content?: HTMLElement): void {
    this.#view.dom.toggleAttribute('data-drawn', isDrawn)
    fill(this.dom, content)
  }
}
