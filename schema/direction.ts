import type { Node, NodeType } from '@tiptap/pm/model'
import { traitsOfType } from './traits.ts'

const LETTER = /[\p{L}\u200E\u200F]/u
/** The blocks of Unicode that are set aside for right-to-left scripts, and the right-to-left mark. */
const RIGHT_TO_LEFT = /[\u0590-\u08FF\u200F\uFB1D-\uFDFF\uFE70-\uFEFF\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u
/** How many children are searched for a letter, so that a key in a long list of numbers costs no more than another. */
const MOST_CHILDREN = 12

/** The direction of a text's first letter, or nothing if it has none. */
export function directionOfText(text: string): string {
  const letter = LETTER.exec(text)?.[0]
  return letter ? (RIGHT_TO_LEFT.test(letter) ? 'rtl' : 'ltr') : ''
}

/** The direction of a node's first letter outside code. Without one it is empty, and the node goes as its parent does. */
export function directionOf(node: Node): string {
  if (node.type.spec.code || node.marks.some((mark) => mark.type.spec.code)) return ''
  if (node.text) return directionOfText(node.text)
  for (let index = 0; index < Math.min(node.childCount, MOST_CHILDREN); index++) {
    const direction = directionOf(node.child(index))
    if (direction) return direction
  }
  return ''
}

const TEXT_BLOCKS = ['paragraph', 'heading', 'blockquote']

/** Whether a node with no view is laid out in the direction of its text. */
export function followsText(type: NodeType): boolean {
  const { list, item } = traitsOfType(type)
  return TEXT_BLOCKS.includes(type.name) || !!list || !!item || !!type.spec.tableRole?.endsWith('cell')
}
