import type { Node } from '@tiptap/pm/model'
import { Plugin } from '@tiptap/pm/state'
import { Decoration, DecorationSet } from '@tiptap/pm/view'
import type { ViewContext } from '../../schema/view.ts'
import { element } from '../../ui/dom.ts'
import { isDiagram } from '../code-block/languages.ts'
import { variablesOf } from './description.ts'

/** The parser leaves code as plain text, so its variables are found when it is shown. ReadMe does the same. */
const VARIABLE = /(?<!\\)(?:<<([\p{L}\p{N} _.:-]+)>>|\{user\.(\w+)\})/gu

/** The host's value of a variable. */
export function valueOf(name: string, context: ViewContext): string | undefined {
  return variablesOf(context.props).find((variable) => variable.name === name)?.value
}

function shownValue([, angled, braced]: string[], context: ViewContext): string {
  if (angled?.startsWith('glossary:')) return angled.slice('glossary:'.length)
  return valueOf(angled?.trim() ?? braced, context) ?? (angled?.trim() ?? `user.${braced}`).toUpperCase()
}

/** A block's code as a reader sees it. */
export function withValues(code: Node, context: ViewContext): string {
  if (isDiagram(code) || !code.type.schema.nodes.variable) return code.textContent
  return code.textContent.replace(VARIABLE, (...match: string[]) => shownValue(match, context))
}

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
