import type { ListItem } from 'mdast'
import { matchAt } from '../../parser/lines.ts'
import { startOf } from '../../parser/position.ts'

/** Reads `- [ ] `, with the space, as a task with no text. GFM parses it as a plain item with the text `[ ]`. */
export function readEmptyTask(item: ListItem, source: string): void {
  const [paragraph] = item.children
  if (typeof item.checked === 'boolean' || paragraph?.type !== 'paragraph') return
  const [text, more] = paragraph.children
  const box = matchAt(/\[([ xX])\][ \t]/y, source, startOf(paragraph))
  if (!box || more || text?.type !== 'text' || text.value.length !== 3) return
  item.checked = box[1] !== ' '
  item.children.shift()
}
