import DOMPurify from 'dompurify'
import type { FeatureLabels } from '../labels.ts'
import { publishedAddress, webAddress } from '../link/address.ts'

/** In case the sanitiser misses something, a preview may load images and nothing else. */
const POLICY = "default-src 'none'; img-src * data:; style-src 'unsafe-inline'; form-action 'none'; base-uri 'none'"

const STYLE = `
:where(html) { overflow-wrap: break-word }
:where(body) { display: flow-root; margin: 0 }
:where(body > :first-child, body > div:first-child > :first-child) { margin-top: 0 }
:where(body > :last-child, body > div:last-child > :last-child) { margin-bottom: 0 }
:where(img, svg) { max-width: 100% }
:where(img) { height: auto }
:where(pre) { white-space: pre-wrap }
:where(table) { border-collapse: collapse }
:where(td, th) { padding: 6px 10px; border: 1px solid #8885; text-align: start }
[data-rme-media] { display: block; padding: 12px 14px; overflow: hidden; border: 1px solid #8886; border-radius: 8px;
  color: inherit; font-size: 14px; text-decoration: none; text-overflow: ellipsis; white-space: nowrap }`

/** A page for a sandboxed frame. */
export interface Preview {
  html: string
  /** Whether it chooses colours, which were then chosen for a white page. */
  hasColors: boolean
}

/** A frame or a player would make a request, so a link to it stands in its place. */
function linkToMedia(page: Document): void {
  for (const media of page.querySelectorAll('iframe, video, audio, embed, object')) {
    const source = media.hasAttribute('src') ? media : (media.querySelector('source') ?? media)
    const url = webAddress(source.getAttribute('src') ?? source.getAttribute('data'))
    const link = Object.assign(page.createElement('a'), { textContent: url ? `▷  ${url.host}${url.pathname}` : '' })
    link.dataset.rmeMedia = ''
    if (url) link.href = url.href
    media.replaceWith(url ? link : '')
  }
}

/** Makes markup from a page safe to show. It gives nothing for markup that shows nothing, such as a script. */
export function previewOf(
  markup: string,
  imageUrl: (src: string) => string,
  around: CSSStyleDeclaration,
): Preview | undefined {
  // A parsed document is inert: it runs and loads nothing.
  const page = new DOMParser().parseFromString(`<!doctype html><body>${markup}`, 'text/html')
  linkToMedia(page)
  page.body.innerHTML = DOMPurify.sanitize(page.body.innerHTML, {
    FORCE_BODY: true,
    FORBID_TAGS: ['form', 'source', 'track', 'area'],
    FORBID_ATTR: ['autofocus', 'srcset', 'ping'],
  })
  for (const image of page.querySelectorAll('img[src]')) image.setAttribute('src', imageUrl(image.getAttribute('src')!))
  for (const link of page.querySelectorAll('a')) {
    const address = publishedAddress(link.getAttribute('href') ?? '')
    link.removeAttribute('xlink:href')
    // Followed in place, a link would load its page into the preview.
    if (address && !address.startsWith('#')) link.setAttribute('href', address)
    else link.removeAttribute('href')
    link.setAttribute('target', '_blank')
    link.setAttribute('rel', 'noopener noreferrer')
  }

  const shown = page.body.cloneNode(true) as HTMLElement
  for (const style of shown.querySelectorAll('style')) style.remove()
  if (!shown.textContent?.trim() && !shown.querySelector('img, svg, hr, input, table, [style]')) return

  const hasColors = /color|background|fill|stroke/i.test(markup)
  const text = `font: ${around.fontSize}/1.5 ${around.fontFamily}; color: ${hasColors ? '#1d232e' : around.color}`
  const head = `<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="referrer" content="no-referrer"><meta name="color-scheme" content="${hasColors ? 'light' : around.colorScheme}">
<style>:where(html) { ${text.replaceAll('<', '')} }${STYLE}</style>`
  return { html: `<!doctype html><html><head>${head}</head><body>${page.body.innerHTML}</body></html>`, hasColors }
}

const MOST_CONTENTS = 5

/** What some markup is made of, in the writer's words. It is not parsed, since a parser drops a lone closing tag. */
export function contentsOf(markup: string, labels: FeatureLabels): string[] {
  const parts = markup.matchAll(/<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1|$)|<(\/?)([a-z][\w:-]*)/gi)
  const names = new Set<string>()
  for (const [, opaque, slash, tag] of parts) {
    if (opaque) names.add(opaque.toLowerCase() === 'script' ? labels.htmlScript : labels.htmlStyles)
    else if (!tag) names.add(labels.htmlComment)
    else if (!names.has(`<${tag}>`)) names.add(`<${slash}${tag}>`)
  }
  return names.size > MOST_CONTENTS ? [...[...names].slice(0, MOST_CONTENTS), '…'] : [...names]
}
