import type { Node } from '@tiptap/pm/model'
import { Plugin } from '@tiptap/pm/state'
import { Decoration, DecorationSet } from '@tiptap/pm/view'
import type { ViewContext } from '../../schema/view.ts'
import { element } from '../../ui/dom.ts'
import { isDiagram } from '../code-block/languages.ts'
import { variablesOf } from './description.ts'
import { shownValue, VARIABLE } from './values.ts'

function decorate(doc: Node, context: ViewContext): DecorationSet {
  const decorations: Decoration[] = []
  doc.descendants((node, pos, parent) => {
    const isCode = parent?.type.name === 'codeBlock' || node.marks.some((mark) => mark.type.name === 'code')
    if (!node.text || !isCode || isDiagram(parent)) return
    for (const match of node.text.matchAll(VARIABLE)) {
      const from = pos + match.index
      const value = shownValue(match, context)
      decorations.push(
        Decoration.widget(from, () => element('span', '', value), { key: value, marks: node.marks }),
        Decoration.inline(from, from + match[0].length, { class: 'rme-replaced' }),
      )
    }
  })
  return DecorationSet.create(doc, decorations)
}

/** Shows a reader the values of the variables in code. */
export function variablesInCode(context: ViewContext): Plugin {
  let last: { doc: Node; variables: unknown; set: DecorationSet } | undefined
  return new Plugin({
    props: {
      decorations({ doc }) {
        if (!context.readOnly) return
        const variables = JSON.stringify(variablesOf(context.props))
        if (last?.doc !== doc || last.variables !== variables) last = { doc, variables, set: decorate(doc, context) }
        return last.set
      },
    },
  })
}
