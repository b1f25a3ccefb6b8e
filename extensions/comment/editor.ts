import { MessageSquare } from 'lucide'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { viewButton } from '../../ui/dom.ts'
import { labelsOf } from '../labels.ts'
import { sourceBlock } from '../view-helpers/source.ts'

function create(view: ViewHandle): ViewParts {
  const labels = labelsOf(view.context)
  const onClick = () => {
    view.enter()
    view.context.editor.commands.toggleComment()
  }
  const uncomment = viewButton({ text: labels.sourceUncomment, className: 'rme-on-use', onClick })
  return sourceBlock(view, {
    icon: MessageSquare,
    heading: () => labels.sourceComment,
    button: uncomment,
    isWriterOnly: true,
  })
}

/** Draws a comment that is a block. */
export const commentViews: SyntaxViews = { views: ['htmlComment', 'jsxComment'].map((node) => ({ node, create })) }
