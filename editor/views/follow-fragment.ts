import { headingsOf } from '../../kit/headings.ts'
import type { DocumentContext } from './context.ts'

/** Follows a link to a place in the page. No id from a page is in the DOM, where it could clash with the host's. */
export function followFragment(context: DocumentContext, event: MouseEvent): boolean {
  const href = (event.target as Element).closest('a')?.getAttribute('href')
  if (!context.readOnly || !href?.startsWith('#')) return false
  const view = context.editorView
  const isIt = (id: unknown) => typeof id === 'string' && [id, encodeURIComponent(id)].includes(href.slice(1))
  let pos = headingsOf(view.state.doc).find(({ slug }) => isIt(slug))?.pos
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
