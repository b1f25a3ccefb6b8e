/** Calls `action` each time the theme round an element changes. The returned function cancels it. */
export function watchTheme(target: Element, action: () => void): () => void {
  const observer = new MutationObserver(action)
  observer.observe(target.closest('.rme') ?? target, { attributeFilter: ['data-theme'] })
  return () => observer.disconnect()
}

/** Whether an element is in the dark theme. */
export function isDark(target: Element): boolean {
  return target.closest<HTMLElement>('.rme')?.dataset.theme === 'dark'
}

/** Calls `action` after the next layout, and whenever an element's size changes. The returned function cancels it. */
export function watchSize(target: Element, action: () => void): () => void {
  // jsdom has no layout, and no such observer.
  if (typeof ResizeObserver === 'undefined') return () => {}
  const sizes = new ResizeObserver(action)
  sizes.observe(target)
  return () => sizes.disconnect()
}

const awaited = new WeakMap<Element, () => void>()
let observer: IntersectionObserver | undefined

// The observer lives as long as the window. Written inside `whenNear`, this would keep the first editor alive with it.
function onSight(entries: IntersectionObserverEntry[]): void {
  for (const entry of entries) if (entry.isIntersecting) awaited.get(entry.target)?.()
}

/** Calls `action` once, when an element comes near the window. The returned function cancels it. */
export function whenNear(target: Element, action: () => void): () => void {
  // In jsdom nothing is ever in sight, so a host's tests load no grammars or diagrams.
  if (typeof IntersectionObserver === 'undefined') return () => {}
  // The margin does not reach into a scrolling pane or a block that is not laid out, where this fires on sight.
  observer ??= new IntersectionObserver(onSight, { rootMargin: '100% 0px' })
  const stop = () => {
    awaited.delete(target)
    observer?.unobserve(target)
  }
  awaited.set(target, () => {
    stop()
    action()
  })
  observer.observe(target)
  return stop
}
