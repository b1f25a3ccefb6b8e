import { ImageUp, TriangleAlert } from 'lucide'
import type { ViewContext } from '../../schema/view.ts'
import { buttonElement } from '../../ui/button.tsx'
import { element, fill, uneditable } from '../../ui/dom.ts'
import { focusedIn } from '../../ui/focus.ts'
import { iconElement } from '../../ui/icon.tsx'
import { labelsOf } from '../labels.ts'
import { isTemporary } from './place.ts'

/** An image on its way to the host. */
export interface ImageSource {
  name: string
  alt?: string | null
  /** Gives the file. An image in pasted HTML has to be read first. */
  read(): File | Promise<File>
}

/** One upload and the card that shows it. The document knows nothing of it until there is an address to save. */
export class Upload {
  readonly dom = uneditable('span', 'rme-upload')
  readonly source: ImageSource
  #context: ViewContext
  #onEnd: (address?: string) => void
  #running: AbortController | undefined

  /** `onEnd` is given the address, or nothing when the writer gives up. */
  constructor(source: ImageSource, context: ViewContext, onEnd: (address?: string) => void) {
    this.source = source
    this.#context = context
    this.#onEnd = onEnd
  }

  async start(): Promise<void> {
    const labels = labelsOf(this.#context)
    const uploadImage = uploaderOf(this.#context.props)
    const { signal } = (this.#running = new AbortController())
    const title = labels.uploadRunning(this.source.name)
    const progress = Object.assign(element('progress'), { ariaLabel: title })
    this.#show('status', title, progress, [this.#button(labels.uploadCancel, () => this.cancel())])
    if (!uploadImage) return this.#fail(labels.uploadUnavailable, false)
    try {
      const onProgress = (share: number) => Number.isFinite(share) && (progress.value = share)
      const address: unknown = await uploadImage(await this.source.read(), { signal, onProgress })
      if (signal.aborted) return
      if (typeof address !== 'string' || !address.trim() || isTemporary(address))
        throw new Error(labels.uploadNoAddress)
      this.#onEnd(address)
    } catch (error) {
      if (signal.aborted) return
      this.#fail(error instanceof Error ? error.message : String(error), true)
      this.#context.report(error)
    }
  }

  /** Stops it and shows nothing, as when the editor is destroyed. */
  abort(): void {
    this.#running?.abort()
  }

  cancel(): void {
    this.abort()
    this.#onEnd()
  }

  #fail(reason: string, canRetry: boolean): void {
    const labels = labelsOf(this.#context)
    const retry = this.#button(labels.uploadRetry, () => void this.start())
    const dismiss = this.#button(labels.uploadDismiss, () => this.cancel())
    const buttons = canRetry ? [retry, dismiss] : [dismiss]
    this.#show('alert', labels.uploadFailed(this.source.name), element('small', '', reason), buttons)
  }

  #show(role: 'status' | 'alert', title: string, detail: HTMLElement, buttons: HTMLElement[]): void {
    const hadFocus = !!focusedIn(this.dom)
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

/** What `uploadImage` is given beside the file. */
export interface UploadOptions {
  /** Aborted when the writer cancels. */
  signal: AbortSignal
  /** Call it with the share that is done, from 0 to 1. */
  onProgress(share: number): void
}

type Uploader = (file: File, options: UploadOptions) => Promise<string>

/** The host's `uploadImage`, if it has given one. */
export const uploaderOf = (props: { uploadImage?: Uploader }): Uploader | undefined => props.uploadImage
