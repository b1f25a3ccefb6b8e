import type { Node } from '@tiptap/pm/model'
import { Highlighter } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'
import { isRecipe, parseHighlight } from './lines.ts'

/** The language of a recipe's first code. */
function firstLanguage(doc: Node): string | undefined {
  let found: string | undefined
  doc.descendants(({ type, attrs }) => {
    if (type.spec.code && attrs.language && parseHighlight(`${attrs.language}@`)) found ??= attrs.language
    return !found
  })
  return found
}

/** A step's lines, in the `/` menu of a recipe. */
export const recipeStepMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.stepLines,
      icon: Highlighter,
      group: labels.insertGroupCode,
      keywords: 'recipe step',
      when: ({ doc }) => isRecipe(doc) && !!firstLanguage(doc),
      edit: (chain) =>
        chain.command(({ tr, commands }) =>
          commands.insertBlock({ type: 'htmlComment', content: [{ type: 'text', text: `${firstLanguage(tr.doc)}@` }] }),
        ),
      opensForm: true,
    },
  ],
})
