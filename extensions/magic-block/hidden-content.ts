import type { Node } from '@tiptap/pm/model'
import { isObject, type JsonObject } from '../../parser/json.ts'
import { shownImage } from './block-types.ts'

/**
 * The content of a magic block that ReadMe does not show: cells outside the table's size, and images after the first.
 */
export function hiddenContent(fields: JsonObject | null | undefined): JsonObject | undefined {
  const { data, images } = fields ?? {}
  const cells = Object.entries(isObject(data) ? data : {}).filter(([, text]) => text !== '' && text !== null)
  const others = Array.isArray(images) ? images.slice(shownImage(images) + 1).filter(isObject) : []
  if (cells.length) return { data: Object.fromEntries(cells) }
  if (others.some(({ image }) => image)) return { images: others }
}

/** A magic block's hidden content as a comment, because the current syntax has no other place for it. */
export function hiddenAsComment({ attrs, type: { schema } }: Node): Node[] {
  const hidden = hiddenContent(attrs.fields)
  // JSON reads `\/` as a slash, so the escape keeps the value and stops it from closing the comment.
  return hidden ? [schema.node('jsxComment', null, schema.text(JSON.stringify(hidden).replaceAll('*/', '*\\/')))] : []
}
