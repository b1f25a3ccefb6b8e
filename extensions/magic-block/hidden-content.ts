import type { Node } from '@tiptap/pm/model'
import { isObject, type JsonObject } from '../../parser/json.ts'
import { shownImage } from './block-types.ts'

/** What a magic block's fields hold that nobody is shown: cells beyond a table's size, and images after the first. */
export function hiddenContent(fields: JsonObject | null | undefined): JsonObject | undefined {
  const { data, images } = fields ?? {}
  const cells = Object.entries(isObject(data) ? data : {}).filter(([, text]) => text !== '' && text !== null)
  const others = Array.isArray(images) ? images.slice(shownImage(images) + 1).filter(isObject) : []
  if (cells.length) return { data: Object.fromEntries(cells) }
  if (others.some(({ image }) => image)) return { images: others }
}

/** A comment with a magic block's hidden content, for which today's syntax has no other place. */
export function hiddenAsComment({ attrs, type: { schema } }: Node): Node[] {
  const hidden = hiddenContent(attrs.fields)
  // To JSON `\/` is a slash, and it cannot end the comment.
  return hidden ? [schema.node('jsxComment', null, schema.text(JSON.stringify(hidden).replaceAll('*/', '*\\/')))] : []
}
