import type { Mark } from '@tiptap/pm/model'
import type { MarkViewConstructor } from '@tiptap/pm/view'
import type { SyntaxLink } from '../../schema/syntax.ts'
import type { Host } from '../host.ts'
import { setLink } from '../views/core/addresses.ts'
import { element } from '../views/core/dom.ts'

/** The links of the host's syntaxes. */
export function syntaxLinks({ props }: Host): SyntaxLink[] {
  return (props.syntaxes ?? []).flatMap(({ links = [] }) => links)
}

/** What a syntax says of a mark, if that is one of its links. The last one counts. */
export function describeLink(mark: Mark | undefined, host: Host): SyntaxLink | undefined {
  return syntaxLinks(host).findLast((link) => link.mark === mark?.type.name)
}

/** Where such a link leads: nowhere (`''`) if its syntax has no address, or throws. It is nothing for any other mark. */
export function syntaxAddress(mark: Mark, host: Host): string | undefined {
  const link = describeLink(mark, host)
  try {
    return link && (link.toUrl(mark) ?? '')
  } catch (error) {
    host.report(error)
    return ''
  }
}

/** The views that draw those marks as links. */
export function syntaxMarkViews(host: Host): Record<string, MarkViewConstructor> {
  const draw: MarkViewConstructor = (mark) => {
    const dom = element('a')
    dom.dataset.type = mark.type.name
    setLink(dom, syntaxAddress(mark, host) ?? '')
    return { dom }
  }
  return Object.fromEntries(syntaxLinks(host).map(({ mark }) => [mark, draw]))
}
