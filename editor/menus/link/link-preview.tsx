import type { Editor } from '@tiptap/core'
import { Check, Copy, ExternalLink, Pencil, Unlink } from 'lucide'
import { type ReactElement, type ReactNode, useEffect, useMemo, useState } from 'react'
import { Button } from '../../../ui/button.tsx'
import { Popover } from '../../../ui/popover.tsx'
import { useHost } from '../../host.ts'
import { runEdit } from '../../run-edit.ts'
import { linkAddress, linksOf } from '../../views/links.ts'
import { useRangeAnchor } from '../anchors.ts'
import { openLinkEditor } from '../menu-keys.ts'
import { OPEN_KEY } from './follow-links.ts'
import { linkAt, type LinkTarget, openerOf } from './links.ts'

function Preview({ editor, link }: { editor: Editor; link: Required<LinkTarget> }): ReactElement {
  const { labels, report } = useHost(editor)
  const { from, to, mark } = link
  const anchor = useRangeAnchor(editor, link)
  const address = useMemo(() => linkAddress(editor, mark, editor.state.doc), [editor, mark])
  const open = useMemo(() => openerOf(editor, address), [editor, address])
  const [isCopied, setIsCopied] = useState(false)
  const { reference = null } = mark.attrs
  // Tab skips these buttons, because Mod-K offers the same to the keyboard.
  return (
    <Popover anchor={anchor}>
      <div
        className="rme-row rme-link-preview"
        role="group"
        aria-label={labels.link}
        onMouseDown={(e) => e.preventDefault()}
      >
        <span className="rme-item-text" title={address}>
          {address ||
            (address === undefined && reference !== null ? labels.linkUndefined(reference) : labels.linkNoAddress)}
          {address !== undefined && reference !== null && <small>{labels.linkReference(reference)}</small>}
        </span>
        <span className="rme-divider" />
        {open && <Button tabIndex={-1} icon={ExternalLink} label={labels.linkOpen} keys={OPEN_KEY} onClick={open} />}
        {address && navigator.clipboard && (
          <Button
            tabIndex={-1}
            icon={isCopied ? Check : Copy}
            label={isCopied ? labels.linkCopied : labels.linkCopy}
            onClick={() => navigator.clipboard.writeText(address).then(() => setIsCopied(true), report)}
          />
        )}
        <Button
          tabIndex={-1}
          icon={Pencil}
          label={labels.linkEdit}
          keys="Mod-k"
          onClick={() => openLinkEditor(editor)}
        />
        <Button
          tabIndex={-1}
          icon={Unlink}
          label={labels.linkRemove}
          variant="danger"
          onClick={() => runEdit(editor, (chain) => chain.command(({ tr }) => !!tr.removeMark(from, to, mark)))}
        />
      </div>
    </Popover>
  )
}

/** Shows where a link leads when the caret is moved into it. Typing or Escape puts it away. */
export function LinkPreview({ editor }: { editor: Editor }): ReactNode {
  const [link, setLink] = useState<Required<LinkTarget>>()
  useEffect(() => {
    let { doc, selection } = editor.state
    const find = () => linkAt(editor.state, linksOf(editor))
    const show = () => setLink(editor.isFocused && editor.state.selection.empty ? find() : undefined)
    const onTransaction = () => {
      if (doc !== editor.state.doc || !editor.isFocused) setLink(undefined)
      else if (!selection.eq(editor.state.selection)) show()
      ;({ doc, selection } = editor.state)
    }
    const listening = new AbortController()
    const { signal } = listening
    editor.view.dom.addEventListener('click', show, { signal })
    editor.view.dom.addEventListener('keydown', ({ key }) => key === 'Escape' && setLink(undefined), { signal })
    editor.on('transaction', onTransaction)
    return () => {
      listening.abort()
      editor.off('transaction', onTransaction)
    }
  }, [editor])
  return link && <Preview key={link.from} editor={editor} link={link} />
}
