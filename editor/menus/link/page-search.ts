import type { Editor } from '@tiptap/core'
import { FileText } from 'lucide'
import { readInline } from '../../../kit/editing/reading.ts'
import type { MenuPicker } from '../../../schema/syntax-menus.ts'
import { runsScript } from '../../../ui/address.ts'
import { hostOf } from '../../host.ts'
import { canMark } from '../menu-keys.ts'
import { writeLink } from './links.ts'

/** Whether one of the host's syntaxes reads `[[name]]`, as wiki links do. */
function isSyntax(editor: Editor): boolean {
  const sample = '[[name]]'
  const read = readInline(editor.state, sample)?.firstChild
  return read?.text !== sample || read.marks.length > 0
}

/** The search among the host's pages that `[[` opens. A choice becomes a link with the page's title. */
export function pageSearch(editor: Editor): MenuPicker {
  const host = hostOf(editor)
  return {
    trigger: '[[',
    label: host.labels.linkPages,
    async search(query) {
      if (!canMark(editor, 'link') || editor.isActive('link') || isSyntax(editor)) return []
      const pages = Array.from((await host.props.searchPages?.(query.trim())) ?? [])
      return pages
        .filter(({ href }) => !runsScript(href))
        .map(({ title, href, description = href }) => ({
          label: title || href,
          description,
          icon: FileText,
          edit: (chain) =>
            chain.command(({ tr }) =>
              writeLink(tr, { from: tr.selection.from, to: tr.selection.to }, { href }, title || href),
            ),
        }))
    },
  }
}
