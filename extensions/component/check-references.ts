import type { Definition } from 'mdast'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import type { TextEdit } from '../../parser/diagnostics/diagnostic.ts'
import { fix, on, quoted, type Rule } from '../../parser/diagnostics/rule.ts'
import { type Element, walk } from '../../parser/nodes.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { bodyOf } from '../readme-checks.ts'

const labelsByBody = new WeakMap<Element, Set<string>>()

function labelsIn(body: Element): Set<string> {
  const labels = labelsByBody.get(body) ?? new Set()
  if (labelsByBody.has(body)) return labels
  walk(body, (node) => {
    if (node.type === 'definition') labels.add(node.identifier)
    if (node.type === 'footnoteDefinition') labels.add(`^${node.identifier}`)
  })
  labelsByBody.set(body, labels)
  return labels
}

function inlineAddress({ url, title }: Definition, isFull: boolean, context: RuleContext): TextEdit {
  const { text } = context.source()
  const label = isFull ? text.lastIndexOf('[') : text.length
  const escape = (value: string): string => value.replace(/[\\"<>()|]|&(?=#?\w+;)/g, '\\$&')
  const address = escape(url).replace(/\s/g, encodeURIComponent) + (title ? ` "${escape(title)}"` : '')
  return context.replace([startOf(context.node) + label, endOf(context.node)], `(${address})`)
}

/** References in the body of a component to definitions outside it. */
export const referenceRules: Rule[] = [
  on(['linkReference', 'imageReference', 'footnoteReference'], (node, context) => {
    const isFootnote = node.type === 'footnoteReference'
    const body = bodyOf(context)
    if (!body || labelsIn(body).has((isFootnote ? '^' : '') + node.identifier)) return
    const message = `${quoted(node.label ?? node.identifier)} is defined outside this <${body.name}>, where ReadMe does not look, so it shows as typed.`
    context.ask((page) => {
      const definition = isFootnote ? undefined : page.definition(node.identifier)
      const edit = definition && !isFootnote && inlineAddress(definition, node.referenceType !== 'shortcut', context)
      return { code: 'outside-definition', at: node, message, fix: edit && fix('Write the address here', edit) }
    })
  }),
]
