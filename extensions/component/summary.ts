import type { Node } from '@tiptap/pm/model'

/** The child that is or starts with `<summary>`. The tag stands either on its own lines, or in the first paragraph. */
export function summaryOf({ firstChild }: Node): Node | undefined {
  const isSummary = (node?: Node | null) => node?.attrs.name === 'summary'
  return firstChild && (isSummary(firstChild) || isSummary(firstChild.firstChild)) ? firstChild : undefined
}
