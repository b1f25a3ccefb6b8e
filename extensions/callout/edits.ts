import type { Attrs } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { is } from '../../schema/traits.ts'
import { caretOf, findNode, unwrap } from '../editing/structure.ts'
import { TITLE, toggleTitle } from '../editing/title.ts'
import { wrapSelection } from '../editing/wrap.ts'
import { leadingEmoji, themeOfIcon } from './themes.ts'

/** A callout's icon and theme. The theme defaults to the one that the icon implies. */
export interface CalloutLook {
  icon?: string | null
  theme?: string
}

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

/** Adds an empty title to the callout at `pos` or at the selection, or turns its title into a paragraph. */
export function toggleCalloutTitle(tr: Transaction, pos?: number): boolean {
  const callout = findNode(tr, pos, 'callout')
  return !!callout && toggleTitle(tr, callout)
}

/** The attributes of a new callout. */
export function initialAttrs(given?: Attrs): Attrs {
  const icon = given?.icon ?? '📘'
  return { icon, theme: themeOfIcon(icon), ...given }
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
