import type { Node } from '@tiptap/pm/model'
import { Plugin } from '@tiptap/pm/state'
import { Decoration, DecorationSet } from '@tiptap/pm/view'
import type { Host } from '../../host.ts'
import { isDiagram } from '../code/languages.ts'
import { element } from '../core/dom.ts'
import type { Stage } from '../core/stage.ts'

/** Code is plain text to the parser. ReadMe, too, finds variables in it only as it shows it. */
const VARIABLE = /(?<!\\)(?:<<([\p{L}\p{N} _.:-]+)>>|\{user\.(\w+)\})/gu

/** The host's value of a variable. */
export function valueOf(name: string, host: Host): string | undefined {
  return host.props.variables?.find((variable) => variable.name === name)?.value
}

function shownValue([, angled, braced]: string[], host: Host): string {
  if (angled?.startsWith('glossary:')) return angled.slice('glossary:'.length)
  return valueOf(angled?.trim() ?? braced, host) ?? (angled?.trim() ?? `user.${braced}`).toUpperCase()
}

/** A block's code as a reader sees it. */
export function withValues(code: Node, host: Host): string {
  if (isDiagram(code)) return code.textContent
  return code.textContent.replace(VARIABLE, (...match: string[]) => shownValue(match, host))
}

function decorate(doc: Node, host: Host): DecorationSet {
  const decorations: Decoration[] = []
  doc.descendants((node, pos, parent) => {
    const isCode = parent?.type.name === 'codeBlock' || node.marks.some((mark) => mark.type.name === 'code')
    if (!node.text || !isCode || isDiagram(parent)) return
    for (const match of node.text.matchAll(VARIABLE)) {
      const from = pos + match.index
      const value = shownValue(match, host)
      decorations.push(
        Decoration.widget(from, () => element('span', '', value), { key: value, marks: node.marks }),
        Decoration.inline(from, from + match[0].length, { class: 'rme-replaced' }),
      )
    }
  })
  return DecorationSet.create(doc, decorations)
}

/** Shows a reader the values of the variables in code. */
export function variablesInCode(stage: Stage): Plugin {
  let last: { doc: Node; variables: unknown; set: DecorationSet } | undefined
  return new Plugin({
    props: {
      decorations({ doc, schema }) {
        if (!stage.readOnly || !schema.nodes.variable) return
        const variables = JSON.stringify(stage.host.props.variables)
        if (last?.doc !== doc || last.variables !== variables) last = { doc, variables, set: decorate(doc, stage.host) }
        return last.set
      },
    },
  })
}
