import { Features, type Selector } from 'lightningcss'
import type { CSSOptions } from 'vite'
import { CSS_TARGETS } from './browser-support/oldest.ts'

/**
 * Turns a selector from ProseMirror's style sheets into `.rme :where(…)`, so that it does not reach other editors on the
 * host's page. Those are the selectors that have one of ProseMirror's classes and none of ours.
 */
function scopeToEditor(selector: Selector): Selector | undefined {
  const hasClass = (prefix: string) => selector.some((part) => part.type === 'class' && part.name.startsWith(prefix))
  if (!hasClass('ProseMirror') || hasClass('rme')) return
  // A pseudo-element cannot stand inside `:where()`.
  const end = selector.at(-1)?.type === 'pseudo-element' ? -1 : selector.length
  return [
    { type: 'class', name: 'rme' },
    { type: 'combinator', value: 'descendant' },
    { type: 'pseudo-class', kind: 'where', selectors: [selector.slice(0, end)] },
    ...selector.slice(end),
  ]
}

/** Vite's `css` option for our style sheet. It also adds the prefixes and lowers the syntax that the oldest browsers need. */
export const cssOptions: CSSOptions = {
  transformer: 'lightningcss',
  lightningcss: {
    targets: CSS_TARGETS,
    // Lowering `light-dark()` adds variables beside each `color-scheme`, which would clash with those of a host's build.
    exclude: Features.LightDark,
    visitor: { Selector: scopeToEditor },
  },
}
