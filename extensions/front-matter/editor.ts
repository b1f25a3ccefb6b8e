import { Plugin } from '@tiptap/pm/state'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewContext } from '../../schema/view.ts'
import { labelsOf } from '../labels.ts'
import type { HeaderProps } from './description.ts'
import { Header } from './header.ts'

/** Up from the first line of the YAML goes to the fields above it. */
function arrowUp(context: ViewContext): Plugin {
  return new Plugin({
    props: {
      handleKeyDown(editorView, { key, shiftKey }) {
        const { selection, doc } = editorView.state
        if (key !== 'ArrowUp' || shiftKey || selection.$head.parent !== doc.firstChild) return false
        const view = context.viewOf(editorView.nodeDOM(0))
        const header = view && Header.all.get(view)
        return !!header && editorView.endOfTextblock('up') && header.enterFromBelow()
      },
    },
  })
}

/** Draws front matter as the page's header. */
export const frontMatterViews: SyntaxViews = {
  views: [
    {
      node: 'frontMatter',
      label: ({ context }) => labelsOf(context).headerPage,
      create: (view) => new Header(view),
      form: () => import('./form.tsx'),
    },
  ],
  viewPlugins: (context) => [arrowUp(context)],
  redrawOn: ({ header }: HeaderProps) => header !== false,
}
