import type { RootContent, Text } from 'mdast'
import { align } from '../align.ts'
import { referenceAt } from '../character-reference.ts'
import { Lookahead } from '../lookahead/lookahead.ts'
import { tagAt } from '../lookahead/tag.ts'
import { childrenOf, type Element } from '../nodes.ts'
import { isElement } from '../props.ts'
import { isComponentName } from '../tag-names.ts'
import type { Place } from './place.ts'
import { type Offsets, on, type Rule } from './rule.ts'

/** A match in the value of a text node. Indexes count from the start of the match. */
export interface Spelled {
  match: RegExpExecArray
  /** Where some of its characters stand in the section; by default, all. */
  range(from?: number, to?: number): Offsets
  /** Whether a character is written with a backslash or as a reference. */
  isEscaped(index: number): boolean
}

function lengthAt(source: string, at: number, character: string): number {
  if (source[at] === '\\' && source[at + 1] === character) return 2
  return (source[at] === '&' && referenceAt(source, at)?.length) || 1
}

/** Makes a rule that looks at each match of a global pattern in prose. Text in a `<span>` guard is safe. */
export function onText(pattern: RegExp, check: (found: Spelled, place: Place, node: Text) => void): Rule {
  return on(['text'], (node, place) => {
    if (node.data?.guarded || node.value.search(pattern) < 0) return
    const source = place.source()
    const offsets = align(node.value, source.text, 0, source.text.length)
    const length = (index: number): number => lengthAt(source.text, offsets[index], node.value[index])
    for (const match of node.value.matchAll(pattern)) {
      const range: Spelled['range'] = (from = 0, to = match[0].length) => {
        const last = match.index + to - 1
        return source.range(offsets[match.index + from], offsets[last] + length(last))
      }
      check({ match, range, isEscaped: (index) => length(match.index + index) > 1 }, place, node)
    }
  })
}

/** Where the tags of an element stand. */
export function tagsOf(element: Element, place: Place): { opener: Offsets; closer?: Offsets } {
  const source = place.source(element)
  const { text } = source
  const opener = source.range(0, tagAt(new Lookahead(text), 0)?.to ?? text.indexOf('>') + 1)
  const closerFrom = element.data?.paired && !element.data.unclosed ? text.lastIndexOf('</') : -1
  const isOwn = closerFrom > 0 && text.slice(closerFrom + 2, -1).trim() === element.name
  return { opener, closer: isOwn ? source.range(closerFrom, text.length) : undefined }
}

const PLAIN = ['text', 'paragraph', 'break', 'html', 'htmlComment', 'inlineHtmlComment', 'raw', 'rawInline']

/** Whether some nodes hold anything that a browser would not show as it is meant, were it given their source. */
export function holdsMarkdown(nodes: readonly RootContent[], except: readonly string[] = []): boolean {
  return nodes.some((node) => {
    const isPlain = isElement(node) ? !isComponentName(node.name) : PLAIN.includes(node.type)
    return (!isPlain && !except.includes(node.type)) || holdsMarkdown(childrenOf(node), except)
  })
}
