import type { Mermaid } from 'mermaid'
// Mermaid keeps its settings in its module, and `initialize` replaces them. This build is another module than the
// `mermaid` that a host imports, so the host's settings are not overwritten, and cannot loosen ours.
// @ts-expect-error This build comes without types.
import ownMermaid from 'mermaid/dist/mermaid.esm.min.mjs'

const mermaid: Mermaid = ownMermaid

/** What a diagram's own settings may not change, since each is a way to markup, a style sheet or a request. */
const FIXED = `secure securityLevel startOnLoad maxTextSize maxEdges suppressErrorRendering htmlLabels dompurifyConfig
  themeCSS fontFamily altFontFamily`.split(/\s+/)

let count = 0
let queue: Promise<unknown> = Promise.resolve()

/** A diagram as an image, in which a browser runs and loads nothing. */
export interface Picture {
  src: string
  width: number
}

async function render(source: string, isDark: boolean): Promise<Picture> {
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    secure: FIXED,
    suppressErrorRendering: true,
    htmlLabels: false,
    theme: isDark ? 'dark' : 'neutral',
    fontFamily: 'system-ui, sans-serif',
    dompurifyConfig: { FORBID_TAGS: ['style', 'video', 'audio', 'source', 'track'], FORBID_ATTR: ['style'] },
  })
  // Mermaid measures its text in the page. Whatever it draws there is clipped to nothing.
  const scratch = document.createElement('div')
  scratch.style.cssText = 'position: fixed; top: 0; width: 800px; height: 0; contain: strict; opacity: 0'
  scratch.inert = true
  document.body.append(scratch)
  try {
    const { svg } = await mermaid.render(`rme-diagram-${count++}`, source, scratch)
    // It writes HTML, and an image has to be XML.
    const root = new DOMParser().parseFromString(svg, 'text/html').querySelector('svg')!
    const [, , width = 600, height = 400] =
      root
        .getAttribute('viewBox')
        ?.split(/[\s,]+/)
        .map(Number) ?? []
    root.setAttribute('width', String(width))
    root.setAttribute('height', String(height))
    return { src: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(root))}`, width }
  } finally {
    scratch.remove()
  }
}

/** Draws a diagram, or rejects with Mermaid's message. One at a time, since the theme is one of Mermaid's settings. */
export function drawDiagram(source: string, isDark: boolean): Promise<Picture> {
  const picture = queue.then(() => render(source, isDark))
  queue = picture.catch(() => {})
  return picture
}
