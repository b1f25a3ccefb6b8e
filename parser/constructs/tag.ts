import type { Literal, RootContent } from 'mdast'
import { dedent } from '../lines.ts'
import { elementEnd } from '../lookahead/element-end.ts'
import { type Tag, tagAt } from '../lookahead/tag.ts'
import { endOf, span, startOf } from '../position.ts'
import type { Reading } from '../reading.ts'
import { OPAQUE_TAGS } from '../tag-names.ts'
import { matched } from './matched.ts'
import type { Scanned } from './scanned.ts'

/** A tag in a sentence, until a transform pairs it with its other half. */
export interface LoneTag extends Literal, Pick<Tag, 'name' | 'kind' | 'attributes'> {
  type: 'loneTag'
}

/** Reports the tokens of a tag. */
export function reportTag({ text, onToken }: Reading, tag: Tag): void {
  if (!onToken) return
  onToken('tag', tag.from, tag.to)
  const nameFrom = tag.from + text.slice(tag.from, tag.to).search(/\w/)
  onToken('tagName', nameFrom, nameFrom + tag.name.length)
  for (const attribute of tag.attributes) {
    const nameTo = startOf(attribute) + attribute.name.length
    onToken('tagAttributeName', startOf(attribute), nameTo)
    if (attribute.value === null) continue
    const valueFrom = nameTo + text.slice(nameTo, endOf(attribute)).search(/[^\s=]|$/)
    onToken(
      typeof attribute.value === 'string' ? 'tagAttributeValue' : 'tagAttributeExpression',
      valueFrom,
      endOf(attribute),
    )
  }
}

/** Takes from the expressions of a tag the indentation that only puts the tag in its place. */
export function dedentExpressions(tag: Tag, indent: number): void {
  for (const { value } of tag.attributes)
    if (value && typeof value === 'object') value.value = dedent(value.value, indent)
}

/** The node for a tag that stands alone in `text`. */
export function loneTag({ name, kind, attributes }: Tag, text: string): RootContent {
  const node: LoneTag = {
    type: 'loneTag',
    name,
    kind,
    attributes,
    value: dedent(text, Infinity),
    position: span(0, text.length),
  }
  return node as unknown as RootContent
}

/** A tag in a sentence, or a whole element there that holds no Markdown. */
export const tagText: Scanned = {
  name: 'inlineTag',
  starts: '<',
  scan({ lookahead, from }) {
    const tag = tagAt(lookahead, from)
    return tag && ((OPAQUE_TAGS.has(tag.name) && elementEnd(lookahead, tag)?.to) || tag.to)
  },
  read(reading) {
    const { text } = reading
    const tag = tagAt(reading.lookahead, 0)
    const position = span(0, text.length)
    if (!tag) return [{ type: 'text', value: text, position }]
    reportTag(reading, tag)
    dedentExpressions(tag, Infinity)
    return [tag.to === text.length ? loneTag(tag, text) : { type: 'html', value: dedent(text, Infinity), position }]
  },
}

/** `<!DOCTYPE …>` and `<?xml …?>`. */
export const declaration = matched('declaration', '<', /<(?:![A-Za-z]|\?)[^<>\r\n]*>/y, ([value]) => ({
  type: 'html',
  value,
}))
