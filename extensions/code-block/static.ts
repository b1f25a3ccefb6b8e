import type { StaticHtml } from '../../schema/static-html.ts'
import { withValues } from '../variable/values.ts'
import { box } from '../view-helpers/static.ts'
import { languageName } from './languages.ts'

/** Renders code without colours, and a diagram as its source. */
export const codeBlockHtml: StaticHtml = {
  nodes: {
    codeBlock(node, content, context) {
      const { title, language } = node.attrs
      const bar = box(
        'div',
        'rme-code-bar',
        title?.trim() && box('span', 'rme-code-title', title),
        box('span', 'rme-code-language', languageName(node, context)),
      )
      const text = content.map((part) => (typeof part === 'string' ? withValues(node, context) : part))
      const code = ['code', { class: language && `language-${language}` }, ...text] as const
      return box('div', 'rme-code', bar, ['pre', { tabindex: 0, translate: 'no' }, code])
    },
  },
}
