import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element } from '../../ui/dom.ts'
import { type CodeBar, createBar } from '../code-block/bar.ts'
import { languageName } from '../code-block/languages.ts'
import { labelsOf } from '../labels.ts'
import { createTabs } from '../view-helpers/tabs.ts'

function create(view: ViewHandle): ViewParts {
  const { strip, ...tabs } = createTabs(view, {
    isTab: () => true,
    tabContent: (code) => [code.attrs.title?.trim() || languageName(code, view.context)],
    onShow: (code) => bar.draw(code),
  })
  const bar: CodeBar = createBar(view, strip, tabs.activeChild)
  return { ...tabs, dom: element('div', 'rme-code-tabs', bar.dom, tabs.contentDOM) }
}

/** Draws blocks of code as tabs. The group's bar and form are those of the tab in view. */
export const codeTabsViews: SyntaxViews = {
  views: [{ node: 'codeTabs', label: ({ context }) => labelsOf(context).codeName, create }],
}
