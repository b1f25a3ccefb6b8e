import type { Attrs } from '@tiptap/pm/model'
import { ImageOff, ImagePlus } from 'lucide'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, fill, setAttribute, topOf, uneditable } from '../../ui/dom.ts'
import { iconElement } from '../../ui/icon.tsx'
import { flagOf, lengthOf, propOf } from '../component/props.ts'
import { labelsOf } from '../labels.ts'
import { definitionOf } from '../link/by-label.ts'

const MIN_WIDTH = 32

/** An image's address, which may be that of a definition. */
export function srcOf({ context, node }: ViewHandle): string {
  return node.attrs.src ?? definitionOf(context, node.attrs.reference)?.href ?? ''
}

/** Sets attributes that a reference image cannot have. Such an image first takes over its definition's address. */
export function setLook(view: ViewHandle, attrs: Attrs, options?: { typing: boolean }): void {
  const definition = definitionOf(view.context, view.node.attrs.reference)
  const own = definition && { src: definition.href, title: definition.title, reference: null }
  view.setAttrs({ ...own, ...attrs }, options)
}

/** A handle that resizes the image. It follows the pointer on screen, and changes the document once, on release. */
function resizeHandle(view: ViewHandle, frame: HTMLElement, image: HTMLElement, side: -1 | 1): HTMLElement {
  const handle = element('span', 'rme-image-handle')
  handle.dataset.side = side < 0 ? 'left' : 'right'
  handle.dataset.ownEvents = ''
  handle.addEventListener('pointerdown', (start) => {
    if (start.button) return
    start.preventDefault()
    handle.setPointerCapture(start.pointerId)
    view.enter()
    const startWidth = frame.offsetWidth
    const room = view.dom.parentElement?.closest<HTMLElement>(':not(a, span, strong, em, s)')?.clientWidth || Infinity
    // A centred image grows on both sides.
    const speed = side * (getComputedStyle(view.dom).justifyContent === 'center' ? 2 : 1)
    let width = startWidth
    const dragging = new AbortController()
    const listen = (type: 'pointermove' | 'pointerup' | 'pointercancel', listener: (event: PointerEvent) => void) =>
      handle.addEventListener(type, listener, { signal: dragging.signal })

    listen('pointermove', ({ clientX }) => {
      width = Math.round(Math.max(MIN_WIDTH, Math.min(room, startWidth + (clientX - start.clientX) * speed)))
      frame.style.width = `${width}px`
      frame.dataset.sized = image.style.maxHeight = ''
    })
    listen('pointerup', () => {
      dragging.abort()
      const isPercent = width === room || view.node.attrs.width?.endsWith('%')
      const size = isPercent ? `${Math.round((100 * width) / room)}%` : `${width}px`
      if (width !== startWidth) setLook(view, { width: size, height: null })
      view.redraw()
    })
    listen('pointercancel', () => {
      dragging.abort()
      view.redraw()
    })
  })
  return handle
}

function create(view: ViewHandle): ViewParts {
  const { context } = view
  const labels = labelsOf(context)
  const image = Object.assign(element('img'), { loading: 'lazy', referrerPolicy: 'no-referrer' })
  const note = element('span', 'rme-image-note')
  const frame = element('span', 'rme-image-frame', image, note)
  const dom = uneditable('span', 'rme-image', frame)
  const anchor = topOf(frame)
  let shownSrc: string | undefined
  let stopWatching: (() => void) | undefined

  image.addEventListener('load', () => setState('loaded'))
  image.addEventListener('error', () => setState('missing'))
  view.onDestroy(() => stopWatching?.())
  if (!context.readOnly) {
    frame.append(resizeHandle(view, frame, image, -1), resizeHandle(view, frame, image, 1))
    frame.addEventListener('dblclick', () => view.toggleForm())
  }

  function setState(state = ''): void {
    dom.dataset.state = state
    const name = view.node.attrs.alt || srcOf(view).split(/[?#]/)[0].split('/').at(-1)?.slice(0, 80)
    if (state === 'empty') fill(note, iconElement(ImagePlus), element('span', '', labels.imageAdd))
    else fill(note, ...(state === 'missing' ? [iconElement(ImageOff), element('span', '', name)] : []))
    setAttribute(note, 'data-tooltip', state === 'missing' && labels.imageMissing)
  }

  function draw(): void {
    const { alt, title, width, height, align, border, reference } = view.node.attrs
    if (reference) stopWatching ??= context.watchNodes('definition', view.redraw)
    image.alt = alt ?? ''
    setAttribute(image, 'title', title)
    frame.style.width = lengthOf(width) ?? ''
    frame.toggleAttribute('data-sized', !!lengthOf(width))
    image.style.maxHeight = (!lengthOf(width) && lengthOf(height)?.replace(/.*%/, '')) || ''
    setAttribute(dom, 'data-align', ['left', 'center', 'right'].includes(align) && align)
    dom.toggleAttribute('data-border', border || !!flagOf(propOf(view.node, 'framed')))

    const src = srcOf(view) && context.imageUrl(srcOf(view))
    const isNew = src !== shownSrc
    if (isNew) setAttribute(image, 'src', (shownSrc = src))
    setState(!src ? 'empty' : isNew ? 'loading' : dom.dataset.state)
  }
  return { dom, draw, anchor: () => anchor }
}

/** Draws an image, with a handle on each side to resize it. */
export const imageViews: SyntaxViews = {
  views: [
    {
      node: 'image',
      label: ({ context }) => labelsOf(context).imageName,
      create,
      form: () => import('./form.tsx'),
    },
  ],
}
