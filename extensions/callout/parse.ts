import type { Blockquote, Heading, Parent, PhrasingContent } from 'mdast'
import { sliceText } from '../../parser/align.ts'
import { matchAt } from '../../parser/lines.ts'
import type { Block } from '../../parser/nodes.ts'
import { paragraphOf, trimPhrasing } from '../../parser/phrasing.ts'
import { endOf, span, startOf } from '../../parser/position.ts'
import { leadingEmoji } from './themes.ts'

/** A quote that starts with an emoji. Its title, if it has one, is a leading heading. */
export interface CalloutNode extends Parent {
  type: 'callout'
  icon: string
  children: Block[]
}

declare module 'mdast' {
  interface BlockContentMap {
    callout: CalloutNode
  }
  interface RootContentMap {
    callout: CalloutNode
  }
}

/** Reads a quote that starts with an emoji as a callout, whose title is the rest of that line. */
export function readCallout(quote: Blockquote, source: string): CalloutNode | undefined {
  const [paragraph, ...blocks] = quote.children
  if (paragraph?.type !== 'paragraph') return
  const [first, ...rest] = paragraph.children
  if (first?.type !== 'text') return
  const icon = leadingEmoji(first.value)
  // An emoji written as a character reference or inside an escaping `<span>` is plain text.
  if (!icon || !source.startsWith(icon, startOf(first)) || /\S/.test(first.value.charAt(icon.length))) return

  const [marker, hashes] = matchAt(/[ \t]*(#{1,6}(?!#))?/y, source, startOf(first) + icon.length) ?? ['']
  const line: PhrasingContent[] = [
    sliceText(first, source, icon.length + (hashes ? marker.length : 0)),
    ...rest,
  ].filter((node) => node.type !== 'text' || node.value)
  const index = line.findIndex((node) => node.type === 'text' && /[\r\n]/.test(node.value))
  const body = index < 0 ? [] : line.splice(index)
  if (body[0]?.type === 'text') {
    const at = body[0].value.search(/[\r\n]/)
    if (at) line.push(sliceText(body[0], source, 0, at))
    body[0] = sliceText(body[0], source, at)
  }

  const title = trimPhrasing(line, source)
  if (title[0]?.type === 'break' && !source.startsWith('\\', startOf(title[0]))) title.shift()
  const children: Block[] = [...paragraphOf(body, source), ...blocks]
  if (title.length) {
    const position = span(
      hashes ? startOf(first) + icon.length + marker.indexOf('#') : startOf(title[0]),
      endOf(title[title.length - 1]),
    )
    children.unshift({ type: 'heading', depth: (hashes?.length ?? 3) as Heading['depth'], children: title, position })
  }
  return { type: 'callout', icon, children, position: quote.position }
}
