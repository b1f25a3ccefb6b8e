import { CodeXml } from 'lucide'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, scrollsWithCaret, uneditable } from '../../ui/dom.ts'
import { iconElement } from '../../ui/icon.tsx'
import { watchTheme, whenNear } from '../../ui/observe.ts'
import { flagOf, propOf } from '../component/props.ts'
import { labelsOf } from '../labels.ts'
import { enterOnPress } from '../view-helpers/controls.ts'
import { SourceFold } from '../view-helpers/source-fold.ts'

/** How long after the last key the preview is drawn again, in milliseconds. */
const PAUSE = 250
const MAX_HEIGHT = 4000

/** Keeps a frame as tall as its content. */
function fitHeight(frame: HTMLIFrameElement, box: HTMLElement): ResizeObserver {
  let width = 0
  const observer = new ResizeObserver(([{ contentRect }]) => {
    // Only for a new width: markup that is as tall as its frame would grow without end.
    if (contentRect.width === width) return
    width = contentRect.width
    requestAnimationFrame(() => {
      const { body, documentElement } = frame.contentDocument ?? {}
      // If the host's Content Security Policy refuses our styles, the body keeps margins that only the root includes.
      const height = Math.max(body?.scrollHeight ?? 0, documentElement?.offsetHeight ?? 0)
      frame.style.height = `${Math.min(MAX_HEIGHT, Math.max(24, height + 1))}px`
    })
  })
  observer.observe(box)
  return observer
}

/** Shows markup in a frame that runs no script and loads nothing but images. For a writer, the source unfolds beside it. */
export function createHtml(view: ViewHandle, settings?: HTMLElement): ViewParts {
  const { context } = view
  const labels = labelsOf(context)
  const fold = new SourceFold(view, 'html')
  const contentDOM = fold.text
  const note = element('span', 'rme-html-note')
  const head = uneditable(
    'div',
    'rme-source-head',
    iconElement(CodeXml),
    element('span', '', labels.htmlName),
    note,
    fold.button,
    settings,
  )
  const box = uneditable('div', 'rme-html-preview')
  const dom = element('div', 'rme-html', !context.readOnly && head, contentDOM, box)
  let isNear = false
  let timer = 0
  let resizing: ResizeObserver | undefined

  enterOnPress(view, head)
  enterOnPress(view, box)
  if (context.readOnly) contentDOM.tabIndex = 0
  else scrollsWithCaret(contentDOM)
  const stop = whenNear(dom, () => {
    isNear = true
    fold.highlight()
    view.onDestroy(watchTheme(dom, view.redraw))
    showPreview().catch(fail)
  })
  view.onDestroy(() => {
    stop()
    clearTimeout(timer)
    resizing?.disconnect()
  })

  const isCode = () => !!flagOf(propOf(view.node, 'safeMode'))

  function fail(error: unknown): void {
    fold.draw(false)
    context.report(error)
  }

  async function showPreview(): Promise<void> {
    const { contentsOf, previewOf } = await import('./preview.ts')
    if (!dom.isConnected) return
    const markup = view.node.textContent
    const preview = previewOf(markup, context.imageUrl, getComputedStyle(dom))
    dom.dataset.preview = preview ? (preview.hasColors ? 'paper' : 'plain') : 'none'
    const contents = preview ? [] : contentsOf(markup, labels)
    const scriptNote = /<script/i.test(markup) ? labels.htmlNotRun : ''
    note.textContent = [contents.length && labels.htmlHolds(contents), scriptNote].filter(Boolean).join(' · ')
    fold.draw(!isCode() && (!!preview || contents.length > 0))
    if (!preview) return box.replaceChildren()

    // A new frame each time, since a frame that navigates adds to the browser's history.
    const frame = Object.assign(element('iframe'), { title: labels.htmlPreview, srcdoc: preview.html })
    // `allow-same-origin` lets us measure the frame, and is safe because it runs no script.
    frame.setAttribute('sandbox', 'allow-same-origin allow-popups allow-popups-to-escape-sandbox')
    frame.style.height = box.querySelector('iframe')?.style.height ?? ''
    frame.addEventListener('load', () => {
      resizing?.disconnect()
      resizing = fitHeight(frame, box)
    })
    box.replaceChildren(frame)
  }

  function draw(): void {
    dom.toggleAttribute('data-as-code', isCode())
    fold.draw(isCode() ? false : undefined)
    if (!isNear) return
    clearTimeout(timer)
    timer = window.setTimeout(() => showPreview().catch(fail), PAUSE)
  }

  return { ...fold.partsOf(dom), draw, anchor: () => settings ?? note }
}

/** Draws a block of HTML. */
export const htmlViews: SyntaxViews = { views: [{ node: 'html', create: createHtml }] }
