import type { Attrs } from '@tiptap/pm/model'
import { ImageOff, ImagePlus } from 'lucide'
import { identifierOf } from '../../../extensions/link/label.ts'
import type { Anchor } from '../../../ui/float.ts'
import { iconElement } from '../../../ui/icon.tsx'
import { chrome, element, fill, setAttribute, setHint, topOf } from '../core/dom.ts'
import { flagOf, lengthOf, propOf } from '../core/props.ts'
import { View } from '../core/view.ts'

const NARROWEST = 32

/** An image, with a handle on each side to resize it. */
export class ImageView extends View {
  readonly panel = 'image'
  #image = Object.assign(element('img'), { loading: 'lazy', referrerPolicy: 'no-referrer' })
  #note = element('span', 'rme-image-note')
  #frame = element('span', 'rme-image-frame', this.#image, this.#note)
  readonly dom = chrome('span', 'rme-image', this.#frame)
  #anchor = topOf(this.#frame)
  #src: string | undefined
  #stopWatching: (() => void) | undefined

  get name(): string {
    return this.labels.imageName
  }

  get anchor(): Anchor {
    return this.#anchor
  }

  /** Its address, which may be that of a definition. */
  get address(): string {
    const { src, reference } = this.node.attrs
    return src ?? (reference && this.stage.references.definitions.get(identifierOf(reference))?.href) ?? ''
  }

  /** Sets what a reference cannot say, so an image that was one takes its definition's address for itself. */
  setLook(attrs: Attrs, options?: { typing: boolean }): void {
    const { reference } = this.node.attrs
    const definition = reference && this.stage.references.definitions.get(identifierOf(reference))
    const own = definition && { src: definition.href, title: definition.title, reference: null }
    this.setAttrs({ ...own, ...attrs }, options)
  }

  protected build(): void {
    this.#image.addEventListener('load', () => this.#setState('loaded'))
    this.#image.addEventListener('error', () => this.#setState('missing'))
    this.onDestroy(() => this.#stopWatching?.())
    if (this.readOnly) return
    this.#frame.append(this.#handle(-1), this.#handle(1))
    this.#frame.addEventListener('dblclick', () => this.togglePanel())
  }

  protected draw(): void {
    const { alt, title, width, height, align, border, reference } = this.node.attrs
    if (reference) this.#stopWatching ??= this.stage.watchReferences(this.redraw)
    this.#image.alt = alt ?? ''
    setAttribute(this.#image, 'title', title)
    this.#frame.style.width = lengthOf(width) ?? ''
    this.#frame.toggleAttribute('data-sized', !!lengthOf(width))
    this.#image.style.maxHeight = (!lengthOf(width) && lengthOf(height)?.replace(/.*%/, '')) || ''
    setAttribute(this.dom, 'data-align', ['left', 'center', 'right'].includes(align) && align)
    this.dom.toggleAttribute('data-border', border || !!flagOf(propOf(this.node, 'framed')))

    const src = this.address && this.stage.imageUrl(this.address)
    const isNew = src !== this.#src
    if (isNew) setAttribute(this.#image, 'src', (this.#src = src))
    this.#setState(!src ? 'empty' : isNew ? 'loading' : this.dom.dataset.state)
  }

  #setState(state = ''): void {
    const { labels } = this
    this.dom.dataset.state = state
    const name = this.node.attrs.alt || this.address.split(/[?#]/)[0].split('/').at(-1)?.slice(0, 80)
    if (state === 'empty') fill(this.#note, iconElement(ImagePlus), element('span', '', labels.imageAdd))
    else fill(this.#note, ...(state === 'missing' ? [iconElement(ImageOff), element('span', '', name)] : []))
    setAttribute(this.#note, 'data-tooltip', state === 'missing' && labels.imageMissing)
  }

  #handle(side: -1 | 1): HTMLElement {
    const handle = element('span', 'rme-image-handle')
    handle.dataset.side = side < 0 ? 'left' : 'right'
    handle.dataset.ownEvents = ''
    handle.addEventListener('pointerdown', (event) => {
      if (event.button) return
      event.preventDefault()
      handle.setPointerCapture(event.pointerId)
      this.enter()
      this.#resize(handle, side, event.clientX)
    })
    return handle
  }

  /** Follows the pointer on screen, and changes the document once, when it is let go. */
  #resize(handle: HTMLElement, side: number, startX: number): void {
    const frame = this.#frame
    const startWidth = frame.offsetWidth
    const room = this.dom.parentElement?.closest<HTMLElement>(':not(a, span, strong, em, s)')?.clientWidth || Infinity
    // A centred image grows on both sides.
    const speed = side * (getComputedStyle(this.dom).justifyContent === 'center' ? 2 : 1)
    let width = startWidth
    const dragging = new AbortController()
    const listen = (type: 'pointermove' | 'pointerup' | 'pointercancel', listener: (event: PointerEvent) => void) =>
      handle.addEventListener(type, listener, { signal: dragging.signal })

    listen('pointermove', ({ clientX }) => {
      width = Math.round(Math.max(NARROWEST, Math.min(room, startWidth + (clientX - startX) * speed)))
      frame.style.width = `${width}px`
      frame.dataset.sized = this.#image.style.maxHeight = ''
    })
    listen('pointerup', () => {
      dragging.abort()
      const isShare = width === room || this.node.attrs.width?.endsWith('%')
      const size = isShare ? `${Math.round((100 * width) / room)}%` : `${width}px`
      if (width !== startWidth) this.setLook({ width: size, height: null })
      this.redraw()
    })
    listen('pointercancel', () => {
      dragging.abort()
      this.redraw()
    })
  }
}

/** A figure's caption, which asks for its text while it has none. */
export class CaptionView extends View {
  readonly dom = element('figcaption', 'rme-body')
  readonly contentDOM = this.dom

  protected build(): void {
    setHint(this.dom, this.labels.imageCaptionHint)
  }
}
