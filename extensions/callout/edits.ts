import type { Transaction } from '@tiptap/pm/state'
import { is, isEmptyParagraph } from '../../schema/traits.ts'
import { placeFor } from '../editing/insert-block.ts'
import { caretAtEdge, caretOf, findNode, setCaret, unwrap } from '../editing/structure.ts'
import { wrapSelection } from '../editing/wrap.ts'
import { splitToParagraph } from '../keys/enter.ts'
import { leadingEmoji, themeOfIcon } from './themes.ts'

/** How a callout looks. The theme follows the icon unless it is given. */
export interface CalloutLook {
  icon?: string | null
  theme?: string
}

const TITLE = { level: 3 }

/** Changes the callout at the selection, or wraps the selected blocks in a new one. */
export function setCallout(tr: Transaction, look: CalloutLook = {}): boolean {
  const callout = findNode(tr, undefined, 'callout')
  const icon = look.icon === undefined ? (callout ? callout.node.attrs.icon : '📘') : look.icon
  const theme = look.theme ?? (callout && look.icon === undefined ? callout.node.attrs.theme : themeOfIcon(icon))
  if (!callout) return wrapSelection(tr, tr.doc.type.schema.nodes.callout, { icon, theme })
  tr.setNodeAttribute(callout.pos, 'icon', icon).setNodeAttribute(callout.pos, 'theme', theme)
  return true
}

/** Replaces the callout at the selection by its content. */
export function unsetCallout(tr: Transaction): boolean {
  const callout = findNode(tr, undefined, 'callout')
  return !!callout && unwrap(tr, callout)
}

/** Gives a callout an empty title, or takes its title away. The words of that title become its first paragraph. */
export function toggleTitle(tr: Transaction, pos?: number): boolean {
  const callout = findNode(tr, pos, 'callout')
  if (!callout) return false
  const { heading, paragraph } = tr.doc.type.schema.nodes
  const first = callout.node.child(0)
  const start = callout.pos + 1
  if (first.type !== heading) return setCaret(tr.insert(start, heading.create(TITLE)), start + 1)
  if (first.content.size || callout.node.childCount === 1) tr.setNodeMarkup(start, paragraph)
  else tr.delete(start, start + first.nodeSize)
  return true
}

/** Turns a quote that starts with a typed emoji into a callout, with the rest of that line as its title. */
export function startCallout(tr: Transaction, from: number, typed: string): boolean {
  const $caret = caretOf(tr.selection)
  if (!$caret || !is($caret.parent, 'paragraph') || !is($caret.node(-1), 'blockquote')) return false
  const icon = typed.trimEnd()
  if (from !== $caret.start(-1) + 1 || leadingEmoji(icon) !== icon) return false
  const { callout, heading } = tr.doc.type.schema.nodes
  tr.delete(from, $caret.pos)
    .setNodeMarkup($caret.before(-1), callout, { icon, theme: themeOfIcon(icon) })
    .setNodeMarkup($caret.before(), heading, TITLE)
  return true
}

/** Enter goes from the title to the body. Before the title's words it makes room above the callout. */
export function leaveTitle(tr: Transaction): boolean {
  const $caret = caretOf(tr.selection)
  if (!$caret || !is($caret.parent, 'heading') || !is($caret.node(-1), 'callout') || $caret.index(-1)) return false
  const { paragraph } = tr.doc.type.schema.nodes
  if (!$caret.parent.content.size) return toggleTitle(tr)
  if ($caret.parentOffset === 0) {
    const pos = placeFor(tr.doc.resolve($caret.before(-1)), -1)
    return pos !== undefined && !!tr.insert(pos, paragraph.create())
  }
  const hasEmptyBody = $caret.pos === $caret.end() && isEmptyParagraph($caret.node(-1).maybeChild(1))
  return hasEmptyBody ? setCaret(tr, $caret.pos + 2) : splitToParagraph(tr, $caret)
}

/** Backspace at a callout's start removes an empty title, or else the frame. */
export function unwrapAtStart(tr: Transaction): boolean {
  const $caret = caretAtEdge(tr.selection, -1)
  if (!$caret || !is($caret.node(-1), 'callout') || $caret.index(-1)) return false
  if (is($caret.parent, 'heading') && !$caret.parent.content.size) return toggleTitle(tr)
  return unsetCallout(tr)
}
