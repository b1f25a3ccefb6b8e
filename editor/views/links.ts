import type { Editor } from '@tiptap/core'
import type { Mark, Node } from '@tiptap/pm/model'
import type { MarkView } from '@tiptap/pm/view'
import { setLink } from '../../extensions/link/address.ts'
import type { LinkView } from '../../schema/syntax.ts'
import { element } from '../../ui/dom.ts'
import { hostOf } from '../host.ts'
import type { DocumentContext } from './context.ts'
import { syntaxViewsOf } from './syntaxes.ts'

/** The marks of an editor that are links. */
export function linksOf(editor: Editor): LinkView[] {
  return syntaxViewsOf(editor).flatMap(({ links = [] }) => links)
}

/** What a syntax says of a mark, if that is one of its links. The last one counts. */
export function describeLink(editor: Editor, mark: Mark | undefined): LinkView | undefined {
  return linksOf(editor).findLast((link) => link.mark === mark?.type.name)
}

/** Where a link in a document leads. It gives nothing if its syntax has no address for it, or throws. */
export function linkAddress(editor: Editor, mark: Mark, doc: Node): string | undefined {
  return hostOf(editor).guard(() => describeLink(editor, mark)?.toUrl(mark, doc))
}

/** Makes the view of a mark that is a link. */
export function createLinkView(mark: Mark, context: DocumentContext): MarkView | undefined {
  const link = describeLink(context.editor, mark)
  if (link?.create) return link.create(mark, context)
  const dom = element('a')
  dom.dataset.type = mark.type.name
  setLink(dom, linkAddress(context.editor, mark, context.editorView.state.doc) ?? '')
  return { dom }
}
