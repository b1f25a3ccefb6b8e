import type { SyntaxViews } from '../../schema/syntax.ts'
import { createHtml } from '../html/editor.ts'
import { labelsOf } from '../labels.ts'
import { settingsButton } from '../view-helpers/controls.ts'

/** Draws `<HTMLBlock>` as any HTML, with a form for its props. */
export const htmlBlockViews: SyntaxViews = {
  views: [
    {
      node: 'htmlBlock',
      label: ({ context }) => labelsOf(context).htmlName,
      create: (view) => createHtml(view, settingsButton(view)),
      form: () => import('./form.tsx'),
    },
  ],
}
