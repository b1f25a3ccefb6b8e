import type { Html, StaticHtml } from '../../schema/static-html.ts'
import { box } from '../view-helpers/static.ts'
import { codeOf, hasLine, isRecipe, parseHighlight, titleOf } from './lines.ts'

/** In a recipe, renders a comment that names lines as those lines. */
export const recipeStepHtml: StaticHtml = {
  page: ({ doc, nodesOfType }) => ({
    'data-has-steps':
      isRecipe(doc) && nodesOfType('htmlComment').some(({ textContent }) => parseHighlight(textContent)),
  }),
  nodes: {
    htmlComment(node, _, { doc, nodesOfType }) {
      const highlight = isRecipe(doc) ? parseHighlight(node.textContent) : undefined
      if (!highlight) return
      const { language, ranges } = highlight
      const lines = codeOf(nodesOfType('codeBlock'), language)?.textContent.split('\n') ?? []
      const rows = lines.flatMap((line, index): Html[] =>
        hasLine(ranges, index + 1)
          ? [['div', { 'data-line': index + 1, 'data-after-gap': !hasLine(ranges, index) }, ['span', {}, line]]]
          : [],
      )
      if (!rows.length) return
      return box('div', 'rme-recipe-step', box('div', 'rme-source-head', ['span', {}, titleOf(highlight)]), [
        'div',
        { class: 'rme-step-lines' },
        ...rows,
      ])
    },
  },
}
