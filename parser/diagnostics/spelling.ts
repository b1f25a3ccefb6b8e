import type { Text } from 'mdast'
import type { MdxJsxAttribute } from 'mdast-util-mdx-jsx'
import { align } from '../align.ts'
import { referenceAt } from '../character-reference.ts'
import { Lookahead } from '../lookahead/lookahead.ts'
import { tagAt } from '../lookahead/tag.ts'
import type { Element } from '../nodes.ts'
import { endOf } from '../position.ts'
import type { RuleContext } from './context.ts'
import { ELEMENTS, type Offsets, on, type Rule } from './rule.ts'

/** A match in the value of a text node. Indexes count from the start of the match. */
export interface TextMatch {
  match: RegExpExecArray
  /** The section offsets of some characters of the match; by default, all of them. */
  range(from?: number, to?: number): Offsets
  /** Whether a character is written with a backslash or as a reference. */
  isEscaped(index: number): boolean
}

function lengthAt(source: string, at: number, character: string): number {
  if (source[at] === '\\' && source[at + 1] === character) return 2
  return (source[at] === '&' && referenceAt(source, at)?.length) || 1
}

/** Makes a rule that checks each match of a global pattern in text nodes. Text in a `<span>` guard is skipped. */
export function onText(pattern: RegExp, check: (found: TextMatch, context: RuleContext, node: Text) => void): Rule {
  return on(['text'], (node, context) => {
    if (node.data?.guarded || node.value.search(pattern) < 0) return
    const source = context.source()
    const offsets = align(node.value, source.text, 0, source.text.length)
    const length = (index: number): number => lengthAt(source.text, offsets[index], node.value[index])
    for (const match of node.value.matchAll(pattern)) {
      const range: TextMatch['range'] = (from = 0, to = match[0].length) => {
        const last = match.index + to - 1
        return source.range(offsets[match.index + from], offsets[last] + length(last))
      }
      check({ match, range, isEscaped: (index) => length(match.index + index) > 1 }, context, node)
    }
  })
}

/** The offsets of an element's opening and closing tags. */
export function tagsOf(element: Element, context: RuleContext): { opener: Offsets; closer?: Offsets } {
  const source = context.source(element)
  const { text } = source
  const opener = source.range(0, tagAt(new Lookahead(text), 0)?.to ?? text.indexOf('>') + 1)
  const closerFrom = element.data?.paired && !element.data.unclosed ? text.lastIndexOf('</') : -1
  const isOwn =
    closerFrom > 0 &&
    text.slice(closerFrom + 2, -1).trim() === element.name &&
    endOf(element.children.at(-1) ?? {}) <= source.start(closerFrom)
  return { opener, closer: isOwn ? source.range(closerFrom, text.length) : undefined }
}

/** The attributes written in an element's tag. Those that the parser synthesized have no position and are left out. */
export function attributesOf({ attributes }: Element): MdxJsxAttribute[] {
  return attributes.filter(
    (attribute): attribute is MdxJsxAttribute => attribute.type === 'mdxJsxAttribute' && !!attribute.position,
  )
}

/** Makes a rule that looks at each attribute whose value is a string. */
export function onAttribute(
  check: (attribute: MdxJsxAttribute & { value: string }, context: RuleContext, element: Element) => void,
): Rule {
  return on(ELEMENTS, (element, context) => {
    for (const attribute of attributesOf(element)) {
      if (typeof attribute.value === 'string') check({ ...attribute, value: attribute.value }, context, element)
    }
  })
}
