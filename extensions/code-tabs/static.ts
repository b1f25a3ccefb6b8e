import type { StaticHtml } from '../../schema/static-html.ts'
import { languageName } from '../code-block/languages.ts'
import { box, tabs } from '../view-helpers/static.ts'

/** Renders blocks of code as tabs. */
export const codeTabsHtml: StaticHtml = {
  nodes: {
    codeTabs(node, content, context) {
      const [strip, panes] = tabs(node, content, (code) => ({
        name: code.attrs.title?.trim() || languageName(code, context),
      }))
      return box('div', 'rme-code-tabs', box('div', 'rme-code-bar', strip), panes)
    },
  },
}
