import { patternConstruct } from '../../parser/constructs/pattern.ts'
import type { Scanned } from '../../parser/constructs/scanned.ts'
import type { Input } from '../../parser/input.ts'
import { dedent } from '../../parser/lines.ts'
import { type Tag, tagAt } from '../../parser/lookahead/tag.ts'
import { endOf, span, startOf } from '../../parser/position.ts'
import { loneTag } from '../inline-tag/parse.ts'
import { elementEnd, isOpaqueTag } from './element-end.ts'

/** Reports the tokens of a tag to `onToken`, for syntax highlighting. */
export function reportTag({ text, onToken }: Input, tag: Tag): void {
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

/** Removes the tag's own indentation from the expressions in its attributes. */
export function dedentExpressions(tag: Tag, indent: number): void {
  for (const { value } of tag.attributes)
    if (value && typeof value === 'object') value.value = dedent(value.value, indent)
}

/** An inline tag, or a whole inline element if its content is not Markdown. */
export const tagText: Scanned = {
  name: 'inlineTag',
  starts: '<',
  scan({ lookahead, from }) {
    const tag = tagAt(lookahead, from)
    return tag && ((isOpaqueTag(lookahead, tag.name) && elementEnd(lookahead, tag)?.to) || tag.to)
  },
  read(input) {
    const { text } = input
    const tag = tagAt(input.lookahead, 0)
    const position = span(0, text.length)
    if (!tag) return [{ type: 'text', value: text, position }]
    reportTag(input, tag)
    dedentExpressions(tag, Infinity)
    return [tag.to === text.length ? loneTag(tag, text) : { type: 'html', value: dedent(text, Infinity), position }]
  },
}

/** `<!DOCTYPE …>` and `<?xml …?>`. */
export const declaration = patternConstruct('declaration', '<', /<(?:![A-Za-z]|\?)[^<>\r\n]*>/y, ([value]) => ({
  type: 'html',
  value,
}))
