import type { RootContent, RootContentMap } from 'mdast'
import type { RuleContext } from '../parser/diagnostics/context.ts'
import { childrenOf, type Element } from '../parser/nodes.ts'
import { isElement } from '../parser/props.ts'
import { isComponentName } from '../parser/tag-names.ts'

const PLAIN = ['text', 'paragraph', 'break', 'html', 'htmlComment', 'inlineHtmlComment', 'raw', 'rawInline']

/** Whether some nodes contain Markdown, which would show as typed if their source were output as raw HTML. */
export function holdsMarkdown(nodes: readonly RootContent[], except: readonly string[] = []): boolean {
  return nodes.some((node) => {
    const isPlain = isElement(node) ? !isComponentName(node.name) : PLAIN.includes(node.type)
    return (!isPlain && !except.includes(node.type)) || holdsMarkdown(childrenOf(node), except)
  })
}

/** The nearest enclosing table that is written with tags. */
export function tableOf(context: RuleContext): Element | undefined {
  return context.encodings.length ? undefined : context.closest((node) => isElement(node, 'Table', 'table'))
}

/** The nearest component whose body holds a node. ReadMe parses a body as a document of its own. */
export function bodyOf(context: RuleContext): Element | undefined {
  const isBody = (node: RootContent): node is Element =>
    isElement(node) && isComponentName(node.name) && node.name !== 'Table'
  return context.encodings.length ? undefined : context.closest(isBody)
}

/** The nearest magic block whose JSON holds a node. */
export function magicOf(context: RuleContext): RootContentMap['magicBlock'] | undefined {
  return context.closest((node) => node.type === 'magicBlock')
}
