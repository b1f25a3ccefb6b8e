import { Extension } from '@tiptap/core'
import { Plugin } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'

const DELAY = 450

function watchTooltips(view: EditorView): () => void {
  let current: HTMLElement | null = null
  let timer: number | undefined
  let hide: (() => void) | undefined
  let hiddenAt = -Infinity

  const close = () => {
    clearTimeout(timer)
    timer = undefined
    if (hide) hiddenAt = performance.now()
    hide?.()
    hide = undefined
  }
  const point = (event: Event) => {
    const [origin] = event.composedPath()
    const target = origin instanceof Element ? origin.closest<HTMLElement>('[data-tooltip]') : null
    if (target === current && event.type !== 'focusin') return
    close()
    current = target
    const root = view.dom.closest('.rme')
    if (!target || !root?.contains(target) || (event as PointerEvent).pointerType === 'touch') return
    if (event.type === 'focusin' && !target.matches(':focus-visible')) return
    // Along a row of buttons, only the first tooltip waits.
    const delay = performance.now() - hiddenAt < DELAY ? 0 : DELAY
    // If it cannot be loaded there is no tooltip, and the control still has its name.
    const loading = import('./show-tooltip.ts').catch(() => undefined)
    const own = window.setTimeout(async () => {
      const module = await loading
      if (timer === own && target.isConnected && target.ariaExpanded !== 'true')
        hide = module?.showTooltip(target, root)
    }, delay)
    timer = own
  }

  const listening = new AbortController()
  const options = { capture: true, signal: listening.signal }
  for (const type of ['pointerover', 'focusin']) document.addEventListener(type, point, options)
  for (const type of ['pointerdown', 'keydown', 'focusout']) document.addEventListener(type, close, options)
  return () => {
    close()
    listening.abort()
  }
}

/** Shows the `data-tooltip` and `data-keys` of any element in the editor, on hover and on keyboard focus. */
export const Tooltips = Extension.create({
  name: 'readmeTooltips',
  addProseMirrorPlugins: () => [new Plugin({ view: (view) => ({ destroy: watchTooltips(view) }) })],
})
