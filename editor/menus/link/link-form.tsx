import type { Editor } from '@tiptap/core'
import type { Attrs } from '@tiptap/pm/model'
import { TextSelection } from '@tiptap/pm/state'
import { Unlink } from 'lucide'
import type { KeyboardEvent, ReactElement } from 'react'
import type { LinkView } from '../../../schema/syntax.ts'
import { Button } from '../../../ui/button.tsx'
import { isComposing } from '../../../ui/keys.ts'
import { LiveField } from '../../../ui/live-field.tsx'
import { Popover } from '../../../ui/popover.tsx'
import { useHost } from '../../host.ts'
import { runEdit } from '../../run-edit.ts'
import { SyntaxFields } from '../../views/fields.tsx'
import { describeLink, linksOf } from '../../views/links.ts'
import { useRangeAnchor } from '../anchors.ts'
import { closeDialog } from '../panels.ts'
import { useEditorValue } from '../use-editor-value.ts'
import { LinkEditor } from './link-editor.tsx'
import { linkAt, type LinkTarget } from './links.ts'

type Props = { editor: Editor; link: Required<LinkTarget>; description: LinkView }

function SyntaxLinkForm({ editor, link, description }: Props): ReactElement {
  const { labels } = useHost(editor)
  const { from, to, mark } = link
  const name = labels.syntaxWords(description.label)
  const changed = (attrs: Attrs) => mark.type.create({ ...mark.attrs, ...attrs })
  const label = editor.state.doc.nodeAt(from)
  const retype = (text: string) => {
    if (!text.trim()) return
    const tr = editor.state.tr.replaceWith(from, to, editor.schema.text(text, label?.marks))
    editor.view.dispatch(tr.setSelection(TextSelection.create(tr.doc, from, from + text.length)))
  }
  const remove = () => {
    closeDialog(editor)
    runEdit(editor, (chain) => chain.command(({ tr }) => !!tr.removeMark(from, to, mark)))
  }
  const onKeyDown = (event: KeyboardEvent) => {
    const { key, target, nativeEvent } = event
    if (key !== 'Enter' || isComposing(nativeEvent) || !(target instanceof HTMLInputElement)) return
    event.preventDefault()
    if (target.ariaInvalid !== 'true') closeDialog(editor)
  }
  return (
    <Popover anchor={useRangeAnchor(editor, link)} label={name} onClose={(reason) => closeDialog(editor, reason)}>
      <div className="rme-settings" onKeyDown={onKeyDown}>
        <div className="rme-form">
          <SyntaxFields
            editor={editor}
            fields={() => description.fields?.(mark)}
            sample={(attrs) => editor.schema.text('x', [changed(attrs)])}
            onChange={(attrs) => editor.view.dispatch(editor.state.tr.addMark(from, to, changed(attrs)))}
          />
          {label?.text && label.nodeSize === to - from && (
            <LiveField label={labels.linkText} value={label.text} onChange={retype} />
          )}
        </div>
        <div className="rme-row rme-settings-head">
          <b>{name}</b>
          <Button icon={Unlink} label={labels.linkRemove} variant="danger" onClick={remove} />
        </div>
      </div>
    </Popover>
  )
}

/** The popover of Mod-K: in a syntax's link the form of that, and elsewhere the usual one. */
export function LinkForm({ editor }: { editor: Editor }): ReactElement {
  useHost(editor)
  const link = linkAt(
    useEditorValue(editor, () => editor.state),
    linksOf(editor),
  )
  const description = describeLink(editor, link?.mark)
  return link && description?.fields ? (
    <SyntaxLinkForm {...{ editor, link, description }} />
  ) : (
    <LinkEditor editor={editor} />
  )
}
