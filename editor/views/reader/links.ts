import type { Mark } from '@tiptap/pm/model'
import type { MarkView } from '@tiptap/pm/view'
import { identifierOf } from '../../../extensions/link/label.ts'
import { headingsOf } from '../../../kit/headings.ts'
import { setLink } from '../core/addresses.ts'
import { element, setAttribute } from '../core/dom.ts'
import type { Stage } from '../core/stage.ts'

/** A link that a reader can follow: to its definition's address, and from `doc:` to the published path. */
export function linkView({ attrs }: Mark, stage: Stage): MarkView {
  const dom = element('a')
  const draw = () => {
    const { href, title } =
      (attrs.reference && stage.references.definitions.get(identifierOf(attrs.reference))) || attrs
    setLink(dom, href ?? '', attrs.target)
    setAttribute(dom, 'title', title)
  }
  draw()
  return {
    dom,
    contentDOM: dom,
    ignoreMutation: (mutation) => mutation.type === 'attributes',
    destroy: attrs.reference ? stage.watchReferences(draw) : undefined,
  }
}

/** Follows a link to a place in the page. No id from a page is in the DOM, where it could clash with the host's. */
export function followFragment(stage: Stage, event: MouseEvent): boolean {
  const href = (event.target as Element).closest('a')?.getAttribute('href')
  if (!stage.readOnly || !href?.startsWith('#')) return false
  const { view } = stage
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
  stage.show(target)
  return true
}
