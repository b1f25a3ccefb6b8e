import type { Editor } from '@tiptap/core'
import { ExternalLink, FileText, Hash, Unlink } from 'lucide'
import { type ReactElement, type SyntheticEvent, useEffect, useMemo, useState } from 'react'
import { addressOf } from '../../../extensions/link/address.ts'
import { usePages } from '../../../extensions/link/use-pages.ts'
import { headingsOf } from '../../../kit/headings.ts'
import { completeAddress, looksLikeAddress, runsScript } from '../../../ui/address.ts'
import { Button } from '../../../ui/button.tsx'
import { CheckboxField, ListField, TextField } from '../../../ui/fields.tsx'
import { isComposing } from '../../../ui/keys.ts'
import { Listbox, type Option, useList } from '../../../ui/listbox.tsx'
import { Popover } from '../../../ui/popover.tsx'
import { useHost } from '../../host.ts'
import { runEdit } from '../../run-edit.ts'
import { useRangeAnchor } from '../anchors.ts'
import { highlight } from '../highlights.ts'
import { closeDialog } from '../panels.ts'
import { useEditorValue } from '../use-editor-value.ts'
import { openerOf, plainText, targetOf, writeLink } from './links.ts'

const MOST_SHOWN = 30

type Place = Option & { href: string }

function headingsLike(editor: Editor, query: string, group: string): Place[] {
  const wanted = query.replace(/^#/, '').toLowerCase()
  return headingsOf(editor.state.doc)
    .filter(({ text, slug }) => slug && (text.toLowerCase().includes(wanted) || slug.includes(wanted)))
    .slice(0, MOST_SHOWN)
    .map(({ text, slug }) => ({ label: text, href: `#${slug}`, icon: Hash, group }))
}

/** The popover of Mod-K, which makes a link or edits the one at the selection. */
export function LinkEditor({ editor }: { editor: Editor }): ReactElement {
  const host = useHost(editor)
  const { labels, props } = host
  // Read again after each change, because the host may replace the page while this is open.
  const state = useEditorValue(editor, () => editor.state)
  const target = useMemo(() => targetOf(state), [state])
  const { from, to, mark } = target
  const anchor = useRangeAnchor(editor, target)
  const [opened] = useState(() => ({
    address: (mark && addressOf(state.doc, mark)) ?? '',
    text: plainText(state.doc, target),
    newTab: mark?.attrs.target === '_blank',
  }))
  const [address, setAddress] = useState(opened.address)
  const [text, setText] = useState(opened.text)
  const [newTab, setNewTab] = useState(opened.newTab)
  const [isRefused, setIsRefused] = useState(false)

  useEffect(() => {
    highlight(editor, 'link', [{ from, to, className: 'rme-held' }])
    return () => highlight(editor, 'link', [])
  }, [editor, from, to])

  const query = address.trim()
  const isUntouched = !!mark && address === opened.address
  const isSearch = !isUntouched && !looksLikeAddress(query)
  const { pages, status } = usePages(host, isSearch ? query : undefined)
  const places: Place[] = [
    ...pages.slice(0, MOST_SHOWN).map(({ title, href, description = href }) => {
      return { label: title, href, description, icon: FileText, group: labels.linkPages }
    }),
    ...(isSearch || (!isUntouched && query.startsWith('#')) ? headingsLike(editor, query, labels.linkHeadings) : []),
  ]

  const remove = () => {
    closeDialog(editor)
    if (mark) runEdit(editor, (chain) => chain.command(({ tr }) => !!tr.removeMark(from, to, mark)))
  }
  const apply = (href: string, title = href) => {
    if (!href) return remove()
    const isSame = !!mark && href === opened.address
    if (!isSame && runsScript(href)) return setIsRefused(true)
    // A reference link cannot have a target, so a new address or target turns it into an inline link.
    const isKept = isSame && newTab === opened.newTab
    const attrs = isKept
      ? {}
      : { href, reference: null, target: newTab ? '_blank' : opened.newTab ? null : mark?.attrs.target }
    // If the link's text is its address, the text follows the new address.
    const retyped = text === opened.text ? (text === opened.address && !isSame ? title : undefined) : text
    closeDialog(editor)
    runEdit(editor, (chain) =>
      chain.command(({ tr }) => writeLink(tr, target, attrs, retyped || (from === to ? title : undefined))),
    )
  }
  const list = useList(places, query, (place) => apply(place.href, place.label), isSearch && query ? 0 : -1)
  const submit = (event: SyntheticEvent) => {
    event.preventDefault()
    // React would pass the event on to a form that the host has round the editor.
    event.stopPropagation()
    if (list.active >= 0) list.pick(places[list.active])
    else apply(isUntouched ? address : completeAddress(address), query)
  }

  const open = isUntouched ? openerOf(editor, opened.address) : undefined
  const reference = isUntouched ? mark.attrs.reference : null
  const notes = {
    searching: places.length || !query ? '' : labels.linkSearching,
    failed: labels.linkSearchFailed,
    done: '',
  }
  return (
    <Popover anchor={anchor} label={labels.link} onClose={(reason) => closeDialog(editor, reason)}>
      <form
        className="rme-form rme-link-form"
        onSubmit={submit}
        onKeyDownCapture={(event) => {
          // Enter does not submit while it confirms an input method's text, or while pages are being searched for the words.
          const isEarly = query && status === 'searching' && list.active < 0 && event.target instanceof HTMLInputElement
          if (event.key === 'Enter' && (isComposing(event.nativeEvent) || isEarly)) event.preventDefault()
        }}
      >
        <ListField
          list={list}
          label={props.searchPages ? labels.linkAddress : labels.linkAddressOnly}
          value={address}
          aria-invalid={isRefused}
          onFocus={(event) => event.target.select()}
          onChange={(value) => {
            setAddress(value)
            setIsRefused(false)
          }}
        />
        {isRefused && (
          <p className="rme-note" role="alert">
            {labels.linkUnsafe}
          </p>
        )}
        <p className="rme-note" role="status">
          {reference === null
            ? notes[status]
            : (opened.address ? labels.linkReference : labels.linkUndefined)(reference)}
        </p>
        <Listbox list={list} label={labels.linkSuggestions} />
        {text !== undefined && (mark || from === to) && (
          <TextField label={labels.linkText} value={text} onChange={setText} />
        )}
        <div className="rme-form-actions">
          <CheckboxField label={labels.linkNewTab} value={newTab} onChange={setNewTab} />
          {open && (
            <Button
              icon={ExternalLink}
              label={labels.linkOpen}
              onClick={() => {
                closeDialog(editor)
                open()
              }}
            />
          )}
          {mark && <Button icon={Unlink} label={labels.linkRemove} variant="danger" onClick={remove} />}
          <Button type="submit" variant="primary">
            {labels.linkApply}
          </Button>
        </div>
      </form>
    </Popover>
  )
}
