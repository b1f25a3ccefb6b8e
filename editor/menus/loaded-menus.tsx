import type { Editor } from '@tiptap/core'
import type { ReactElement } from 'react'
import { FindBar } from './find/find-bar.tsx'
import { BlockHandle } from './handle/block-handle.tsx'
import { BlockMenu } from './handle/block-menu.tsx'
import { EntryDialog, InsertDialog } from './insert/insert-dialog.tsx'
import { PasteOffer } from './insert/paste-offer.tsx'
import { Picker, useTriggers } from './insert/picker.tsx'
import { useFollowLinks } from './link/follow-links.ts'
import { LinkForm } from './link/link-form.tsx'
import { LinkPreview } from './link/link-preview.tsx'
import { type Dialog, usePanels } from './panels.ts'
import { BubbleMenu } from './toolbar/bubble-menu.tsx'

function OpenDialog({ editor, dialog }: { editor: Editor; dialog: Dialog }): ReactElement {
  if (dialog.kind === 'link') return <LinkForm editor={editor} />
  if (dialog.kind === 'block') return <BlockMenu editor={editor} anchor={dialog.anchor} />
  if (dialog.kind === 'insert') return <InsertDialog editor={editor} anchor={dialog.anchor} />
  return <EntryDialog key={dialog.entry.label} editor={editor} entry={dialog.entry} />
}

/** What `Menus` loads. Each part subscribes to the editor itself, so a key renders only those that change. */
export function LoadedMenus({ editor }: { editor: Editor }): ReactElement {
  const { dialog, find } = usePanels(editor)
  useTriggers(editor)
  useFollowLinks(editor)
  return (
    <>
      <BlockHandle editor={editor} />
      {find && <FindBar editor={editor} request={find} />}
      {dialog ? (
        <OpenDialog editor={editor} dialog={dialog} />
      ) : (
        <>
          <BubbleMenu editor={editor} />
          <LinkPreview editor={editor} />
          <Picker editor={editor} />
          <PasteOffer editor={editor} />
        </>
      )}
    </>
  )
}
