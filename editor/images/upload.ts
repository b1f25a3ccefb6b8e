import { ImageUp, TriangleAlert } from 'lucide'
import { buttonElement } from '../../ui/button.tsx'
import { iconElement } from '../../ui/icon.tsx'
import type { Host } from '../host.ts'
import { chrome, element, fill } from '../views/core/dom.ts'
import { isTemporary } from './place-image.ts'

/** An image on its way to the host. */
export interface ImageSource {
  name: string
  alt?: string | null
  /** Gives the file. An image in pasted HTML has to be read first. */
  read(): File | Promise<File>
}

/** One upload and the card that shows it. The document knows nothing of it until there is an address to save. */
export class Upload {
  readonly dom = chrome('span', 'rme-upload')
  readonly source: ImageSource
  #host: Host
  #onEnd: (address?: string) => void
  #running: AbortController | undefined

  /** `onEnd` is given the address, or nothing when the writer gives up. */
  constructor(source: ImageSource, host: Host, onEnd: (address?: string) => void) {
    this.source = source
    this.#host = host
    this.#onEnd = onEnd
  }

  async start(): Promise<void> {
    const { labels, props } = this.#host
    const { signal } = (this.#running = new AbortController())
    const title = labels.uploadRunning(this.source.name)
    const progress = Object.assign(element('progress'), { ariaLabel: title })
    this.#show('status', title, progress, [this.#button(labels.uploadCancel, () => this.cancel())])
    if (!props.uploadImage) return this.#fail(labels.uploadUnavailable, false)
    try {
      const onProgress = (share: number) => Number.isFinite(share) && (progress.value = share)
      const address: unknown = await props.uploadImage(await this.source.read(), { signal, onProgress })
      if (signal.aborted) return
      if (typeof address !== 'string' || !address.trim() || isTemporary(address))
        throw new Error(labels.uploadNoAddress)
      this.#onEnd(address)
    } catch (error) {
      if (signal.aborted) return
      this.#fail(error instanceof Error ? error.message : String(error), true)
      this.#host.report(error)
    }
  }

  /** Stops it without a word, as when the editor goes. */
  abort(): void {
    this.#running?.abort()
  }

  cancel(): void {
    this.abort()
    this.#onEnd()
  }

  #fail(reason: string, canRetry: boolean): void {
    const { labels } = this.#host
    const retry = this.#button(labels.uploadRetry, () => void this.start())
    const dismiss = this.#button(labels.uploadDismiss, () => this.cancel())
    const buttons = canRetry ? [retry, dismiss] : [dismiss]
    this.#show('alert', labels.uploadFailed(this.source.name), element('small', '', reason), buttons)
  }

  #show(role: 'status' | 'alert', title: string, detail: HTMLElement, buttons: HTMLElement[]): void {
    const hadFocus = this.dom.contains(document.activeElement)
    const text = element('span', 'rme-tile-text', element('b', '', title), detail)
    text.setAttribute('role', role)
    this.dom.toggleAttribute('data-failed', role === 'alert')
    const picture = element('span', 'rme-tile-picture', iconElement(role === 'alert' ? TriangleAlert : ImageUp))
    fill(this.dom, picture, text, element('span', 'rme-tile-actions', ...buttons))
    if (hadFocus) buttons[0].focus()
  }

  #button(text: string, onClick: () => void): HTMLElement {
    const button = buttonElement({ text, onClick })
    button.dataset.variant = 'outline'
    return button
  }
}
