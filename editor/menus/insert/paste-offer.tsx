import type { Editor, EditorEvents, Range } from '@tiptap/core'
import type { Transaction } from '@tiptap/pm/state'
import { Link } from 'lucide'
import { type ReactElement, type ReactNode, useEffect, useState } from 'react'
import { caretAtEdge } from '../../../extensions/editing/structure.ts'
import { MENUS } from '../../../extensions/menus.ts'
import type { SyntaxCommand } from '../../../schema/syntax-menus.ts'
import { is } from '../../../schema/traits.ts'
import { isWebAddress } from '../../../ui/address.ts'
import { formatKeys, isComposing } from '../../../ui/keys.ts'
import { useList } from '../../../ui/listbox.tsx'
import { hostOf, useHost } from '../../host.ts'
import { useRangeAnchor } from '../anchors.ts'
import { builtInMenus, fromHost } from '../feature-menus.ts'
import { CaretList } from './caret-list.tsx'
import { choiceCommand } from './markdown-choices.ts'
import { runEntry } from './run-entry.ts'

interface Offer {
  /** The pasted address, which a choice replaces. */
  range: Range
  entries: SyntaxCommand[]
}

/** What the features offer in place of an address that a transaction has pasted on an empty line. */
function offerFor(editor: Editor, tr: Transaction): Offer | undefined {
  const $caret = tr.getMeta('uiEvent') === 'paste' ? caretAtEdge(editor.state.selection, 1) : undefined
  const pasted = $caret?.parent.childCount === 1 && is($caret.parent, 'paragraph') ? $caret.nodeBefore : null
  if (!$caret || !pasted?.text || $caret.start() > tr.before.content.size) return
  if (tr.before.resolve($caret.start()).parent.content.size) return
  // Some browsers copy an address as a link with the page's title for its text.
  const address: string = pasted.marks.find(({ type }) => type.name === 'link')?.attrs.href ?? pasted.text.trim()
  if (!isWebAddress(address)) return
  const title = isWebAddress(pasted.text) ? undefined : pasted.text
  const host = hostOf(editor)
  const entries = [
    ...(host.props.syntaxes ?? []).flatMap(
      (syntax) => host.guard(() => syntax.pasteChoices?.(address, title).map((entry) => fromHost(entry, host))) ?? [],
    ),
    ...builtInMenus(host, MENUS).flatMap(({ pasteChoices }) => pasteChoices?.(address, title) ?? []),
  ].map(choiceCommand)
  return entries.length ? { range: { from: $caret.start(), to: $caret.pos }, entries } : undefined
}

function OfferList({ editor, offer, onClose }: { editor: Editor; offer: Offer; onClose(): void }): ReactElement {
  const { labels } = useHost(editor)
  const [first, ...others] = offer.entries
  const keep: SyntaxCommand = { label: labels.pasteKeep, icon: Link, hint: formatKeys('Escape') }
  const pick = (entry: SyntaxCommand) => {
    onClose()
    if (entry.edit ?? entry.run) runEntry(editor, entry, { typed: offer.range })
  }
  // No line is highlighted at first, so Enter still begins the next paragraph.
  const list = useList([{ ...first, hint: formatKeys('Tab') }, ...others, keep], '', pick, -1)
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Tab' || event.shiftKey || isComposing(event)) return list.handleKey(event)
    pick(list.options[Math.max(0, list.active)])
    return true
  }
  const anchor = useRangeAnchor(editor, offer.range)
  return <CaretList {...{ editor, anchor, list, onKey, onClose }} label={labels.pasteChoices} />
}

/** After an address is pasted on an empty line, lists what else it can be. Any edit or move of the caret closes it. */
export function PasteOffer({ editor }: { editor: Editor }): ReactNode {
  const [offer, setOffer] = useState<Offer>()
  useEffect(() => {
    let { doc, selection } = editor.state
    const onTransaction = ({ transaction }: EditorEvents['transaction']) => {
      const hasChanged = doc !== editor.state.doc || !selection.eq(editor.state.selection)
      if (hasChanged || !editor.isFocused) setOffer(offerFor(editor, transaction))
      ;({ doc, selection } = editor.state)
    }
    editor.on('transaction', onTransaction)
    return () => void editor.off('transaction', onTransaction)
  }, [editor])
  return offer && <OfferList editor={editor} offer={offer} onClose={() => setOffer(undefined)} />
}
