import type { DocumentContext } from './context.ts'

/** Slugs need a large table of characters, so they load with a reader's first click on such a link. */
let headings: typeof import('../../kit/headings.ts') | undefined

/** Follows a link to a place in the page. No id from a page is in the DOM, where it could clash with the host's. */
export function followFragment(context: DocumentContext, event: MouseEvent): boolean {
  const link = (event.target as Element).closest('a')
  const href = link?.getAttribute('href')
  if (!context.readOnly || !href?.startsWith('#')) return false
  if (!headings) {
    event.preventDefault()
    void context.host.guard(async () => {
      headings = await import('../../kit/headings.ts')
      link?.click()
    })
    return true
  }
  const view = context.editorView
  const isIt = (id: unknown) => typeof id === 'string' && [id, encodeURIComponent(id)].includes(href.slice(1))
  let pos = headings.headingsOf(view.state.doc).find(({ slug }) => isIt(slug))?.pos
  view.state.doc.descendants((node, at) => {
    const isNamed = [node, ...node.marks].some(({ attrs }) => isIt(attrs.props?.id) || isIt(attrs.props?.name))
    if (isNamed) pos ??= at
    return pos === undefined
  })
  const dom = pos === undefined ? null : view.nodeDOM(pos)
  const target = dom instanceof Element ? dom : dom?.parentElement
  if (!target) return false
  event.preventDefault()
  context.scrollTo(target)
  return true
}
