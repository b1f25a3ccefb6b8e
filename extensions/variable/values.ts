import type { Node } from '@tiptap/pm/model'
import { isDiagram } from '../code-block/languages.ts'
import { variablesOf } from './description.ts'

/** The parser leaves code as plain text, so its variables are found when it is shown. ReadMe does the same. */
export const VARIABLE = /(?<!\\)(?:<<([\p{L}\p{N} _.:-]+)>>|\{user\.(\w+)\})/gu

/** The host's value of a variable. */
export function valueOf(name: string, context: { props: object }): string | undefined {
  return variablesOf(context.props).find((variable) => variable.name === name)?.value
}

/** What a reader sees for a match of `VARIABLE`. */
export function shownValue([, angled, braced]: string[], context: { props: object }): string {
  if (angled?.startsWith('glossary:')) return angled.slice('glossary:'.length)
  return valueOf(angled?.trim() ?? braced, context) ?? (angled?.trim() ?? `user.${braced}`).toUpperCase()
}

/** Some code as a reader sees it. */
export function textWithValues(code: string, context: { props: object }): string {
  return code.replace(VARIABLE, (...match: string[]) => shownValue(match, context))
}

/** A block's code as a reader sees it. */
export function withValues(code: Node, context: { props: object }): string {
  if (isDiagram(code) || !code.type.schema.nodes.variable) return code.textContent
  return textWithValues(code.textContent, context)
}
