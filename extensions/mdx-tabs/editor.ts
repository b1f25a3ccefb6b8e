import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { createCustom } from '../component/custom-view.tsx'
import { createFor, tagLabel } from '../component/editor.ts'
import { isGroup } from '../editing/structure.ts'
import { createTabGroup } from '../readme-components/views.ts'
import { isTab, takesTabs } from './index.ts'

const createGroup = (view: ViewHandle): ViewParts =>
  createTabGroup(view, { titleProps: ['label', 'title', 'value'], canAdd: takesTabs(view.node) })

/** Draws `<Tabs>` and its tabs. */
export const mdxTabsViews: SyntaxViews = {
  views: [
    {
      node: 'component',
      when: (node) => isGroup(node) || isTab(node),
      label: tagLabel,
      create: createFor((node) => (isTab(node) ? createCustom : createGroup)),
      form: () => import('./form.tsx'),
    },
  ],
}
